import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { after, it } from 'node:test';
import { findItem } from '../support/e2e.js';
import { expectTexts, itemsOf, newStrictPage, press } from './app.js';
import {
  expectFocusToStay,
  layoutShifts,
  openBeforeScripts,
  untilHydrated,
  VIEW,
} from './hydration.js';

const HOST = '127.0.0.1';
const WINDOWS = { desktop: { width: 1280, height: 800 }, phone: { width: 360, height: 640 } };
const CURRENT = `${itemsOf('Main')}[aria-current=page]`;

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs an app's production server until the tests end, and gives its origin once it says `ready`. */
export async function startServer(folder, { script, flags = [], ready }, variables = {}) {
  const PORT = await freePort();
  const env = { ...process.env, ...variables, HOST, PORT };
  const server = spawn(process.execPath, [script, ...flags], { cwd: folder, env });
  after(() => server.kill());
  let output = '';
  await new Promise((resolve, reject) => {
    const hear = (text) => ready.test((output += text)) && resolve();
    server.stdout.on('data', hear);
    server.stderr.on('data', hear);
    server.on('exit', () => reject(new Error(`${script} ended:\n${output}`)));
  });
  return `http://${HOST}:${PORT}`;
}

/** What the header of a site must do, whichever framework renders it. */
export function testSiteHeader(origin) {
  const inBrowser = (title, test, viewport = WINDOWS.desktop) =>
    it(title, async (t) => {
      const page = await newStrictPage(t, viewport);
      await test(page);
      assert.deepEqual(page.problems, []);
    });

  /** Returns a check that the browser has loaded no page since. */
  async function arrive(page, path) {
    await page.goto(origin + path);
    await untilHydrated(page);
    const start = await page.evaluate('performance.timeOrigin');
    return async () => assert.equal(await page.evaluate('performance.timeOrigin'), start);
  }

  inBrowser('has its links in the HTML, which work with script off', async (page) => {
    await page.setJavaScriptEnabled(false);
    await page.goto(`${origin}/docs`);
    const paths = await page.$$eval('header asp-menu a[href]', (links) =>
      links.map(({ pathname }) => pathname).join(' '),
    );
    assert.equal(paths, '/editor /preview /deploy /domains /logs /alerts /pricing /docs /join');
    assert.equal(await page.$eval('asp-menu [aria-current=page]', (link) => link.text), 'Docs');
    await page.hover('asp-menu li');
    await Promise.all([page.waitForNavigation(), page.click('a[href="/editor"]')]);
    assert.equal(await page.$eval('h1', (heading) => heading.textContent), '/editor');
  });

  for (const [name, viewport] of Object.entries(WINDOWS)) {
    inBrowser(
      `hydrates on a ${name} with a silent console and no layout shift`,
      async (page) => {
        const runScripts = await openBeforeScripts(page, `${origin}/docs`);
        const tops = () =>
          page.$$eval('h1, small', (all) => all.map((each) => each.getBoundingClientRect().top));
        const before = await tops();
        await runScripts();
        assert.deepEqual(await tops(), before);
        assert.deepEqual(await layoutShifts(page), []);
      },
      viewport,
    );
  }

  for (const href of ['/pricing', '/deploy']) {
    inBrowser(`keeps focus on the link to ${href} through hydration`, async (page) => {
      await expectFocusToStay(page, await openBeforeScripts(page, origin), href);
    });
  }

  inBrowser('navigates with no page load, and marks the route, after Back too', async (page) => {
    const expectNoLoad = await arrive(page, '/docs');
    await expectTexts(page, CURRENT, ['Docs']);
    await (await findItem(page, 'Pricing')).click();
    await expectTexts(page, 'h1', ['/pricing']);
    await expectTexts(page, CURRENT, ['Pricing']);
    await (await findItem(page, 'Products')).hover();
    await page.locator(`${VIEW} a[href="/logs"]`).click();
    await expectTexts(page, 'h1', ['/logs']);
    await expectTexts(page, `${itemsOf('Main')}.child-selected`, ['Products']);
    await page.goBack();
    await expectTexts(page, 'h1', ['/pricing']);
    await expectTexts(page, CURRENT, ['Pricing']);
    await expectNoLoad();
  });

  inBrowser('lets Tailwind style an item', async (page) => {
    await arrive(page, '/');
    const docs = await findItem(page, 'Docs');
    assert.equal(await docs.evaluate((link) => getComputedStyle(link).paddingLeft), '24px');
  });

  inBrowser("takes the router's link in a footer's item as that item's link", async (page) => {
    const runScripts = await openBeforeScripts(page, origin);
    await expectTexts(page, '[label=Footer] li a', ['Company', 'Careers', 'Contact']);
    await expectFocusToStay(page, runScripts, '/careers');
    await expectTexts(page, itemsOf('Footer'), ['Company', 'Careers', 'Contact']);
    const start = await page.evaluate('performance.timeOrigin');
    await page.keyboard.press('Enter');
    await expectTexts(page, 'h1', ['/careers']);
    assert.equal(await page.evaluate('performance.timeOrigin'), start);
  });

  inBrowser('has icons beside their text, before and after hydration', async (page) => {
    const boxes = (root) =>
      page.$$eval(`${root} a:is([href='/pricing'], [href='/contact'])`, (links) =>
        links.map((link) => {
          const [row, icon] = [link, link.querySelector('svg')].map((each) =>
            each.getBoundingClientRect(),
          );
          const offCenter = (icon.top + icon.bottom - row.top - row.bottom) / 2;
          return [row.width, row.height, icon.left, Math.abs(offCenter)].map(Math.round);
        }),
      );
    const runScripts = await openBeforeScripts(page, origin);
    const served = await boxes('asp-menu');
    assert.deepEqual(
      served.map((box) => box.at(-1)),
      [0, 0],
    );
    await runScripts();
    await page.waitForSelector(`[label=Footer] ${VIEW} svg`);
    assert.deepEqual(await boxes(VIEW), served);
  });

  inBrowser("has a live panel, in which the router's own link works", async (page) => {
    const expectNoLoad = await arrive(page, '/');
    await (await findItem(page, 'Sign in')).focus();
    await page.keyboard.press('Enter');
    await page.waitForSelector(`${VIEW} input:focus`);
    await page.keyboard.type('Ada');
    await expectTexts(page, 'output', ['Hello Ada']);
    const overhang = await page.$eval(
      '[data-part=popout]',
      (panel) => panel.getBoundingClientRect().right - innerWidth,
    );
    assert.ok(overhang <= 0, `the panel is ${overhang}px off the screen`);
    await page.locator(`${VIEW} a[href="/join"]`).click();
    await expectTexts(page, 'h1', ['/join']);
    await page.waitForSelector('output', { hidden: true });
    await expectNoLoad();
  });

  inBrowser(
    'navigates from the drawer on a phone',
    async (page) => {
      const expectNoLoad = await arrive(page, '/');
      await press(page, 'Menu');
      await (await findItem(page, 'Docs')).click();
      await expectTexts(page, 'h1', ['/docs']);
      await page.waitForSelector('dialog[open]', { hidden: true });
      await expectNoLoad();
    },
    WINDOWS.phone,
  );
}

/** `start` runs the site under the base path `/shop`, and gives its origin. */
export function testBasePath(start) {
  it('links and routes under a base path, and marks the page', async (t) => {
    const origin = await start();
    const page = await newStrictPage(t, WINDOWS.desktop);
    const runScripts = await openBeforeScripts(page, `${origin}/shop/docs`);
    await expectTexts(page, 'header a[href="/shop/docs"][aria-current=page]', ['Docs']);
    await expectTexts(page, 'a[href="/shop/careers"]', ['Careers']);
    await runScripts();
    await (await findItem(page, 'Pricing')).click();
    await expectTexts(page, 'h1', ['/pricing']);
    await expectTexts(page, CURRENT, ['Pricing']);
    assert.equal(page.url(), `${origin}/shop/pricing`);
    await (await findItem(page, 'Company')).hover();
    await (await findItem(page, 'Careers')).click();
    await expectTexts(page, 'h1', ['/careers']);
    assert.equal(page.url(), `${origin}/shop/careers`);
    assert.deepEqual(page.problems, []);
  });
}
