import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'vite';
import { findItem, htmlPage, ROOT, visit } from '../support/e2e.js';

/** The files of an app that imports the package. */
const [{ output }] = await build({
  configFile: false,
  logLevel: 'silent',
  build: { write: false, lib: { entry: join(ROOT, 'dist/index.js'), formats: ['es'] } },
});
const entry = output.find(({ isEntry }) => isEntry).fileName;
const fileWith = (text) => `/${output.find(({ code }) => code.includes(text)).fileName}`;
const PLACING = fileWith('flipAlignment');
const LIT = fileWith('$lit$');
const ORIGINAL = fileWith('data-no-url');

/** `gate` decides on each request for `file`, by calling `pass` or `refuse`. */
async function visitApp(t, file, gate, attributes = '') {
  const menu = `<asp-menu orientation="horizontal" style="margin-left: 650px" ${attributes}>
    <asp-menu-item text="Music">
      <asp-menu-item text="Jazz"></asp-menu-item><asp-menu-item text="Rock and roll, old and new"></asp-menu-item>
    </asp-menu-item></asp-menu>`;
  const head = `<script type="module" src="/${entry}"></script>
    <script>errors = []; addEventListener('menu-error', (event) => errors.push(event.detail.code))</script>`;
  const pages = Object.fromEntries(output.map(({ fileName, code }) => [`/${fileName}`, code]));
  const code = pages[file];
  pages[file] = (_, response) =>
    gate({
      pass: () => response.writeHead(200, { 'content-type': 'text/javascript' }).end(code),
      refuse: () => response.writeHead(503).end(),
    });
  const { page, site } = await visit(t, {
    pages: { ...pages, '/': '', '/app': htmlPage(menu, { head }) },
  });
  await page.goto(site.url('/app'), { waitUntil: 'domcontentloaded' });
  return { page, site };
}

const settled = (page) => page.$eval('asp-menu', (menu) => menu.updateComplete);
const isOnScreen = (page) =>
  page.$eval('[popover]', (popOut) => popOut.getBoundingClientRect().right <= innerWidth);

async function walk(page, ...keys) {
  await (await findItem(page, 'Music')).focus();
  for (const key of keys) await page.keyboard.press(key);
}

test('the menu takes keys before the code that places pop-outs is there, and updateComplete waits for that', async (t) => {
  let arrive;
  const requested = new Promise((resolve) => (arrive = resolve));
  const { page, site } = await visitApp(t, PLACING, ({ pass }) => arrive(pass));
  await walk(page, 'ArrowDown', 'ArrowDown');
  assert.match(await page.evaluate(() => document.activeElement.textContent), /^Rock/);
  assert.equal(await isOnScreen(page), false);
  const placed = settled(page).then(() => isOnScreen(page));
  (await requested)();
  assert.equal(await placed, true);
  assert.ok(!site.requests.includes(ORIGINAL));
});

test('a failed fetch of it is reported, and tried again for the next pop-out', async (t) => {
  let isDown = true;
  const { page } = await visitApp(t, PLACING, ({ pass, refuse }) => (isDown ? refuse() : pass()));
  await walk(page, 'ArrowDown');
  await page.waitForFunction('errors.length');
  assert.deepEqual(await page.evaluate('errors'), ['network']);
  isDown = false;
  await walk(page, 'Escape', 'ArrowDown');
  await settled(page);
  assert.equal(await isOnScreen(page), true);
});

test('the theme "original" falls back to "none" until its code has loaded', async (t) => {
  let isDown = true;
  const gate = ({ pass, refuse }) => (isDown ? refuse() : pass());
  const { page } = await visitApp(t, ORIGINAL, gate, 'theme="original"');
  await findItem(page, 'Music');
  assert.ok(await page.$('[data-asp-theme=none]'));
  assert.equal(await page.evaluate('errors[0]'), 'network');
  isDown = false;
  await walk(page, 'ArrowDown');
  await page.waitForSelector('[data-asp-theme=original] [popover]');
});

test("Lit's renderer is fetched only for a Lit template, and updateComplete waits for it", async (t) => {
  const { page, site } = await visitApp(t, LIT, ({ pass }) => pass());
  const showAs = (kind) =>
    page.$eval(
      'asp-menu',
      async (menu, wanted) => {
        const bold = Object.assign(document.createElement('b'), { textContent: wanted });
        // Lit draws an array as it draws a template, and this page has no `html` to write one with.
        menu.staticItemTemplate = () => (wanted === 'node' ? bold : [bold]);
        await menu.updateComplete;
        return menu.querySelector('[data-part=item] b').textContent;
      },
      kind,
    );
  await findItem(page, 'Music');
  assert.deepEqual([await showAs('node'), site.requests.includes(LIT)], ['node', false]);
  assert.deepEqual([await showAs('lit'), site.requests.includes(LIT)], ['lit', true]);
});
