import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { filesIn, ROOT } from '../support/root.js';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const json = (file) => JSON.parse(read(file));
const names = (list) => list.map(({ name }) => name).sort();
const named = (list, wanted) => list.find(({ name }) => name === wanted);

const ELEMENTS = json('dist/custom-elements.json').modules.flatMap((each) => each.declarations);
const VARIABLES = ELEMENTS[0].cssProperties;
const WEB_TYPES = json(json('package.json')['web-types']).contributions;
const TAGS = {
  'VS Code': json('dist/vscode.html-custom-data.json').tags,
  JetBrains: WEB_TYPES.html.elements,
};

/** The menu's own arithmetic, which a page has no use for. */
const INTERNAL = ['inset', 'scroller-reach', 'toggle-shift'].map((name) => `--asp-menu-${name}`);

for (const [editor, tags] of Object.entries(TAGS)) {
  test(`${editor} knows every attribute of every tag, with a description`, () => {
    for (const { tagName, attributes } of ELEMENTS) {
      const known = named(tags, tagName).attributes;
      assert.deepEqual(names(known), names(attributes));
      assert.deepEqual(names(known.filter(({ description }) => !description)), []);
    }
  });
}

test('the editors offer the values of an attribute', () => {
  const overflowIn = (editor) => named(named(TAGS[editor], 'asp-menu').attributes, 'overflow');
  assert.deepEqual(names(overflowIn('VS Code').values), ['collapse', 'drawer', 'more', 'wrap']);
  assert.match(overflowIn('JetBrains').value.type, /'collapse'.*'drawer'/);
});

test('the manifest lists the variables that the stylesheets use and the script sets', () => {
  const css = ['styles', 'src']
    .flatMap((folder) => filesIn(folder, /\.css$/))
    .map(read)
    .join('');
  const scripts = filesIn('src', /\.ts$/).map(read).join('');
  const setByScript = scripts.match(/(?<=setProperty\(')--asp-menu-[a-z-]+/g);
  const used = [...new Set([...css.match(/--asp-menu-[a-z-]+/g), ...setByScript])];
  assert.deepEqual(names(VARIABLES), used.filter((name) => !INTERNAL.includes(name)).sort());
});

test('the editors know each variable once', () => {
  assert.deepEqual(names(json('dist/vscode.css-custom-data.json').properties), names(VARIABLES));
  assert.deepEqual(names(WEB_TYPES.css.properties), names(VARIABLES));
});
