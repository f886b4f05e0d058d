import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findItem, htmlPage, MODES, SCRIPT_TAG, visit } from '../support/e2e.js';

const PHONE = { width: 320, height: 568, deviceScaleFactor: 1, mobile: true };
const HEAD = `<meta name="viewport" content="width=device-width">${SCRIPT_TAG}`;

const item = (text, children = '') => `<asp-menu-item text="${text}">${children}</asp-menu-item>`;
const ITEMS = `
  <asp-menu-item text="A" navigate-url="/a">${item('B')}</asp-menu-item>
  ${['Garden', 'Kitchen', 'Lighting'].map((text) => item(text)).join('')}
  ${item('Furniture', item('Chairs', item('Stools')))}`;

/** Runs in the page. A link's arrow is a target of its own, as it opens and does not follow. */
function smallTargets() {
  const targets = document.querySelectorAll(
    '[data-part=item], [data-part=toggle], .menu-button, [href] > .popout-image',
  );
  return [...targets].flatMap((target) => {
    const { width, height } = target.getBoundingClientRect();
    return Math.min(width, height) < 44 ? `${target.className}: ${width} by ${height}` : [];
  });
}

for (const mode of MODES) {
  for (const [attributes, ...taps] of [
    ['overflow="wrap" theme="none"'],
    ['overflow="more" dir="rtl"', 'More'],
    ['overflow="collapse" pattern="disclosure"', 'Menu'],
  ]) {
    test(`on a phone, ${attributes} has 44px targets down to the last level (${mode} mode)`, async (t) => {
      const menu = `<asp-menu rendering-mode="${mode}" orientation="horizontal" ${attributes}>${ITEMS}</asp-menu>`;
      const pages = { '/': htmlPage(menu, { head: HEAD }) };
      const { page } = await visit(t, { pages });
      await page.devTools.send('Emulation.setDeviceMetricsOverride', PHONE);
      await page.devTools.send('Emulation.setTouchEmulationEnabled', { enabled: true });
      await page.reload();
      assert.ok(await page.evaluate(() => matchMedia('(pointer: coarse)').matches));
      for (const text of [...taps, 'Furniture', 'Chairs', 'Stools']) {
        const target = await (text === 'Menu'
          ? page.waitForSelector('.menu-button')
          : findItem(page, text));
        assert.deepEqual(await page.evaluate(smallTargets), []);
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
        await target.tap();
      }
      await page.waitForFunction(
        () => document.querySelector('asp-menu').selectedValue === 'Stools',
      );
      assert.deepEqual(page.problems, []);
    });
  }
}
