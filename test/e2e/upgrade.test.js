import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { countsAfterCollection } from '../support/dom-counts.js';
import { isSoak, MODES, ROOT, SCRIPT_TAG, visit } from '../support/e2e.js';
import { siteItems } from '../support/page/items.js';
import { SERVED, servedList, servedTable } from '../support/served/markup.js';
import { adapterList, sharePointList, siteMapPath } from '../support/served/other-markup.js';
import { servedPage, upgradeTag } from '../support/served/page.js';

const ACROSS = { orientation: 'horizontal' };
const TAG = upgradeTag();
const BOTH = [servedList(siteItems(), ACROSS), servedTable(siteItems(), { ...ACROSS, id: 'Side' })];

const LINKS = ['One', 'Two', 'Three'].map((text) => ({ text, navigateUrl: `/${text}` }));
const ITEMS = [
  { text: 'Home', navigateUrl: '/home' },
  { text: 'More', navigateUrl: '/more', children: LINKS },
];
const TRAIL = siteMapPath(['<a href="/home">Home</a>', 'Jazz']);
const LIBRARIES = { '/libraries/': join(ROOT, 'node_modules') };

const open = async (t, html, options) =>
  (await visit(t, { pages: { '/': html }, ...options })).page;

const upgradedIds = (page) =>
  page.$$eval('[data-asp-upgraded]', (roots) => roots.map(({ id }) => id));

/** Opens Music by key and chooses Jazz. */
async function chooseJazzIn(page, id) {
  await page.focus(`#${id} [tabindex="0"]`);
  for (const key of ['ArrowRight', 'ArrowDown', 'End', 'Enter']) await page.keyboard.press(key);
  await page.waitForFunction((end) => window.postBacks.at(-1)?.target.endsWith(end), {}, id);
}

describe('the upgrade script', () => {
  const prototypeJs = '<script src="/libraries/prototype-js-core/prototype.js"></script>';
  for (const [name, placement] of Object.entries({
    'in the head': { head: TAG },
    'at the end of the form, before the start-up calls': { afterMenus: TAG },
    'with defer': { head: upgradeTag('defer') },
    'with async': { head: upgradeTag('async') },
    'loaded twice': { head: TAG, afterMenus: TAG },
    'beside asp-menu.min.js': { head: SCRIPT_TAG + TAG },
    'in quirks mode': { head: TAG, doctype: '' },
    'after Prototype has replaced built-in methods': { head: prototypeJs + TAG },
  })) {
    it(`works ${name}`, async (t) => {
      const page = await open(t, servedPage(BOTH, placement), { directories: LIBRARIES });
      for (const id of ['Nav', 'Side']) await chooseJazzIn(page, id);
      const { postBacks, heard } = await page.evaluate('({ postBacks, heard })');
      assert.deepEqual(postBacks, [
        { target: 'ctl00$Nav', argument: 'Music\\Jazz' },
        { target: 'ctl00$Side', argument: 'Music\\Jazz' },
      ]);
      assert.deepEqual([heard, page.problems], [[], []]);
    });
  }

  it("takes options from its tag, which a menu's own override", async (t) => {
    const menus = [
      BOTH[0],
      servedTable(siteItems(), { id: 'Side', rootAttributes: 'data-asp-label="Own"' }),
    ];
    const page = await open(t, servedPage(menus, { head: upgradeTag('data-asp-label="Shared"') }));
    const labels = await page.$$eval('[role=navigation]', (all) =>
      all.map(({ ariaLabel }) => ariaLabel),
    );
    assert.deepEqual(labels, ['Shared', 'Own']);
  });

  it('waits to be called when its tag says so', async (t) => {
    const page = await open(t, servedPage(BOTH, { head: upgradeTag('data-asp-upgrade="false"') }));
    assert.deepEqual(await upgradedIds(page), []);
    await page.evaluate(`AspMenuUpgrade.upgradeMenus(document.getElementById('Side')).length`);
    assert.deepEqual(await upgradedIds(page), ['Side']);
  });

  for (const mode of MODES) {
    it(`leaves a ${mode} that opted out on its original script`, async (t) => {
      const optedOut = SERVED[mode]([{ text: 'Old', children: [{ text: 'Inner' }] }], {
        id: 'Old',
        rootAttributes: 'data-asp-upgrade="false"',
      });
      const page = await open(t, servedPage([...BOTH, optedOut], { head: TAG }));
      assert.deepEqual(await upgradedIds(page), ['Nav', 'Side']);
      await page.hover('#Old a');
      await page.waitForSelector('::-p-text(Inner)', { visible: true });
    });
  }

  it('is a module too, whose import touches no page', async () => {
    const names = Object.keys(await import('../../dist/upgrade.js'));
    assert.deepEqual(names, ['readMenu', 'upgradeMenus']);
  });
});

describe("jQuery 3's ready handlers, which run after the upgrade,", () => {
  async function openWith(t, served, handler) {
    const head = `${TAG}<script src="/libraries/jquery/dist/jquery.js"></script>
      <script>$(() => { ${handler}; setTimeout(() => (window.isReady = true), 20) })</script>`;
    const page = await open(t, servedPage([served], { head }), { directories: LIBRARIES });
    await page.waitForFunction('window.isReady');
    return page;
  }
  const tabStopsIn = (page, selector) =>
    page.$$eval(`${selector} :is(a, li, ul)`, (all) =>
      all.filter(({ tabIndex }) => tabIndex >= 0).map(({ textContent }) => textContent),
    );

  it('can rework a List for Bootstrap, and it is then refused', async (t) => {
    const rework = `$('#Nav a.popout').attr({ 'data-toggle': 'dropdown', role: 'button' })`;
    const page = await openWith(t, servedList(ITEMS), rework);
    assert.deepEqual(await upgradedIds(page), []);
    assert.equal(await page.$eval('#Nav a.popout', ({ role }) => role), 'button');
    assert.equal(page.problems.length, 1);
    assert.match(page.problems[0], /Bootstrap/);
  });

  for (const [name, served, copy] of [
    ['a List', servedList(ITEMS), `$('#Nav > ul').clone()`],
    ["the adapter's list", adapterList(ITEMS), `$('#Nav').html()`],
  ]) {
    it(`can copy ${name}, and Tab reaches every link of the copy`, async (t) => {
      const page = await openWith(
        t,
        served,
        `$('<div id="Copy">').append(${copy}).appendTo('body')`,
      );
      assert.deepEqual(await tabStopsIn(page, '#Copy'), ['Home', 'More', 'One', 'Two', 'Three']);
      assert.equal(await page.$('#Copy :is([role], [aria-hidden], [aria-expanded])'), null);
      assert.deepEqual(await tabStopsIn(page, '#Nav'), ['Home']);
    });
  }

  it('can set tabindex, and the menu stays one tab stop', async (t) => {
    const page = await openWith(t, servedList(ITEMS), `$('#Nav *').attr('tabindex', 0)`);
    assert.deepEqual(await tabStopsIn(page, '#Nav'), ['Home']);
  });

  it('can add an item, and the keys reach it', async (t) => {
    const add = `$('#Nav > ul').append('<li><a class="level1" href="/new">New</a></li>')`;
    const page = await openWith(t, servedList(ITEMS), add);
    await page.focus('#Nav [tabindex="0"]');
    await page.keyboard.press('End');
    assert.deepEqual(await tabStopsIn(page, '#Nav'), ['New']);
  });
});

describe('under a Content Security Policy that allows no inline style', () => {
  const headers = { 'content-security-policy': "default-src 'self'; script-src 'nonce-test'" };
  for (const [name, served] of Object.entries({
    'a List': servedList(ITEMS, { ...ACROSS, skipLinkText: '' }),
    "the adapter's list": adapterList(ITEMS),
  })) {
    it(`the pop-outs of ${name} open and close, and destroy() restores its styles`, async (t) => {
      const head = `<link rel="stylesheet" href="/site.css">${TAG}`;
      const html = servedPage([{ ...served, css: '' }], { head })
        .replace('<style></style>', '')
        .replaceAll('<script', '$& nonce="test"');
      const { page } = await visit(t, { pages: { '/': html, '/site.css': served.css }, headers });
      const popOutIs = (state) => page.waitForSelector('#Nav ul ul', { [state]: true });
      await page.focus('#Nav [aria-haspopup]');
      for (let round = 0; round < 2; round++) {
        await popOutIs('hidden');
        await page.keyboard.press('ArrowDown');
        await popOutIs('visible');
        await page.keyboard.press('Escape');
      }
      await page.evaluate('AspMenuUpgrade.upgradeMenus()[0].destroy()');
      await popOutIs('hidden');
      assert.deepEqual(page.problems, []);
    });
  }
});

describe('a closed page is the same to the pixel', () => {
  for (const [name, menus] of Object.entries({
    'a List and a Table': BOTH,
    "SharePoint's list": [sharePointList(siteItems())],
    "the adapter's list": [adapterList(siteItems())],
  })) {
    it(`with ${name}, in both patterns, and beside asp-menu.min.js`, async (t) => {
      const head = SCRIPT_TAG + upgradeTag('data-asp-upgrade="false"');
      const page = await open(
        t,
        servedPage(menus, { head, afterMenus: `<asp-menu></asp-menu>${TRAIL}` }),
      );
      const before = await page.screenshot();
      for (const pattern of ['menubar', 'disclosure']) {
        await page.evaluate(
          `void (menus = AspMenuUpgrade.upgradeMenus(document, { pattern: '${pattern}' }))`,
        );
        assert.equal((await upgradedIds(page)).length, menus.length);
        assert.ok(Buffer.compare(before, await page.screenshot()) === 0, pattern);
        await page.evaluate('menus.forEach((menu) => menu.destroy())');
      }
    });
  }
});

/** Runs in the page: refreshes the menu while it has focus and is open. */
async function refreshWhileOpen(served, rounds) {
  const panel = document.querySelector('form > div');
  for (let round = 0; round < rounds; round++) {
    const parent = panel.querySelector('[aria-haspopup]');
    parent.focus();
    parent.dispatchEvent(new MouseEvent('mouseover'));
    await new Promise((resolve) => (round % 20 ? resolve() : requestAnimationFrame(resolve)));
    await new Promise((resolve) => setTimeout(resolve));
    if (!panel.querySelector(':popover-open')) throw new Error('The menu did not open.');
    window.refreshPanel(panel, served);
  }
}

const REFRESHES = isSoak ? 200 : 20;

for (const mode of MODES) {
  it(`${REFRESHES} refreshes of a ${mode} leave no node, listener or stylesheet`, async (t) => {
    const served = SERVED[mode](siteItems());
    const page = await open(t, servedPage([served], { head: TAG }));
    await page.evaluate(refreshWhileOpen, served, 2);
    const before = await countsAfterCollection(page);
    await page.evaluate(refreshWhileOpen, served, REFRESHES);
    assert.deepEqual([await countsAfterCollection(page), page.problems], [before, []]);
  });
}
