import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findItem, htmlPage, MODES, visit } from '../support/e2e.js';

/** Chromium looks for access keys in the character event, which Puppeteer leaves out under Alt. */
async function pressAccessKey(page, key) {
  const [alt, control] = [1, 2];
  const modifiers = process.platform === 'darwin' ? alt | control : alt;
  for (const type of ['rawKeyDown', 'char', 'keyUp']) {
    const text = type === 'char' ? { text: key, unmodifiedText: key } : {};
    await page.devTools.send('Input.dispatchKeyEvent', { type, key, modifiers, ...text });
  }
}

for (const mode of MODES) {
  test(`access keys open a parent and then select its child, once (${mode} mode)`, async (t) => {
    const html = htmlPage(`<input autofocus>
      <asp-menu rendering-mode="${mode}" orientation="horizontal">
        <asp-menu-item text="View" access-key="v">
          <asp-menu-item text="Zoom"></asp-menu-item>
          <asp-menu-item text="Outline" access-key="o"></asp-menu-item>
        </asp-menu-item>
      </asp-menu>
      <script>
        const clicks = [];
        addEventListener('menu-item-click', ({ detail }) => clicks.push(detail.valuePath));
      </script>`);
    const { page } = await visit(t, { pages: { '/': html } });
    await findItem(page, 'View');
    await pressAccessKey(page, 'v');
    await findItem(page, 'Outline');
    assert.equal(await page.evaluate(() => document.activeElement.textContent), 'Zoom');
    await pressAccessKey(page, 'o');
    assert.deepEqual(await page.evaluate('clicks'), ['View/Outline']);
  });
}
