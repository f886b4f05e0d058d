import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'vite';
import { htmlPage, ROOT, SCRIPT_TAG, visit } from '../support/e2e.js';
import { codeBlocksOf } from '../support/manual.js';
import { filesIn } from '../support/root.js';

/** The scripts of these pages are tests, or the code of the apps in test/consumers. */
const SCRIPTS_RUN_ELSEWHERE = ['docs/contributing.md', 'docs/frameworks.md', 'docs/testing.md'];

const ITEMS = [
  { text: 'Home', navigateUrl: '~/' },
  { text: 'Music', children: [{ text: 'Jazz', navigateUrl: '~/jazz' }] },
];

/** What a script for Node may use without declaring it. */
const GIVEN_IN_NODE = {
  items: ITEMS,
  markup: '<asp:Menu runat="server"><Items><asp:MenuItem Text="Home" /></Items></asp:Menu>',
  config: '<configuration />',
  skin: '<asp:Menu runat="server" BackColor="Navy" />',
};

/** Stands in for the reader's own files, by how their names end. */
const STAND_INS = [
  [/\.json$/, 'application/json', JSON.stringify(ITEMS)],
  [
    /\.sitemap$/,
    'text/xml',
    '<siteMap><siteMapNode title="Home" url="~/"><siteMapNode title="Jazz" url="~/jazz"/></siteMapNode></siteMap>',
  ],
  [
    /\.xml$/,
    'text/xml',
    '<shop><shelf name="Novels"><book title="Emma" href="emma"/></shelf></shop>',
  ],
  [
    /\.(svg|png|gif|jpg)$/,
    'image/svg+xml',
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  ],
];

const PACKAGE_FILE = /(asp-menu\.min\.js|base\.css|themes\/[\w-]+\.css|browser\/.+\.js)$/;

const read = (file) => readFileSync(join(ROOT, file), 'utf8');

const ATTRIBUTES = Object.fromEntries(
  JSON.parse(read('dist/custom-elements.json'))
    .modules.flatMap(({ declarations }) => declarations)
    .map(({ tagName, attributes }) => [tagName, attributes.map(({ name }) => name)]),
);

/** Answers for the package's files wherever an example keeps them, and for the reader's files. */
function answer(request, files) {
  const { pathname } = new URL(request.url());
  if (files[pathname]) return request.continue();
  const [packageFile] = PACKAGE_FILE.exec(pathname) ?? [];
  if (packageFile)
    return request.continue({ url: new URL(`/dist/${packageFile}`, request.frame().url()).href });
  const [, contentType, body] = STAND_INS.find(([name]) => name.test(pathname)) ?? [];
  return body ? request.respond({ contentType, body }) : request.respond({ status: 204 });
}

async function open(t, html, scripts = {}) {
  const files = { '/example': html, ...scripts };
  const { page, site } = await visit(t, { pages: { '/': '', ...files } });
  await page.setRequestInterception(true);
  page.on('request', (request) => answer(request, files));
  await page.goto(site.url('/example'));
  return page;
}

/** Runs in the page. A misspelled attribute raises no error, so it is looked for here. */
function unknownAttributes(known) {
  const isGlobal = (name) =>
    /^(class|dir|id|lang|style|title|hidden|slot|data-.*|aria-.*)$/.test(name);
  return Object.entries(known).flatMap(([tag, names]) =>
    [...document.querySelectorAll(tag)]
      .flatMap((element) => element.getAttributeNames())
      .filter((name) => !names.includes(name) && !isGlobal(name)),
  );
}

/** Runs in the page. A pop-up has no items until it is open. */
function showsItems(menu) {
  if (menu.localName === 'asp-menu-popup' && !menu.open) menu.show({ x: 20, y: 20 });
  return Boolean(menu.querySelector('[data-part=item]'));
}

async function expectWorkingMenus(page, timeout = 10_000) {
  const menus = await page.$$('asp-menu, asp-menu-popup');
  assert.ok(menus.length, 'the page has no menu');
  for (const menu of menus) {
    const shown = await page.waitForFunction(showsItems, { timeout }, menu).catch(() => false);
    assert.deepEqual(page.problems, []);
    assert.ok(shown, 'a menu shows no items');
  }
  assert.deepEqual(await page.evaluate(unknownAttributes, ATTRIBUTES), []);
}

function pageOf(markup) {
  return htmlPage(markup, { head: markup.includes('asp-menu.min.js') ? '' : SCRIPT_TAG });
}

async function runMarkup(t, code) {
  await expectWorkingMenus(await open(t, pageOf(code)));
}

/** Bundles a script as the reader's project would, and gives its files by path. */
async function bundle(code) {
  const entry = join(ROOT, 'example.js').replaceAll('\\', '/');
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'example',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? code : null),
      },
    ],
    build: { write: false, lib: { entry, formats: ['es'], fileName: 'example' } },
  });
  return Object.fromEntries(output.map((file) => [`/${file.fileName}`, file.code ?? file.source]));
}

/** A script runs on the markup above it, and may use `menu` and `items` without declaring them. */
async function runInPage(t, code, markup = '<asp-menu label="Main"></asp-menu>') {
  const page = await open(t, pageOf(markup), await bundle(code));
  await page.evaluate(`(async () => {
    window.menu = document.querySelector('asp-menu, asp-menu-popup');
    window.items = ${JSON.stringify(ITEMS)};
    if (!menu.items?.length) menu.items = items;
    await menu.updateComplete;
    await import('/example.js');
    await menu.updateComplete;
  })()`);
  await expectWorkingMenus(page);
}

function runInNode(code) {
  const input = `Object.assign(globalThis, ${JSON.stringify(GIVEN_IN_NODE)});\n${code}`;
  const options = { input, cwd: ROOT, encoding: 'utf8' };
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module'], options);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
}

for (const tag of ['asp-menu', 'asp-menu-popup']) {
  test(`an example whose <${tag}> has no items would fail`, async (t) => {
    const page = await open(t, pageOf(`<${tag} label="Empty"></${tag}>`));
    await assert.rejects(expectWorkingMenus(page, 500), /shows no items/);
  });
}

const isMenuMarkup = ({ language, code }) =>
  language === 'html' && /<asp-menu(-popup)?[\s>]/.test(code);

/** recipes.test.js has the recipes. */
const pages = filesIn('docs', /(?<!recipes)\.md$/);

for (const file of ['README.md', ...pages]) {
  const blocks = codeBlocksOf(file);
  for (const [index, { place, language, code }] of blocks.entries()) {
    if (isMenuMarkup({ language, code })) {
      test(`the markup at ${place} makes a menu`, (t) => runMarkup(t, code));
    } else if (language === 'js' && !SCRIPTS_RUN_ELSEWHERE.includes(file)) {
      const markup = blocks.slice(0, index).findLast(isMenuMarkup)?.code;
      const isForNode = /'(node:|asp-menu\/(server|convert))/.test(code);
      test(`the script at ${place} runs`, (t) =>
        isForNode ? runInNode(code) : runInPage(t, code, markup));
    }
  }
}
