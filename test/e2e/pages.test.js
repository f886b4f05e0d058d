import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { findItem, htmlPage, MODES, visit } from '../support/e2e.js';

const fixture = (name) => readFileSync(new URL(`../browser/fixtures/${name}`, import.meta.url));
const FILES = { '/Web.sitemap': fixture('shop.sitemap'), '/dot.svg': fixture('images/dot.svg') };
const XHTML_DOCTYPE =
  '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Transitional//EN" "http://www.w3.org/TR/xhtml1/DTD/xhtml1-transitional.dtd">';

const sitemapMenu = (mode, attributes = '', children = '') =>
  `<asp-menu src="Web.sitemap" rendering-mode="${mode}" ${attributes}>${children}</asp-menu>`;

async function hoverDownToSpades(page) {
  for (const text of ['Shop', 'Home & garden', 'Tools']) await (await findItem(page, text)).hover();
  return findItem(page, 'Spades');
}

/** The place and size of every item, relative to the first. */
function layoutOf(page) {
  return page.$$eval('[data-part~=item]', (items) => {
    const boxes = items.map((item) => item.getBoundingClientRect());
    return boxes.map(({ x, y, width, height }) =>
      [x - boxes[0].x, y - boxes[0].y, width, height].map(Math.round),
    );
  });
}

for (const mode of MODES) {
  describe(`a page with one script tag and a sitemap (${mode} mode)`, () => {
    const open = (t, { html = htmlPage(sitemapMenu(mode)), headers } = {}) =>
      visit(t, {
        headers,
        pages: { ...FILES, '/': html, '/Garden/Spades.aspx': 'Spades', '/Default.aspx': 'Shop' },
      });

    it('leads to a deep page by mouse', async (t) => {
      const { page, site } = await open(t);
      const link = await hoverDownToSpades(page);
      await Promise.all([page.waitForNavigation(), link.click()]);
      assert.equal(page.url(), site.url('/Garden/Spades.aspx'));
      assert.deepEqual(page.problems, []);
    });

    for (const key of ['Enter', 'Space']) {
      it(`navigates once on ${key}`, async (t) => {
        const { page, site } = await open(t);
        await (await findItem(page, 'Shop')).focus();
        for (const text of ['Home & garden', 'Tools', 'Spades']) {
          await page.keyboard.press('ArrowRight');
          await findItem(page, text);
        }
        await Promise.all([page.waitForNavigation(), page.keyboard.press(key)]);
        assert.equal(site.requests.filter((path) => path === '/Garden/Spades.aspx').length, 1);
      });
    }

    it('opens a linked parent on the first tap, and navigates on the second', async (t) => {
      const { page, site } = await open(t);
      const parent = await findItem(page, 'Shop');
      await parent.tap();
      await findItem(page, 'Contact');
      assert.equal(page.url(), site.url('/'));
      await Promise.all([page.waitForNavigation(), parent.tap()]);
      assert.equal(page.url(), site.url('/Default.aspx'));
    });

    const WAYS_TO_A_TAB = {
      'a middle click': (page, link) => link.click({ button: 'middle' }),
      'Ctrl-click': async (page, link) => {
        await page.keyboard.down(process.platform === 'darwin' ? 'Meta' : 'Control');
        await link.click();
      },
    };
    for (const [way, openInTab] of Object.entries(WAYS_TO_A_TAB)) {
      it(`opens a new tab on ${way}`, async (t) => {
        const { page, site } = await open(t);
        const url = site.url('/Garden/Spades.aspx');
        await openInTab(page, await hoverDownToSpades(page));
        await page.browserContext().waitForTarget((target) => target.url() === url);
        assert.equal(page.url(), site.url('/'));
      });
    }

    for (const policy of [
      "default-src 'self'",
      "default-src 'self'; require-trusted-types-for 'script'",
    ]) {
      it(`is styled, with no violation, under ${policy}`, async (t) => {
        const style =
          '<asp-menu-style name="dynamic-menu-item" back-color="Wheat"></asp-menu-style>';
        const attributes =
          'width="200" static-top-separator-image-url="~/dot.svg" dynamic-vertical-offset="4"';
        const html = htmlPage(sitemapMenu(mode, attributes, style));
        const strict = await open(t, { html, headers: { 'content-security-policy': policy } });
        const link = await hoverDownToSpades(strict.page);
        const background = await link.evaluate((item) => getComputedStyle(item).backgroundColor);
        assert.equal(background, 'rgb(245, 222, 179)');
        const layout = await layoutOf(strict.page);
        // Chromium reports each violation as a console error.
        assert.deepEqual(strict.page.problems, []);

        const lax = await open(t, { html });
        await hoverDownToSpades(lax.page);
        assert.deepEqual(layout, await layoutOf(lax.page));
      });
    }

    for (const [name, doctype] of [
      ['an XHTML 1.0 doctype', XHTML_DOCTYPE],
      ['no doctype', ''],
    ]) {
      it(`looks and works the same under ${name}`, async (t) => {
        const body = `<div style="font: italic 22px serif">${sitemapMenu(mode)}</div>`;
        const standard = await open(t, { html: htmlPage(body) });
        await hoverDownToSpades(standard.page);
        const expected = await layoutOf(standard.page);

        const { page, site } = await open(t, { html: htmlPage(body, { doctype }) });
        const link = await hoverDownToSpades(page);
        assert.deepEqual(await layoutOf(page), expected);
        await Promise.all([page.waitForNavigation(), link.click()]);
        assert.equal(page.url(), site.url('/Garden/Spades.aspx'));
      });
    }

    it('shows all child elements when the script runs before they are parsed', async (t) => {
      const [head, tail] = htmlPage(
        `<asp-menu rendering-mode="${mode}"><asp-menu-item text="Early"></asp-menu-item>|<asp-menu-item text="Late"></asp-menu-item></asp-menu>`,
      ).split('|');
      let stream;
      const pages = {
        '/': (request, response) => {
          stream = response.setHeader('content-type', 'text/html');
          stream.write(`${head}<img src="/parsed">`);
        },
        '/parsed': (request, response) => {
          response.end();
          stream.end(tail);
        },
      };
      const { page } = await visit(t, { pages });
      await findItem(page, 'Late');
      const texts = await page.$$eval('[data-part~=item]', (items) =>
        items.map((item) => item.textContent.trim()),
      );
      assert.deepEqual(texts, ['Early', 'Late']);
    });

    it('skips the menu without leaving the page under <base href>', async (t) => {
      const html = htmlPage(
        `<base href="/elsewhere/">${sitemapMenu(mode).replace('Web', '/Web')}<button>After</button>`,
      );
      const { page, site } = await open(t, { html });
      await findItem(page, 'Shop');
      for (const key of ['Tab', 'Enter', 'Tab']) await page.keyboard.press(key);
      assert.equal(await page.evaluate(() => document.activeElement.textContent), 'After');
      assert.equal(page.url(), site.url('/'));
    });
  });
}

it('a menu whose items are still being parsed is drawn once, before the next script runs', async (t) => {
  const texts = Array.from({ length: 30 }, (_, index) => `Item ${index}`);
  const items = texts.map((text) => `<asp-menu-item text="${text}"></asp-menu-item>`).join('');
  const body = `<script>
      const drawn = [];
      AspMenu.configure({ staticItemTemplate: ({ text }) => void drawn.push(text) });
    </script>
    <header><asp-menu>${items}</asp-menu></header><script>
      window.seen = { drawn: [...drawn], rows: document.querySelectorAll('[data-part=item]').length };
    </script>`;
  const { page } = await visit(t, { pages: { '/': htmlPage(body) } });
  assert.deepEqual(await page.evaluate('seen'), { drawn: texts, rows: texts.length });
});
