import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Results } from '../../src/features/search/results.js';
import { EMPTY_TREE, MenuTree } from '../../src/model/items/tree.js';
import { DEFAULT_OPTIONS } from '../../src/model/options/options.js';
import { Outline } from '../../src/model/state/outline.js';

/** An item may be given as its text alone. */
function search(items, query, { language = 'en', ...chosen } = {}) {
  const options = { ...DEFAULT_OPTIONS, ...chosen };
  const tree = new MenuTree(
    items.map((item) => (typeof item === 'string' ? { text: item } : item)),
    { ...EMPTY_TREE.context, options },
  );
  return new Results(new Outline(tree, options), tree.root, query, language);
}

const found = (...args) => search(...args).shown.map((node) => node.text);
const parent = (text, ...children) => ({
  text,
  children: children.map((child) => (typeof child === 'string' ? { text: child } : child)),
});

/** The text, with brackets around what is marked. */
const marked = (text, query, options) =>
  search([text], query, options)
    .runsOf(text)
    .map((run) => (run.isMatch ? `[${run.text}]` : run.text))
    .join('');

describe('what a search matches', () => {
  it('needs every word, in any order', () => {
    assert.deepEqual(found(['Save all files', 'Save', 'All'], ' all  save '), ['Save all files']);
  });

  it('ranks the whole text, its start, a word’s start, a keyword, and then the inside of a word', () => {
    const items = [
      'Reprint',
      { text: 'PDF', keywords: ['print'] },
      'Quick print',
      'Printer',
      'Print',
    ];
    assert.deepEqual(found(items, 'print'), ['Print', 'Printer', 'Quick print', 'PDF', 'Reprint']);
  });

  it('keeps the menu’s order among equals, and puts disabled items last', () => {
    const items = [{ text: 'Copy', disabled: true }, 'Copy path', 'Copy link', 'Photocopy'];
    assert.deepEqual(found(items, 'copy'), ['Copy path', 'Copy link', 'Photocopy', 'Copy']);
  });

  it('narrows by a word of the trail, which finds nothing alone', () => {
    const items = [parent('Table', 'Delete'), parent('Image', 'Delete', 'Crop')];
    const results = search(items, 'del image');
    assert.deepEqual(
      results.shown.map((node) => results.trailOf(node)),
      [['Image']],
    );
    assert.deepEqual(found(items, 'image'), ['Image']);
  });

  it('takes keywords as a list or as one text', () => {
    const items = [
      { text: 'German', keywords: 'Deutsch, de' },
      { text: 'Dutch', keywords: ['nl'] },
    ];
    assert.deepEqual(found(items, 'deutsch'), ['German']);
    assert.deepEqual(found(items, 'nl'), ['Dutch']);
  });

  it('finds an item that shows no text by its tooltip', () => {
    const items = [{ value: 'b', imageUrl: 'b.svg', toolTip: 'Bold' }];
    assert.equal(search(items, 'bold').count, 1);
  });

  for (const query of ['.*', '(', '[a-z]', '\\', 'c++', '$&', '<b>']) {
    it(`takes ${query} as text`, () => {
      assert.deepEqual(found(['abc', `x ${query}`], query), [`x ${query}`]);
    });
  }

  for (const [language, query, texts, expected] of [
    ['en', 'ECLAIR', ['Éclair'], ['Éclair']],
    ['en', 'é', ['Ecru', 'E\u0301clair'], ['Ecru', 'E\u0301clair']],
    ['en', 'lodz', ['Łódź'], ['Łódź']],
    ['de', 'strasse', ['Straße'], ['Straße']],
    ['de', 'ar', ['Ärger'], ['Ärger']],
    ['sv', 'a', ['Ägg', 'Anka'], ['Anka']],
    ['es', 'n', ['Ñame', 'Nuez'], ['Nuez']],
    ['tr', 'i', ['Irmak', 'İzmir'], ['İzmir']],
    ['ru', 'й', ['Икра', 'Йогурт'], ['Йогурт']],
    ['el', 'ΟΔΟΣ', ['οδός'], ['οδός']],
    ['he', 'שלום', ['שָׁלוֹם'], ['שָׁלוֹם']],
    ['ja', 'ほぞん', ['ホゾン', '保存'], ['ホゾン']],
    ['ko', '하', ['한국어', '영어'], ['한국어']],
    ['no such tag', 'e', ['Éclair'], ['Éclair']],
  ]) {
    it(`finds ${expected} by ${query} in the language "${language}"`, () => {
      assert.deepEqual(found(texts, query, { language }), expected);
    });
  }
});

describe('what a search never finds', () => {
  const secret = { text: 'Secret' };
  for (const [name, item, options] of [
    ['a hidden item', { ...secret, hidden: true }],
    ['the child of a hidden item', { ...parent('A', secret), hidden: true }],
    ['an item for other roles', { ...secret, roles: 'admin' }, { userRoles: ['guest'] }],
    ['the child of one', { ...parent('A', secret), roles: 'admin' }, { userRoles: ['guest'] }],
    ['the child of a disabled item', { ...parent('A', secret), disabled: true }],
    ['the child of a panel', { ...parent('A', secret), panel: () => '' }],
    ['a level that never shows', parent('A', secret), { maximumDynamicDisplayLevels: 0 }],
    ['a heading', { ...secret, type: 'heading' }],
    ['the title of a column', { ...parent('A', parent('Secret', 'B')), columns: 2 }],
  ]) {
    it(`is ${name}`, () => {
      assert.deepEqual(found([item, 'Secretary'], 'secret', options), ['Secretary']);
    });
  }

  it('is not an item in a column, or on a second static level', () => {
    assert.deepEqual(found([{ ...parent('A', parent('B', 'Cat')), columns: 2 }], 'cat'), ['Cat']);
    assert.deepEqual(found([parent('A', 'Cat')], 'cat', { staticDisplayLevels: 2 }), ['Cat']);
  });
});

describe('the marked letters', () => {
  for (const [text, query, expected] of [
    ['Save all files', 'fil sa', '[Sa]ve all [fil]es'],
    ['Reprint or print', 'print', 'Reprint or [print]'],
    ['Cafe\u0301 noir', 'cafe', '[Café] noir'],
    ['Große Straße', 'strasse', 'Große [Straße]'],
    ['🍎 Apple', 'app', '🍎 [App]le'],
    ['שָׁלוֹם', 'של', '[שָׁל]וֹם'.normalize()],
    ['Banana', 'ban ana', '[Bana]na'],
  ]) {
    it(`are ${expected} for ${query}`, () => assert.equal(marked(text, query), expected));
  }
});

describe('the marked result', () => {
  it('goes round the ends of a short list', () => {
    const results = search(['A1', 'A2', 'A3'], 'a');
    results.step(-1);
    assert.equal(results.marked.text, 'A3');
    results.step(1);
    assert.equal(results.marked.text, 'A1');
  });

  it('reaches every result of a long list, which shows only as far as needed', () => {
    const results = search(
      Array.from({ length: 500 }, (_, index) => `A${index}`),
      'a',
    );
    results.step(-1);
    assert.equal(results.marked.text, 'A0');
    assert.ok(results.shown.length < 50);
    for (let step = 0; step < 499; step++) results.step(1);
    assert.equal(results.shown.at(-1), results.marked);
    assert.equal(results.marked.text, 'A499');
  });
});
