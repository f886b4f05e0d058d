import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { MenuError } from '../../../../src/model/errors.js';
import { renderToString } from '../../../../src/server/index.js';
import { readList } from '../../../../src/features/child-elements/plain-list.js';
import { isSoak } from '../../../support/soak.js';
import { node, readUrl, sitemap } from './site.js';

const RUNS = { seed: 2005, numRuns: isSoak ? 200 : 40 };

const soup = (pieces, constraints) =>
  fc.string({ unit: fc.constantFrom(...pieces), ...constraints });
const text = soup([...'aZ0é首😀 \t\n\xa0<>&"\'{}\\/', '&amp;', ']]>', '<!--', '</a>']);
const optional = (model) => fc.record(model, { requiredKeys: ['text'], noNullPrototype: true });

const { items } = fc.letrec((tie) => ({
  items: fc.array(tie('item'), { minLength: 1, maxLength: 3 }),
  item: fc
    .tuple(
      optional({
        ...{ text, value: text, toolTip: text, target: text, rel: text, cssClass: text },
        ...{ imageUrl: text, iconClass: text, group: text, accessKey: text },
        shortcut: fc.constantFrom('Control+S', 'Mod+<', '&', 'Alt+"'),
        navigateUrl: fc.tuple(fc.constantFrom('/', '~/', '#'), text).map((url) => url.join('')),
        type: fc.constantFrom('separator', 'heading', 'checkbox', 'radio'),
        ...{ disabled: fc.boolean(), selectable: fc.boolean(), checked: fc.boolean() },
        roles: fc.constant(['a', 'b']),
      }),
      fc.option(tie('items'), { maxDepth: 3, freq: 2 }),
    )
    .map(([item, children]) => (children ? { ...item, children } : item)),
}));

function readBytes(body, options) {
  const url = URL.createObjectURL(new Blob([body]));
  return readUrl(new URL(url), options).finally(() => URL.revokeObjectURL(url));
}

/** The file with a few stretches of it replaced. */
function damaged(file) {
  const patch = soup([...'<>/"\'&[]{},:\\\n\0é', '<!--', '<![CDATA[', 'null', ' siteMapFile="x"']);
  const edit = fc.tuple(fc.nat(file.length), fc.nat(6), patch);
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce((all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut), file),
    );
}

describe('any items', () => {
  for (const type of ['text/html', 'text/xml']) {
    it(`that renderToString writes read back the same as ${type}`, () => {
      const property = fc.property(items, (written) => {
        const markup = renderToString(written, { staticItemFormatString: '<{0}>', onError() {} });
        const body = `<div xmlns="http://www.w3.org/1999/xhtml">${markup}</div>`;
        const page = new DOMParser().parseFromString(body, type);
        expect(page.querySelector('parsererror')).to.equal(null);
        expect(readList(page.querySelector('ul'), expect.fail)).to.eql(written);
      });
      fc.assert(property, RUNS);
    });
  }

  it('read back the same from JSON', async () => {
    const property = fc.asyncProperty(items, async (written) => {
      expect(await readBytes(JSON.stringify(written))).to.eql({ items: written, errors: [] });
    });
    await fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns / 4 });
  });
});

describe('no input crashes a reader', () => {
  const inputs = {
    'random bytes': fc.uint8Array(),
    'a damaged sitemap': damaged(sitemap(node('A', node('B'), node('C')))),
    'damaged XML': damaged('<?xml version="1.0" encoding="utf-8"?><a b="c"><d b="e"/>f</a>'),
    'damaged JSON': damaged('[{"text":"A","children":[{"text":"B","data":[1,true]}]}]'),
    'any JSON': fc.json(),
  };
  for (const [name, input] of Object.entries(inputs)) {
    it(`${name} gives items or a message`, async () => {
      const property = fc.asyncProperty(input, async (body) => {
        const result = await readBytes(body, { dataBindings: [{ textField: 'b' }] });
        if (result.items) expect(result.items).to.be.an('array');
        else expect(result.errors.at(-1)).to.be.instanceOf(MenuError);
        for (const { message } of result.errors) expect(message).not.to.match(/undefined|line \?/);
      });
      await fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns / 2 });
    });
  }

  it('any markup in a list gives an item for each row', () => {
    const tags = 'li ul a button hr svg form table select template'.split(' ');
    const markup = soup(
      ['x', '<li data-asp-content="x">', ...tags.flatMap((tag) => [`<${tag}>`, `</${tag}>`])],
      { size: 'medium' },
    );
    const property = fc.property(markup, (innerHTML) => {
      const list = Object.assign(document.createElement('ul'), { innerHTML });
      expect(readList(list, () => {})).to.have.length(list.querySelectorAll(':scope > li').length);
    });
    fc.assert(property, RUNS);
  });
});
