import assert from 'node:assert/strict';
import { it } from 'node:test';
import { findItem } from '../support/e2e.js';
import { run } from '../support/npm.js';
import {
  checkWithEdit,
  expectTexts,
  itemsOf,
  newStrictPage,
  openApp,
  press,
  serveApp,
} from './app.js';
import { expectFocusToStay, layoutShifts, openBeforeScripts } from './hydration.js';

const MAIN = itemsOf('Main');
const PLAYLIST = itemsOf('Playlist');
const CURRENT = `${MAIN}[aria-current=page]`;

/** An edit that the type checker must refuse, and what it must then say. */
export const wrongOrientation = (file) => ({
  file,
  from: '"horizontal"',
  to: '"sideways"',
  error: /sideways/,
});

export async function expectLoopToWork(page) {
  await expectTexts(page, PLAYLIST, ['So What', 'Naima', 'Footprints']);
  await press(page, 'Reverse');
  await expectTexts(page, PLAYLIST, ['Footprints', 'Naima', 'So What']);
  await press(page, 'Empty');
  await expectTexts(page, PLAYLIST, []);
  await press(page, 'Refill');
  await expectTexts(page, PLAYLIST, ['So What', 'Naima', 'Footprints']);
}

async function expectRoutingToWork(page, site) {
  await expectTexts(page, CURRENT, ['Home']);
  await (await findItem(page, 'Music')).hover();
  await (await findItem(page, 'Jazz')).click();
  await expectTexts(page, 'h1', ['/jazz']);
  assert.equal(page.url(), site.url('/jazz'));
  assert.ok(!site.requests.includes('/jazz'), 'the browser loaded the page');
}

/** Returns an `it` whose test gets the open app, and must leave its console silent. */
export const browserTests = (app) => (title, test, options) =>
  it(title, async (t) => {
    const { page, site } = await openApp(t, app, options);
    await test(page, site);
    assert.deepEqual(page.problems, []);
  });

/** `render` gives the app's page as its server renders it. */
export function testServerHtml(app, render) {
  async function openServed(t) {
    const site = await serveApp(t, app, render());
    const page = await newStrictPage(t, { width: 800, height: 1200 });
    return { page, site, runScripts: await openBeforeScripts(page, site.url('/')) };
  }

  it('renders its links on a server, and hydrates with no warning or shift', async (t) => {
    const { page, site, runScripts } = await openServed(t);
    await expectTexts(page, '[label=Main] a[href]', ['Home', 'Jazz']);
    await expectTexts(page, '[label=Main] a[aria-current=page]', ['Home']);
    await runScripts();
    assert.deepEqual(await layoutShifts(page), []);
    await expectRoutingToWork(page, site);
    await page.goBack();
    await expectTexts(page, CURRENT, ['Home']);
    assert.deepEqual(page.problems, []);
  });

  it('keeps focus on a link through hydration', async (t) => {
    const { page, runScripts } = await openServed(t);
    await expectFocusToStay(page, runScripts, '/jazz');
  });
}

/** The app's router takes its base path from the page's `<base>`. */
export function testBasePath(app) {
  const route = async (page, site) => {
    await (await findItem(page, 'Music')).hover();
    const jazz = await findItem(page, 'Jazz');
    assert.equal(await jazz.evaluate(({ pathname }) => pathname), '/shop/jazz');
    await jazz.click();
    await expectTexts(page, 'h1', ['/jazz']);
    assert.equal(page.url(), site.url('/shop/jazz'));
    await expectTexts(page, `${MAIN}.child-selected`, ['Music']);
  };
  browserTests(app)('routes under a base path, and marks the page', route, { path: '/shop/' });
}

export function testLivePanel(app) {
  browserTests(app)('has a live panel, which keeps its state while closed', async (page) => {
    const open = async () => {
      await (await findItem(page, 'Likes')).focus();
      await page.keyboard.press('Enter');
      await page.waitForSelector('[data-part=panel] button:focus');
    };
    await open();
    await press(page, 'Hearts 0');
    await expectTexts(page, '[data-part=panel] button', ['Hearts 1']);
    await page.keyboard.press('Escape');
    await page.waitForSelector('[data-part=panel]', { hidden: true });
    await open();
    await page.keyboard.press('Space');
    await expectTexts(page, '[data-part=panel] button', ['Hearts 2']);
  });
}

/** `file` has a pop-up for the button "Actions". */
export function testPopup(app, file, options) {
  it("has a mistake in a pop-up's placement caught by the type checker", async () => {
    const mistake = { file, from: '"bottom-end"', to: '"beneath"' };
    await assert.rejects(checkWithEdit(app, mistake), /beneath/);
  });

  const choose = async (page) => {
    await press(page, 'Actions');
    await (await findItem(page, 'Delete')).click();
    await expectTexts(page, 'output', ['Delete']);
  };
  browserTests(app)('opens a pop-up from a button, and hears the choice', choose, options);
}

/** `file` has a breadcrumb for the items of the main menu. */
export function testBreadcrumb(app, file) {
  it("has a mistake in a breadcrumb's direction caught by the type checker", async () => {
    const mistake = { file, from: '"root-to-current"', to: '"upward"' };
    await assert.rejects(checkWithEdit(app, mistake), /upward/);
  });

  browserTests(app)('has a breadcrumb that follows the router', async (page, site) => {
    await expectRoutingToWork(page, site);
    await expectTexts(page, 'nav[aria-label=Breadcrumb] li', ['Music', 'Jazz']);
  });
}

/** What every framework's app must do. `app` is its folder. */
export function testApp(app, mistake) {
  it('type-checks', async () => {
    await assert.doesNotReject(run('npm run check', app));
  });

  it('has a mistake in its template caught by the type checker', async () => {
    await assert.rejects(checkWithEdit(app, mistake), mistake.error);
  });

  const inBrowser = browserTests(app);

  inBrowser('shows the items of its state as they change', async (page) => {
    await expectTexts(page, MAIN, ['Home', 'Music']);
    await press(page, 'Add');
    await expectTexts(page, MAIN, ['Home', 'Music', 'About']);
  });

  inBrowser('follows a loop that reorders, empties and refills', expectLoopToWork);

  inBrowser('follows a boolean bound to an item', async (page) => {
    await expectTexts(page, `${PLAYLIST}[aria-disabled=true]`, ['So What']);
    await press(page, 'Skip');
    await expectTexts(page, `${PLAYLIST}[aria-disabled=true]`, ['Naima']);
  });

  inBrowser(
    'routes a click without a page load, and marks the current page',
    async (page, site) => {
      await expectRoutingToWork(page, site);
      await expectTexts(page, `${MAIN}.child-selected`, ['Music']);
      await expectTexts(page, `${CURRENT}.static`, []);
      await page.goBack();
      await expectTexts(page, CURRENT, ['Home']);
    },
  );

  inBrowser(
    'marks the page that the user arrives at',
    (page) => expectTexts(page, `${MAIN}.child-selected`, ['Music']),
    { path: '/jazz' },
  );
}
