import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { renderToString } from '../../dist/server.js';
import { htmlPage, MODES, newPage, ROOT, serve } from '../support/e2e.js';

const link = (text, ...children) => ({ text, navigateUrl: `/${text}`, children });
const ITEMS = [
  link('Home'),
  { text: 'Music', children: [link('Jazz'), link('Rock', link('Punk'), link('Metal'))] },
  link('Movies', link('Drama')),
  { ...link('Archive'), disabled: true },
  { type: 'separator' },
  { ...link('Help'), imageUrl: '/icon.svg' },
];
const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"><circle cx="8" cy="8" r="7"/></svg>';
const HEAD =
  '<link rel="stylesheet" href="/styles/base.css"><link rel="stylesheet" href="/styles/themes/classic.css">';

async function open(t, menu, { hasScript = true, viewport } = {}) {
  const body = `${menu}<main><h1>Records</h1><p>${'All that we have in stock. '.repeat(200)}</main>`;
  const site = await serve({
    pages: { '/': htmlPage(body, { head: HEAD }), '/icon.svg': ICON, '/Punk': 'Punk' },
    directories: { '/styles/': `${ROOT}/styles` },
  });
  t.after(() => site.close());
  const page = await newPage(t, viewport);
  await page.setJavaScriptEnabled(hasScript);
  await page.goto(site.url());
  return page;
}

async function upgrade(page) {
  await page.addScriptTag({ url: '/dist/asp-menu.min.js' });
  await page.evaluate(async () => {
    await document.querySelector('asp-menu').updateComplete;
    await Promise.all([...document.images].map((image) => image.decode()));
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
}

/** The links that a user can see and click, each with its box and look. */
function visibleLinks(page) {
  return page.$$eval('asp-menu :is(a, [data-part=item])', (links) =>
    links.flatMap((link) => {
      const { x, y, height, ...own } = link.getBoundingClientRect().toJSON();
      const toggle = link.parentElement.querySelector(':scope > [data-part=toggle]');
      const width = own.width + (toggle?.getBoundingClientRect().width ?? 0);
      if (!link.contains(document.elementFromPoint(x + width / 2, y + height / 2))) return [];
      const { color, background, font } = getComputedStyle(link);
      const text = link.textContent;
      return { text, box: [x, y, width, height], look: { color, background, font } };
    }),
  );
}

const visibleTexts = async (page) => (await visibleLinks(page)).map(({ text }) => text).join(' ');
const focusedText = (page) => page.evaluate(() => document.activeElement.textContent);

async function hover(page, text) {
  const [x, y, width, height] = (await visibleLinks(page)).find((each) => each.text === text).box;
  await page.mouse.move(x + width / 2, y + height / 2);
}

describe('a list with no script', () => {
  for (const options of [{}, { orientation: 'horizontal' }, { dir: 'rtl', theme: 'none' }]) {
    const menu = renderToString(ITEMS, options);

    it(`opens on hover, and its links work (${JSON.stringify(options)})`, async (t) => {
      const page = await open(t, menu, { hasScript: false });
      await page.mouse.move(400, 500);
      assert.equal(await visibleTexts(page), 'Home Music Movies Archive Help');
      for (const text of ['Music', 'Rock', 'Punk']) await hover(page, text);
      assert.match(await visibleTexts(page), /Music Jazz Rock Punk Metal/);
      await Promise.all([page.waitForNavigation(), page.mouse.down().then(() => page.mouse.up())]);
      assert.match(page.url(), /\/Punk$/);
    });

    it(`shows every link that Tab visits, both ways (${JSON.stringify(options)})`, async (t) => {
      const page = await open(t, menu, { hasScript: false });
      async function expectTabs(texts) {
        for (const text of texts) {
          await page.keyboard.press('Tab');
          assert.equal(await focusedText(page), text);
          assert.match(await visibleTexts(page), new RegExp(text));
        }
      }
      const order = 'Home Jazz Rock Punk Metal Movies Drama Help'.split(' ');
      await expectTabs(order);
      await page.keyboard.down('Shift');
      await expectTabs(order.reverse().slice(1));
    });
  }

  for (const orientation of ['horizontal', 'vertical']) {
    it(`needs no sideways scrolling on a phone (${orientation})`, async (t) => {
      const menu = renderToString(ITEMS, { orientation });
      const page = await open(t, menu, { hasScript: false, viewport: { width: 320, height: 600 } });
      for (let stop = 0; stop < 8; stop++) {
        await page.keyboard.press('Tab');
        const overflow = await page.$eval('html', (html) => html.scrollWidth - html.clientWidth);
        assert.equal(overflow, 0, await focusedText(page));
      }
    });
  }
});

describe('the upgrade', () => {
  const horizontal = { orientation: 'horizontal' };
  const menus = [
    {},
    horizontal,
    { ...horizontal, renderingMode: 'table' },
    { renderingMode: 'table' },
    { ...horizontal, dir: 'rtl', currentUrl: '/Home' },
    { ...horizontal, theme: 'classic' },
    { ...horizontal, theme: 'none' },
    { theme: 'none' },
    { ...horizontal, pattern: 'disclosure' },
    { ...horizontal, staticDisplayLevels: 2 },
    { staticDisplayLevels: 3 },
    { submenuLayout: 'inline' },
    { submenuLayout: 'inline', currentUrl: '/Jazz' },
  ];
  for (const options of menus) {
    it(`moves nothing (${JSON.stringify(options)})`, async (t) => {
      const page = await open(t, renderToString(ITEMS, options));
      await page.mouse.move(400, 590);
      const pageTop = () => page.$eval('main', (main) => main.getBoundingClientRect().top);
      const [before, top] = [await visibleLinks(page), await pageTop()];
      await page.evaluate(() => {
        window.shift = 0;
        new PerformanceObserver((list) => {
          for (const { value } of list.getEntries()) window.shift += value;
        }).observe({ type: 'layout-shift' });
      });
      await upgrade(page);

      assert.ok((await page.evaluate(() => window.shift)) < 0.01);
      assert.ok(
        Math.abs((await pageTop()) - top) < 1,
        `the page moved from ${top} to ${await pageTop()}`,
      );
      // The list's links are replaced, not moved, so the browser's score does not cover them.
      const after = await visibleLinks(page);
      assert.ok(after.length >= 5);
      assert.equal(after.length, before.length);
      for (const { text, box, look } of after) {
        const old = before.find((each) => each.text === text);
        assert.ok(
          old.box.every((edge, index) => Math.abs(edge - box[index]) < 1),
          `${text}: ${old.box} became ${box}`,
        );
        assert.deepEqual(old.look, look, text);
      }
    });
  }

  for (const renderingMode of MODES) {
    for (const [text, tabs] of Object.entries({ Home: 1, Punk: 4 })) {
      it(`keeps focus on ${text} (${renderingMode} mode)`, async (t) => {
        const page = await open(t, renderToString(ITEMS, { ...horizontal, renderingMode }));
        for (let tab = 0; tab < tabs; tab++) await page.keyboard.press('Tab');
        await upgrade(page);
        assert.equal(await focusedText(page), text);
        assert.equal(await page.evaluate(() => document.activeElement.role), 'menuitem');
        assert.deepEqual(page.problems, []);
      });
    }
  }
});
