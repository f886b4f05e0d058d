import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Typeahead } from '../../../src/model/keys/typeahead.js';

/** Types from the first item on, and returns the text that has focus after each letter. */
function visits(texts, letters, { language = 'en', pause = 100 } = {}) {
  const typeahead = new Typeahead(() => language);
  const items = texts.map((text) => ({ text }));
  let [focused] = items;
  return [...letters].map((letter, index) => {
    focused = typeahead.find(letter, index * pause, items, focused) ?? focused;
    return focused.text;
  });
}

describe('typeahead', () => {
  it('cycles through the items with one initial, and wraps', () => {
    const texts = ['Mango', 'Melon', 'Pear', 'Mulberry'];
    assert.deepEqual(visits(texts, 'mmm'), ['Melon', 'Mulberry', 'Mango']);
  });

  it('stays on an item that still matches', () => {
    assert.deepEqual(visits(['Apple', 'Peach', 'Pear'], 'pe'), ['Peach', 'Peach']);
  });

  it('ignores accents', () => {
    assert.equal(visits(['Apple', 'Ecru', 'Éclair'], 'ecl').at(-1), 'Éclair');
  });

  it('starts a new word only after more than 700 ms', () => {
    const texts = ['Apple', 'Banana', 'Cherry'];
    assert.deepEqual(visits(texts, 'bc', { pause: 700 }), ['Banana', 'Banana']);
    assert.deepEqual(visits(texts, 'bc', { pause: 701 }), ['Banana', 'Cherry']);
  });

  for (const [language, texts, letter, found] of [
    ['ru', ['Йогурт', 'Икра'], 'и', 'Икра'],
    ['ru', ['Икра', 'Йогурт'], 'й', 'Йогурт'],
    ['sv', ['Ägg', 'Anka'], 'a', 'Anka'],
    ['de', ['Ärger', 'Anker'], 'a', 'Ärger'],
    ['es', ['Ñame', 'Nuez'], 'n', 'Nuez'],
    ['tr', ['Irmak', 'İzmir'], 'i', 'İzmir'],
    ['en', ['Pear', '🍎 Apple'], 'a', '🍎 Apple'],
    ['en', ['Pear', '+ Add'], '+', '+ Add'],
    ['no such tag', ['Pear', 'Éclair'], 'e', 'Éclair'],
  ]) {
    it(`goes by ${letter} to ${found} in the language "${language}"`, () => {
      assert.deepEqual(visits(['-', ...texts], letter, { language }), [found]);
    });
  }
});
