// asp-menu/core, asp-menu/features/NAME and dist/browser.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'vite';
import { findItem, htmlPage, newPage, ROOT, serve, visit } from '../support/e2e.js';

const FEATURES = readdirSync(join(ROOT, 'src/features'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

/** The files of an app with this source, by path. */
async function bundle(code) {
  const entry = join(ROOT, 'app.js').replaceAll('\\', '/');
  const app = {
    name: 'app',
    resolveId: (id) => (id === entry ? id : null),
    load: (id) => (id === entry ? code : null),
  };
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [app],
    build: { write: false, minify: false, lib: { entry, formats: ['es'], fileName: 'app' } },
  });
  return Object.fromEntries(output.map((file) => [`/${file.fileName}`, file.code]));
}

const APP = '<script type="module" src="/app.js"></script>';
const core = await bundle("import 'asp-menu/core';");

/** The features that a page has fetched from these files. */
function fetched(site, files) {
  const code = site.requests.map((path) => files[path] ?? '').join('');
  return FEATURES.filter((name) => code.includes(`defineFeature("${name}"`));
}

/** For each feature, a script that makes `menu` need it, and the others that this takes. */
const USES = {
  accordion: ["menu.submenuLayout = 'inline'"],
  checks: ["menu.setAttribute('orientaton', 'horizontal')"],
  'child-elements': ["menu.items = null; menu.innerHTML = '<ul><li>Music<ul><li>Jazz</ul></ul>'"],
  commands: ['menu.commands = true'],
  drawer: [
    "Object.assign(menu, { overflow: 'drawer', collapseBelow: 'lg' })",
    'accordion',
    'overflow',
  ],
  'lazy-children': ['music.lazy = true; menu.loadChildren = async () => music.children'],
  'long-pop-outs': ['music.children = Array.from({ length: 200 }, (_, text) => ({ text }))'],
  'mega-panels': ['music.columns = 2'],
  'menu-styles': ["menu.menuStyles = { dynamicMenu: { backColor: 'gold' } }"],
  'original-theme': ["menu.theme = 'original'"],
  overflow: ["Object.assign(menu, { orientation: 'horizontal', overflow: 'more' })", 'accordion'],
  panels: ["music.panel = () => 'Now playing'"],
  'post-back': ['menu.autoPostBack = true'],
  prefetch: ['menu.prefetch = () => {}'],
  'scroll-images': ["menu.scrollUpImageUrl = 'data:,'"],
  search: ['menu.searchable = music.searchable = true'],
  shortcuts: ["music.children[0].shortcut = 'Alt+J'"],
  src: [`menu.items = null; menu.src = 'data:,' + JSON.stringify([music]); await menu.dataBind()`],
  table: ["menu.renderingMode = 'table'", 'scroll-images'],
  templates: [
    "menu.items = [new (class { text = 'Music'; children = music.children; get content() { return () => 'Tunes' } })()]",
  ],
};

/** Runs the script on a new menu, opens it, and gives what shows and what was reported. */
function draw(page, script) {
  return page.evaluate(`(async () => {
    const menu = Object.assign(document.createElement('asp-menu'), { id: 'menu' });
    const errors = [];
    menu.addEventListener('menu-error', ({ detail }) => errors.push(detail.message));
    const music = { text: 'Music', children: [{ text: 'Jazz' }, { text: 'Rock' }] };
    menu.items = [music];
    document.body.replaceChildren(menu);
    ${script};
    await menu.updateComplete;
    menu.openSubmenu('Music');
    await menu.updateComplete;
    await Promise.all(document.getAnimations().map(({ finished }) => finished));
    const elements = [...menu.querySelectorAll('*')].map((element) => {
      const attributes = [...element.attributes].filter(({ name }) => !name.endsWith('style'));
      const written = attributes.map(({ name, value }) => name + '=' + value).sort();
      return [element.localName, element.offsetWidth, ...written].join(' ');
    });
    return { elements, text: menu.textContent, errors };
  })()`);
}

test('asp-menu/core fetches only the features that a menu needs, and then draws it as the script does', async (t) => {
  assert.deepEqual(Object.keys(USES), FEATURES);
  const { page, site } = await visit(t, {
    pages: { ...core, '/': htmlPage(''), '/core': htmlPage('', { head: APP }) },
  });
  const expected = new Map();
  const uses = [[undefined, ['']], ...Object.entries(USES)];
  for (const [name, [script]] of uses) expected.set(name, await draw(page, script));
  await page.setCacheEnabled(false);

  for (const [name, [script, ...others]] of uses) {
    await t.test(name ?? 'no feature', async () => {
      site.requests.length = 0;
      await page.goto(site.url('/core'));
      assert.deepEqual(await draw(page, script), expected.get(name));
      assert.deepEqual(fetched(site, core), name ? [name, ...others].sort() : []);
    });
  }
});

test('a mix of entries has one copy of the core, and fetches no feature that it has', async (t) => {
  const files = await bundle(`
    import * as core from 'asp-menu/core';
    import 'asp-menu/features/original-theme';
    import * as whole from 'asp-menu';
    import 'asp-menu/popup';
    window.entries = [{ ...core }, { ...whole }];`);
  const copies = Object.values(files)
    .join('')
    .match(/\bDEFAULT_OPTIONS(\$\d+)? = /g);
  assert.equal(copies.length, 1);

  const { page, site } = await visit(t, { pages: { ...files, '/': htmlPage('', { head: APP }) } });
  const before = fetched(site, files);
  const { elements } = await draw(page, "menu.theme = 'original'; menu.renderingMode = 'table'");
  assert.match(elements[0], /data-asp-theme=original data-mode=table/);
  assert.deepEqual(fetched(site, files), before);
  const [lean, whole] = await page.evaluate('entries.map(Object.keys)');
  assert.deepEqual(lean, whole);
});

/** A page of `asp-menu/core`, on a server that refuses a feature until `mend` is called. */
async function visitWithout(t, feature, body) {
  const path = Object.keys(core).find((each) => core[each].includes(`defineFeature("${feature}"`));
  const head = `<link rel="stylesheet" href="/dist/base.css">${APP}
    <script>errors = []; addEventListener('menu-error', ({ detail }) => errors.push(detail))</script>`;
  const { page, site } = await visit(t, {
    pages: { ...core, [path]: { status: 503 }, '/': htmlPage(body, { head }) },
  });
  await page.waitForFunction('errors.length');
  return { page, mend: () => (site.pages[path] = core[path]) };
}

const LIST = '<ul><li><a href="/music">Music</a><ul><li><a href="/jazz">Jazz</a></ul></ul>';

test('a feature that fails to arrive is reported once and tried again, and the menu works meanwhile', async (t) => {
  const menu = `<asp-menu rendering-mode="table">${LIST}</asp-menu>`;
  const { page, mend } = await visitWithout(t, 'table', menu);
  await (await findItem(page, 'Music')).hover();
  await findItem(page, 'Jazz');
  assert.ok(await page.$('[data-mode=list]'));
  mend();
  await page.waitForSelector('[data-mode=table]');
  const errors = await page.evaluate('errors');
  assert.deepEqual(
    errors.map(({ code }) => code),
    ['network'],
  );
  assert.match(errors[0].message, /"table"/);
});

test("a server's list stays styled and usable while the code that reads it is missing", async (t) => {
  const { page, mend } = await visitWithout(t, 'child-elements', `<asp-menu>${LIST}</asp-menu>`);
  assert.equal(await page.$eval('li', (entry) => getComputedStyle(entry).listStyleType), 'none');
  await page.hover('[href="/music"]');
  await page.waitForSelector('[href="/jazz"]', { visible: true });
  mend();
  await findItem(page, 'Music');
  assert.equal(await page.$eval('asp-menu > ul', (list) => list.checkVisibility()), false);
});

test('dist/browser works from any folder of another origin, under a strict Content Security Policy', async (t) => {
  const files = await serve({
    directories: { '/lib/v1/': join(ROOT, 'dist/browser') },
    headers: { 'access-control-allow-origin': '*' },
  });
  const head = ['asp-menu', 'popup']
    .map(
      (name) =>
        `<script type="module" nonce="n" src="${files.url(`/lib/v1/${name}.js`)}"></script>`,
    )
    .join('');
  const body = `<asp-menu theme="original" rendering-mode="table">${LIST}</asp-menu>
    <button id="more">More</button><asp-menu-popup for="more"><ul><li>Rename</ul></asp-menu-popup>`;
  const policy = "default-src 'none'; script-src 'nonce-n'; require-trusted-types-for 'script'";
  const site = await serve({
    pages: { '/': htmlPage(body, { head }) },
    headers: { 'content-security-policy': policy },
  });
  t.after(() => Promise.all([files.close(), site.close()]));
  const page = await newPage(t);
  await page.goto(site.url());
  await (await findItem(page, 'Music')).hover();
  await page.waitForSelector('[data-asp-theme=original] :popover-open');
  await (await page.waitForSelector('#more[aria-haspopup]')).click();
  await findItem(page, 'Rename');
  assert.deepEqual(page.problems, []);
});

test('dist/browser works when a server adds a version to the URL of its entry', async (t) => {
  const head = '<script type="module" src="/dist/browser/asp-menu.js?v=2"></script>';
  const { page } = await visit(t, { pages: { '/': htmlPage('', { head }) } });
  const { elements, text } = await draw(page, `${USES.table[0]}; ${USES['lazy-children'][0]}`);
  assert.match(elements[0], /data-mode=table/);
  assert.match(text, /Jazz/);
  assert.deepEqual(page.problems, []);
});

test('dist/browser/asp-menu.js draws child elements with no further request', () => {
  const code = readFileSync(join(ROOT, 'dist/browser/asp-menu.js'), 'utf8');
  assert.doesNotMatch(code, /\b(from|import)\s*["']/);
  assert.match(code, /data-asp-panel/);
});
