import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { findItem, htmlPage, MODES, ROOT, SCRIPT_TAG, visit } from '../support/e2e.js';

const directories = { '/lib/': join(ROOT, 'node_modules') };
const script = (path) => `<script src="/lib/${path}"></script>`;

const menuIn = (mode, { more = '', inside = '' } = {}) => `
  <asp-menu label="Main" orientation="horizontal" rendering-mode="${mode}" ${more}>${inside}
    <asp-menu-item text="Home" navigate-url="/home"></asp-menu-item>
    <asp-menu-item text="Shop" navigate-url="/shop">
      <asp-menu-item text="Socks" navigate-url="/socks"></asp-menu-item>
      <asp-menu-item text="Hats" navigate-url="/hats"></asp-menu-item>
      <asp-menu-item text="Find"><template><input id="find" aria-label="Find"/></template></asp-menu-item>
    </asp-menu-item>
  </asp-menu>`;

const focusedText = (page) => page.evaluate(() => document.activeElement.textContent);

async function walkTo(page, ...keys) {
  await (await findItem(page, 'Shop')).focus();
  for (const key of keys) await page.keyboard.press(key);
}

/** The script that the manual gives for htmx. */
function htmxRecipe() {
  const manual = readFileSync(join(ROOT, 'docs/other-scripts.md'), 'utf8');
  return /<script>[^]*?htmx\.process[^]*?<\/script>/.exec(manual)[0];
}

for (const mode of MODES) {
  for (const [patcher, head, patch] of [
    [
      'morphdom',
      script('morphdom/dist/morphdom-umd.js'),
      `fetch('/').then((response) => response.text()).then((html) =>
        void morphdom(document.body, new DOMParser().parseFromString(html, 'text/html').body))`,
    ],
    [
      'Turbo',
      `${script('@hotwired/turbo/dist/turbo.es2017-umd.js')}<meta name="turbo-refresh-method" content="morph">`,
      `Turbo.visit(location.href, { action: 'replace' })`,
    ],
  ]) {
    test(`the menu, what is open and focus survive ${patcher} (${mode} mode)`, async (t) => {
      let served = 0;
      const pages = {
        '/': (_, response) => {
          const body = `<h1>${++served}</h1>${menuIn(mode)}`;
          response.setHeader('content-type', 'text/html');
          response.end(htmlPage(body, { head: SCRIPT_TAG + head }));
        },
      };
      const { page } = await visit(t, { pages, directories });
      const patchPage = async () => {
        const next = served + 1;
        await page.evaluate(patch);
        await page.waitForFunction(`document.querySelector('h1').textContent === '${next}'`);
        await findItem(page, 'Hats');
      };
      await walkTo(page, 'ArrowDown', 'ArrowDown');
      await patchPage();
      assert.equal(await focusedText(page), 'Hats');
      await page.keyboard.press('ArrowUp');
      assert.equal(await focusedText(page), 'Socks');

      await page.type('.asp-menu-view #find', 'wo');
      await patchPage();
      await page.keyboard.type('ol');
      assert.equal(await page.evaluate(() => document.activeElement.value), 'wool');
      assert.deepEqual(page.problems, []);
    });
  }

  async function visitBoosted(t, viewport) {
    const body = `<nav hx-boost="true" hx-target="main">${menuIn(mode)}</nav><main></main>`;
    const head = SCRIPT_TAG + script('htmx.org/dist/htmx.js');
    const pages = { '/': htmlPage(body + htmxRecipe(), { head }) };
    for (const name of ['home', 'shop', 'hats']) pages[`/${name}`] = `<p>${name}</p>`;
    const { page, site } = await visit(t, { pages, directories, viewport });
    const shown = () =>
      page.waitForSelector('main p').then((p) => p.evaluate((it) => it.textContent));
    return { page, site, shown };
  }

  test(`under hx-boost, a link loads its own page after another is removed (${mode} mode)`, async (t) => {
    const { page, shown } = await visitBoosted(t);
    await findItem(page, 'Home');
    await page.evaluate(() => document.querySelector('asp-menu-item').remove());
    await (await findItem(page, 'Shop')).click({ offset: { x: 12, y: 8 } });
    assert.equal(await shown(), 'shop');
  });

  test(`under hx-boost, a first tap opens, and a pop-out's link is boosted (${mode} mode)`, async (t) => {
    const { page, site, shown } = await visitBoosted(t, {
      width: 600,
      height: 500,
      hasTouch: true,
    });
    const { x, y } = await (await findItem(page, 'Shop')).boundingBox();
    await page.touchscreen.tap(x + 12, y + 12);
    await (await findItem(page, 'Hats')).tap();
    assert.equal(await shown(), 'hats');
    assert.ok(!site.requests.includes('/shop'));
  });

  test(`beside Bootstrap, keys work in a dropdown-menu, and rest behind a modal (${mode} mode)`, async (t) => {
    const inside = `<asp-menu-style name="dynamic-menu" css-class="dropdown-menu"></asp-menu-style>
      <asp-menu-item text="Save" shortcut="F2"></asp-menu-item>`;
    const modal = `<div class="modal" tabindex="-1"><div class="modal-dialog">Hi</div></div>`;
    const head = `${SCRIPT_TAG}${script('bootstrap/dist/js/bootstrap.bundle.js')}
      <link rel="stylesheet" href="/lib/bootstrap/dist/css/bootstrap.css">`;
    const pages = { '/': htmlPage(menuIn(mode, { inside }) + modal, { head }) };
    const { page } = await visit(t, { pages, directories });
    await walkTo(page, 'ArrowDown', 'ArrowDown');
    assert.equal(await focusedText(page), 'Hats');
    await page.keyboard.press('Escape');
    assert.equal(await focusedText(page), 'Shop');

    await page.evaluate(`window.saves = 0; addEventListener('menu-item-click', () => saves++);
      window.modal = new bootstrap.Modal('.modal'); modal.show()`);
    await page.keyboard.press('F2');
    await page.evaluate('modal.hide()');
    await page.keyboard.press('F2');
    assert.deepEqual([await page.evaluate('saves'), page.problems], [1, []]);
  });

  test(`the menu works after Prototype has replaced the built-ins (${mode} mode)`, async (t) => {
    const head = script('prototype-js-core/prototype.js') + SCRIPT_TAG;
    const inside = '<asp-menu-item text="Save" shortcut="Control+S"></asp-menu-item>';
    const body = menuIn(mode, { inside, more: 'overflow="more" theme="none"' });
    const { page } = await visit(t, { pages: { '/': htmlPage(body, { head }) }, directories });
    await page.evaluate(`document.querySelector('asp-menu').items =
      document.querySelector('asp-menu').items.map((item) => ({ ...item })).reverse()`);
    await walkTo(page, 'ArrowDown', 'h');
    assert.equal(await focusedText(page), 'Hats');
    await page.keyboard.press('Escape');
    await page.keyboard.down('Control');
    await page.keyboard.press('s');
    const selected = await page.$eval('asp-menu', (menu) => menu.selectedPath);
    assert.deepEqual([selected, page.problems], ['Save', []]);
  });

  test(`the menu works in a page that is served as XHTML (${mode} mode)`, async (t) => {
    const body = `<html xmlns="http://www.w3.org/1999/xhtml" lang="en">
      <head><title>Test</title>${SCRIPT_TAG}</head><body>${menuIn(mode)}</body></html>`;
    const pages = { '/': { body, headers: { 'content-type': 'application/xhtml+xml' } } };
    const { page } = await visit(t, { pages });
    await walkTo(page, 'ArrowDown', 'ArrowDown');
    assert.ok(await page.evaluate(() => !!document.querySelector('.asp-menu-view input')));
    assert.deepEqual([await focusedText(page), page.problems], ['Hats', []]);
  });
}

test('an item whose text the parser has yet to reach is no error', async (t) => {
  const pages = {
    '/': (_, response) => {
      const [start, end] = htmlPage(
        '<asp-menu><asp-menu-item><script src="/pause.js"></script>|Home</asp-menu-item></asp-menu>',
      ).split('|');
      response.setHeader('content-type', 'text/html');
      response.write(start);
      pages['/pause.js'] = (__, reply) => reply.end('', () => response.end(end));
    },
  };
  const { page } = await visit(t, { pages });
  await findItem(page, 'Home');
  assert.deepEqual(page.problems, []);
});
