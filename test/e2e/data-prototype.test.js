import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { findItem, htmlPage, ROOT, SCRIPT_TAG, visit } from '../support/e2e.js';

const PROTOTYPE = readFileSync(join(ROOT, 'node_modules/prototype-js-core/prototype.js'), 'utf8');

const FILES = {
  '/prototype.js': { body: PROTOTYPE, headers: { 'content-type': 'text/javascript' } },
  '/menu.xml': '<menu><skip /><page name="Home" /><page name="News" /></menu>',
  '/menu.json': '{ "Items": [{ "Text": "Home" }, { "Text": "News", "Children": [] }] }',
  '/Web.sitemap': `<siteMap><siteMapNode url="~/top" title="Top">
    <siteMapNode url="~/home/" hue="red" /><siteMapNode siteMapFile="More.sitemap" />
    </siteMapNode></siteMap>`,
  '/More.sitemap': '<siteMap><siteMapNode title="$resources:Site,Key,News" /></siteMap>',
  '/broken.json': '[\n{ "text": }]',
};

const visitWith = (t, menu) =>
  visit(t, {
    pages: {
      ...FILES,
      '/': htmlPage(menu, { head: `<script src="/prototype.js"></script>${SCRIPT_TAG}` }),
    },
  });

describe('on a page where Prototype 1.7 has replaced built-in functions', () => {
  const menus = {
    'XML with an xpath': `<asp-menu src="menu.xml" xpath="/menu/page">
      <asp-menu-binding data-member="page" text-field="name"></asp-menu-binding></asp-menu>`,
    JSON: '<asp-menu src="menu.json"></asp-menu>',
    'a sitemap with an include':
      '<asp-menu src="Web.sitemap" starting-node-url="~/top" show-starting-node="false"></asp-menu>',
  };
  for (const [source, menu] of Object.entries(menus)) {
    it(`a menu reads ${source}`, async (t) => {
      const { page } = await visitWith(t, menu);
      await findItem(page, 'News');
      const text = await page.evaluate(() => document.querySelector('asp-menu').innerText);
      assert.match(text, /home\s+News\s*$/i);
      assert.deepEqual(page.problems, []);
    });
  }

  it('a menu names the line of a fault', async (t) => {
    const { page } = await visitWith(t, '<asp-menu src="broken.json"></asp-menu>');
    await page.evaluate(() => document.querySelector('asp-menu').dataBind());
    assert.match(page.problems.join('\n'), /Fix line 2/);
  });
});
