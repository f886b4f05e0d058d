// Uses each recipe as a visitor would. With RECIPE_PICTURES=1, it also retakes the recipes' pictures.
import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { test as testOnce } from 'node:test';
import { findItem, htmlPage, ROOT, visit } from '../support/e2e.js';
import { codeBlocksOf } from '../support/manual.js';
import { buildTailwind } from '../support/tailwind.js';

const [loader, ...recipes] = codeBlocksOf('docs/recipes.md');

const LOADERS = {
  'the one-file script': loader.code,
  'the core and features on demand': `<script type="module" src="/browser/popup.js"></script>
    <script type="module" src="/browser/breadcrumb.js"></script>`,
};

/** Runs a recipe's test with each way to load the menu. */
function test(title, run) {
  for (const [name, head] of Object.entries(LOADERS)) {
    testOnce(`${title}, with ${name}`, (t) => run(Object.assign(t, { head })));
  }
}

const PICTURE_STYLES = `<link rel="stylesheet" href="/font/index.css">
  <style>
    body { margin: 24px; background: #f4f2fb; font-family: 'Inter Variable' }
    td button, textarea { padding: 4px 10px; border: 1px solid #ccd; border-radius: 8px; background: white; font: inherit }
  </style>`;

/** Opens a page at `path` that holds the recipe and nothing else. */
async function cook(t, heading, { path = '/', width = 680, height = 250, pages, head = '' } = {}) {
  const { code } = recipes.find((recipe) => recipe.heading === heading);
  const { page, site } = await visit(t, {
    path,
    viewport: { width, height, deviceScaleFactor: process.env.RECIPE_PICTURES ? 2 : 1 },
    pages: { ...pages, [path]: htmlPage(code, { head: t.head + PICTURE_STYLES + head }) },
    directories: {
      '/font/': join(ROOT, 'node_modules/@fontsource-variable/inter'),
      '/icons/': join(ROOT, 'node_modules/bootstrap-icons/font'),
      '/': join(ROOT, 'dist'),
    },
  });
  async function takePicture() {
    assert.deepEqual(page.problems, []);
    if (!process.env.RECIPE_PICTURES) return;
    const name = heading.toLowerCase().replaceAll(/[ /]/g, '-');
    await page.evaluate(() => document.fonts.ready);
    const { data } = await page.devTools.send('Page.captureScreenshot', { format: 'webp' });
    await writeFile(join(ROOT, `docs/images/${name}.webp`), data, 'base64');
  }
  const click = async (label) => (await findItem(page, label)).click();
  return { page, site, takePicture, click };
}

const textsOf = (page, selector) =>
  page.$$eval(selector, (all) => all.map((element) => element.textContent));

test('the site header has two columns, "Sign in" at its end, and a drawer on a phone', async (t) => {
  const { page, takePicture } = await cook(t, 'Site header');
  await (await findItem(page, 'Products')).hover();
  const editor = await findItem(page, 'EditorWrite together, live');
  const deploy = await findItem(page, 'DeployGo live in seconds');
  await editor.hover();
  await takePicture();
  assert.equal((await editor.boundingBox()).y, (await deploy.boundingBox()).y);
  assert.ok((await (await findItem(page, 'Sign in')).boundingBox()).x > 550);

  await page.setViewport({ width: 360, height: 500 });
  await (await page.waitForSelector('.menu-button')).click();
  await page.waitForSelector('dialog:modal');
});

test('the sidebar starts at the current page, and opens another branch', async (t) => {
  const { page, takePicture, click } = await cook(t, 'Sidebar', { path: '/install' });
  await findItem(page, 'Install');
  await takePicture();
  assert.deepEqual(await textsOf(page, '[aria-current=page]'), ['Install']);
  await click('Billing');
  await findItem(page, 'Invoices');
});

test('the editor menu bar acts on the selected text, and keeps a setting', async (t) => {
  const { page, takePicture, click } = await cook(t, 'Editor menu bar', { height: 240 });
  await findItem(page, 'Edit');
  await page.click('#text', { count: 2, offset: { x: 25, y: 14 } });
  await click('Edit');
  await findItem(page, 'Clear');
  await takePicture();
  await page.click('::-p-text(Upper case)');
  await click('Edit');
  await click('Check spelling');
  const state = await page.$eval('#text:focus', ({ value, spellcheck }) => [value, spellcheck]);
  assert.deepEqual(state, ['DEAR reader,', false]);
});

test('the command palette runs the bar’s commands on the selected text, and shares its settings', async (t) => {
  const { page, takePicture } = await cook(t, 'Command palette', { height: 300 });
  async function withControl(key) {
    await page.keyboard.down('Control');
    await page.keyboard.press(key);
    await page.keyboard.up('Control');
  }
  async function search(query) {
    await withControl('k');
    await page.waitForSelector('[role=combobox]:focus');
    await page.keyboard.type(query);
  }
  const value = async () => (await page.waitForSelector('#text:focus')).evaluate((it) => it.value);
  await findItem(page, 'Format');
  await page.click('#text', { count: 2, offset: { x: 25, y: 14 } });
  await search('case');
  await page.$eval('#palette', (it) =>
    Promise.all(it.getAnimations({ subtree: true }).map((each) => each.finished)),
  );
  await takePicture();
  await page.keyboard.type(' low');
  await page.keyboard.press('Enter');
  assert.equal(await value(), 'dear reader,');

  await search('match');
  await page.keyboard.press('Enter');
  assert.equal(await page.$eval('#bar', (bar) => bar.isChecked('Find/Match case')), false);

  // Both menus have this shortcut, and the palette has to close for it.
  await search('');
  await withControl('u');
  assert.equal(await value(), 'DEAR reader,');
});

test('the row menu acts on its row by button, right click and shortcut', async (t) => {
  const { page, takePicture, click } = await cook(t, 'Row menu and context menu', { height: 210 });
  const names = () => textsOf(page, 'td:first-child');
  await (await page.waitForSelector('tr:last-child [aria-haspopup]')).click();
  await (await findItem(page, 'Duplicate')).hover();
  await takePicture();
  await click('Duplicate');
  await page.click('td', { button: 'right' });
  await click('Duplicate');
  assert.deepEqual(await names(), ['Budget.csv', 'Budget.csv', 'Minutes.txt', 'Minutes.txt']);
  await page.focus('tr:last-child button');
  await page.keyboard.press('Delete');
  assert.deepEqual(await names(), ['Budget.csv', 'Budget.csv', 'Minutes.txt']);
});

test('the breadcrumb leads to the current page', async (t) => {
  const { page, takePicture } = await cook(t, 'Breadcrumb', { path: '/install', height: 130 });
  await page.waitForSelector('asp-breadcrumb [aria-current=page]');
  await takePicture();
  assert.deepEqual(await textsOf(page, 'asp-breadcrumb li'), ['Guides', 'Setup', 'Install']);
  assert.deepEqual(await textsOf(page, 'asp-breadcrumb [href]'), ['Guides', 'Setup']);

  await page.evaluate(() => history.pushState(null, '', '/setup/linux'));
  await page.waitForSelector('asp-breadcrumb [aria-current=true]');
  assert.deepEqual(await textsOf(page, 'asp-breadcrumb li'), ['Guides', 'Setup']);
});

test('the sign-out form posts its token', async (t) => {
  const echo = async (request, response) =>
    response.end(`${request.method} ${await text(request)}`);
  const options = { height: 210, pages: { '/sign-out': echo } };
  const { page, takePicture, click } = await cook(t, 'Sign-out form', options);
  await (await findItem(page, 'My account')).hover();
  await (await findItem(page, 'Sign out')).hover();
  await takePicture();
  await Promise.all([page.waitForNavigation(), click('Sign out')]);
  assert.deepEqual(await textsOf(page, 'body'), ['POST token=from-your-server']);
});

test('the phone drawer opens at the current page', async (t) => {
  const phone = { path: '/tents', width: 360, height: 340 };
  const { page, takePicture } = await cook(t, 'Phone drawer', phone);
  await (await page.waitForSelector('.menu-button')).click();
  await findItem(page, 'TentsFor one to six');
  await takePicture();
  assert.ok(await page.$('dialog:modal [aria-current=page]'));
});

test('the look of shadcn/ui has a full-height promo card, a dark side, and motion both ways', async (t) => {
  const heading = 'The look of shadcn/ui';
  const [markup, css] = recipes.filter((recipe) => recipe.heading === heading);
  const { page, takePicture } = await cook(t, heading, {
    width: 768,
    head: `<link rel="stylesheet" href="/app.css"><link rel="stylesheet" href="/icons/bootstrap-icons.css">
      <style>body { margin: 0; background: none }</style>`,
    pages: { '/app.css': await buildTailwind(css.code, markup.code) },
  });
  await page.evaluate(() => {
    window.played = [];
    addEventListener('animationend', ({ animationName, target }) =>
      window.played.push(`${animationName} ${target.dataset.state}`),
    );
  });
  const hasPlayed = (count) => page.waitForFunction((n) => window.played.length === n, {}, count);

  await (await findItem(page, 'Products')).hover();
  const last = await (await findItem(page, 'DomainsBring your own name')).boundingBox();
  await takePicture();
  const promo = await (await page.$('.promo[data-part]')).boundingBox();
  const column = await (await page.$('[data-part=column]:last-child')).boundingBox();
  assert.deepEqual([promo.y, promo.height], [column.y, column.height]);
  assert.ok(last.x + last.width < 768);

  const background = () => page.$eval('[popover]', (it) => getComputedStyle(it).backgroundColor);
  assert.equal(await background(), 'rgb(255, 255, 255)');
  await page.evaluate(() => document.documentElement.classList.add('dark'));
  assert.match(await background(), /^oklch\(0\.2/);

  const opacityAtClosing = await page.$eval('asp-menu', async (menu) => {
    menu.closeSubmenus();
    await menu.updateComplete;
    const closed = menu.querySelector('[data-state=closed]');
    closed.getAnimations()[0].currentTime = 75;
    return Number(getComputedStyle(closed).opacity);
  });
  assert.ok(opacityAtClosing > 0 && opacityAtClosing < 0.9);
  await page.waitForSelector('[popover]', { hidden: true });
  await page.evaluate(() => (window.played = []));
  await page.click('#account');
  await hasPlayed(1);
  assert.deepEqual(await page.evaluate(() => window.played), ['enter open']);
});
