import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import axe from 'axe-core';
import { findItem, MODES, SCRIPT_TAG, serve, visit } from '../support/e2e.js';
import { siteItems } from '../support/page/items.js';
import { SERVED, servedList, servedTable } from '../support/served/markup.js';
import { servedPage, upgradeTag } from '../support/served/page.js';
import { Phone, PHONE } from '../support/served/phone.js';

const ACROSS = { orientation: 'horizontal' };
const TAG = upgradeTag('data-asp-phone="drawer"');
const META = '<meta name="viewport" content="width=device-width, initial-scale=1">';
const FIXED_WIDTH = '<style>form { width: 960px; height: 3000px }</style>';
const LIST = servedList(siteItems(), ACROSS);
const PHONE_FILE = '/dist/asp-menu.phone.min.js';

async function open(t, menus, head, { pages, ...options } = {}) {
  const html = servedPage(menus, { head });
  const { page, site } = await visit(t, {
    pages: { '/': html, ...pages },
    viewport: PHONE,
    ...options,
  });
  return { page, site, phone: new Phone(page) };
}

const showsServedMenu = (page) => page.$eval('#Nav', (root) => root.checkVisibility());
const postBacksOf = (page) => page.evaluate(() => window.postBacks.map(({ argument }) => argument));
const refresh = (answer) => window.refreshPanel(document.querySelector('form > div'), answer);
const styleOf = (handle, name) =>
  handle.evaluate((element, key) => getComputedStyle(element)[key], name);

function assertNear(actual, expected) {
  for (const [name, value] of Object.entries(expected)) {
    assert.ok(Math.abs(actual[name] - value) <= 2, `${name} is ${actual[name]}, not ${value}`);
  }
}

describe('data-asp-phone="drawer" on a page with a viewport meta', () => {
  for (const mode of MODES) {
    it(`replaces a ${mode} with a button, posts back once, and follows a refresh`, async (t) => {
      const { page, phone } = await open(t, [SERVED[mode](siteItems(), ACROSS)], META + TAG);
      assertNear(await phone.boxOf('Menu'), { left: 12, top: 12 });
      assert.equal(await showsServedMenu(page), false);
      await phone.tap('Menu', 'Music', 'Jazz');
      await page.evaluate(refresh, SERVED[mode]([{ text: 'Sign out' }]));
      await page.waitForSelector('asp-menu-phone >>> .menu-button:focus');
      await phone.tap('Menu', 'Sign out');
      assert.deepEqual([await postBacksOf(page), page.problems], [['Music\\Jazz', 'Sign out'], []]);
    });
  }

  it('is fetched only in a narrow window, and gives the menu back in a wide one', async (t) => {
    const wide = { width: 1000, height: 700 };
    const { page, site, phone } = await open(t, [LIST], META + TAG, { viewport: wide });
    assert.ok(!site.requests.includes(PHONE_FILE));
    await page.setViewport({ ...wide, width: 600 });
    await (await phone.control('Menu')).click();
    await phone.control('Close');
    await page.setViewport(wide);
    await (await findItem(page, 'Music')).hover();
    await findItem(page, 'Jazz');
    assert.deepEqual(await page.$eval('body', ({ style }) => style.cssText), '');
    assert.equal(await page.$('asp-menu-phone'), null);
  });

  it('gives the menu back on destroy()', async (t) => {
    const { page, phone } = await open(t, [LIST], META + TAG);
    await phone.control('Menu');
    await page.evaluate('AspMenuUpgrade.upgradeMenus()[0].destroy()');
    assert.deepEqual([await showsServedMenu(page), await page.$('asp-menu-phone')], [true, null]);
  });

  it('leaves the served menu, and says why, when its file is missing', async (t) => {
    const pages = { [PHONE_FILE]: { status: 404, body: '' } };
    const { page } = await open(t, [LIST], META + TAG, { pages });
    await (await findItem(page, 'Music')).tap();
    await findItem(page, 'Jazz');
    assert.match(page.problems.at(-1), /drawer for phones did not load.*asp-menu\.phone\.min\.js/);
  });
});

describe('data-asp-phone="drawer" on a page that a phone shows zoomed out', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`pins a button, which like the drawer has its real size at any zoom (${dir})`, async (t) => {
      const head = `<script>document.dir = '${dir}'</script>${FIXED_WIDTH}${TAG}`;
      const { page, phone } = await open(t, [LIST], head);
      for (const isZoomedIn of [false, true]) {
        if (isZoomedIn) await phone.zoomIn();
        const corner = dir === 'ltr' ? { right: 363 } : { left: 12 };
        assertNear(await phone.boxOf('Menu'), { ...corner, bottom: 655, height: 48 });
        await phone.tap('Menu');
        const side = dir === 'ltr' ? { left: 0 } : { right: 375 };
        assertNear(await phone.drawerBox(), { ...side, top: 0, width: 327, height: 667 });
        assertNear(await phone.boxOf('Home'), { height: 44 });
        await phone.tap('Close');
      }
      assert.ok((await page.evaluate('visualViewport.scale')) > 1);
      assert.deepEqual([await showsServedMenu(page), page.problems], [true, []]);
    });
  }

  it('hides the button while the page scrolls', async (t) => {
    const { page, phone } = await open(t, [LIST], FIXED_WIDTH + TAG);
    const opacity = await (
      await phone.control('Menu')
    ).evaluate(async (button) => {
      scrollBy(0, 200);
      await new Promise((resolve) => addEventListener('scroll', resolve));
      return getComputedStyle(button).opacity;
    });
    assert.equal(opacity, '0');
    await phone.tap('Menu', 'Music', 'Jazz');
    assert.deepEqual(await postBacksOf(page), ['Music\\Jazz']);
  });
});

describe('the drawer for phones', () => {
  it('holds each menu that asks for it under its label, and passes axe', async (t) => {
    const menu = (id, attributes) =>
      servedTable([{ text: `${id} item` }], { id, rootAttributes: attributes });
    const menus = [
      menu('Top', 'data-asp-label="Site"'),
      menu('Side', 'data-asp-label="Section"'),
      menu('Nav', 'data-asp-phone="none"'),
    ];
    const { page, phone } = await open(t, menus, META + TAG);
    await phone.tap('Menu');
    assert.deepEqual(await phone.texts(), ['Site', 'Top item', 'Section', 'Side item']);
    assert.equal(await showsServedMenu(page), true);
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run('asp-menu-phone'));
    assert.deepEqual(violations, []);
  });

  it("takes the site's variables and none of its rules, and leaves out an item that those hide", async (t) => {
    const css = `<style>
      :root { font-size: 8px; --asp-menu-bar-color: rgb(0, 0, 128) }
      form * { color: white !important; text-transform: uppercase !important; opacity: 0.5 !important }
      #Nav [href="/home"] { display: none }
    </style>`;
    const { phone } = await open(t, [LIST], META + css + TAG);
    await phone.tap('Menu');
    assert.deepEqual(await phone.texts(), ['Music', 'Movies', 'Archive', 'Help']);
    const item = await phone.control('Help');
    assert.equal(await styleOf(item, 'color'), 'rgb(0, 0, 128)');
    assert.equal(await styleOf(item, 'textTransform'), 'none');
  });

  it('raises one menu-item-click on the served menu, which can cancel it', async (t) => {
    const { page, phone } = await open(t, [LIST], META + TAG);
    await page.evaluate(() => {
      window.clicks = [];
      document.addEventListener('menu-item-click', (event) => {
        window.clicks.push(`${event.target.id} ${event.detail.valuePath}`);
        event.preventDefault();
      });
    });
    await phone.tap('Menu', 'Home', 'Menu', 'Music', 'Jazz');
    assert.deepEqual(await page.evaluate('clicks'), ['Nav Home', 'Nav Music/Jazz']);
    assert.deepEqual(await postBacksOf(page), []);
  });

  it("marks the server's selected link as the current page behind a rewritten URL", async (t) => {
    const children = [{ text: 'Tea', navigateUrl: '/tea.aspx', selected: true }];
    const { phone } = await open(t, [servedList([{ text: 'Shop', children }])], META + TAG);
    await phone.tap('Menu');
    assert.equal(await (await phone.control('Tea')).evaluate((link) => link.ariaCurrent), 'page');
  });

  it('loads from another origin, under a policy that needs a nonce', async (t) => {
    const files = await serve();
    t.after(() => files.close());
    const links = servedList([{ text: 'Home', navigateUrl: '/home' }], { skipLinkText: '' });
    const html = servedPage([links], { head: TAG.replace('/dist', files.url('/dist')) })
      .replace(/<style>.*?<\/style>/s, '')
      .replaceAll('<script', '$& nonce="test"');
    const headers = { 'content-security-policy': "default-src 'self'; script-src 'nonce-test'" };
    const { page, phone } = await open(t, [], '', { pages: { '/': html }, headers });
    await phone.tap('Menu');
    assert.deepEqual([await phone.texts(), page.problems], [['Home'], []]);
  });

  it('leaves <asp-menu> to a script that loads later', async (t) => {
    const { page, phone } = await open(t, [LIST], META + TAG);
    await phone.control('Menu');
    await page.addScriptTag({ url: '/dist/asp-menu.min.js' });
    await page.$eval('form', (form) =>
      form.insertAdjacentHTML(
        'beforeend',
        '<asp-menu><asp-menu-item text="Own"></asp-menu-item></asp-menu>',
      ),
    );
    await findItem(page, 'Own');
    assert.deepEqual(page.problems, []);
  });
});

describe('an <asp-menu> drawer that readMenu fills', () => {
  const withDrawer = (served) => `${META}
    <style>
      @media (width < 48rem) { #WideMenu { display: none } }
      #Bar a, #Bar button { color: white }
    </style>
    <div id="Bar">
      <div id="WideMenu">${served}</div>
      <asp-menu id="PhoneMenu" label="Main" overflow="drawer" collapse-below="md"></asp-menu>
    </div>
    ${SCRIPT_TAG}${upgradeTag()}
    <script>
      function fillPhoneMenu() {
        PhoneMenu.items = AspMenuUpgrade.readMenu(WideMenu).items;
      }
      addEventListener('DOMContentLoaded', () => {
        fillPhoneMenu();
        Sys.WebForms.PageRequestManager.getInstance().add_pageLoaded(fillPhoneMenu);
      });
    </script>`;

  async function clickThrough(page, ...texts) {
    await (await page.waitForSelector('#PhoneMenu .menu-button', { visible: true })).click();
    for (const text of texts) await (await findItem(page, text)).click();
  }

  for (const mode of MODES) {
    it(`shows a ${mode}'s items legibly, posts back once, and follows a refresh`, async (t) => {
      const served = SERVED[mode](siteItems(), ACROSS);
      const { page } = await open(t, [{ ...served, html: withDrawer(served.html) }], '');
      await clickThrough(page, 'Music');
      await page.evaluate(axe.source);
      const contrast = () => window.axe.run('#PhoneMenu dialog', { runOnly: 'color-contrast' });
      const { violations, incomplete } = await page.evaluate(contrast);
      assert.deepEqual([violations, incomplete], [[], []]);
      await (await findItem(page, 'Jazz')).click();

      await page.evaluate(
        (answer) => window.refreshPanel(window.WideMenu, answer),
        SERVED[mode]([{ text: 'Sign out' }]),
      );
      await clickThrough(page, 'Sign out');
      assert.deepEqual([await postBacksOf(page), page.problems], [['Music\\Jazz', 'Sign out'], []]);
    });
  }
});
