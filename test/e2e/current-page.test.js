import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findItem, htmlPage, MODES, SCRIPT_TAG, visit } from '../support/e2e.js';

const menuIn = (mode) => `
  <asp-menu rendering-mode="${mode}" static-display-levels="2">
    <asp-menu-item text="Home" navigate-url="~/"></asp-menu-item>
    <asp-menu-item text="Music" selectable="false">
      <asp-menu-item text="Jazz" navigate-url="~/jazz"></asp-menu-item>
    </asp-menu-item>
    <asp-menu-item text="Help" navigate-url="#/help"></asp-menu-item>
  </asp-menu>`;

const ROUTER = `<script>
  addEventListener('menu-item-click', (event) => {
    event.preventDefault();
    history.pushState(null, '', event.detail.item.navigateUrl.replace('~', ''));
  });
</script>`;

/** Waits for `text` to be the one current item, and gives the texts of its marked ancestors. */
async function ancestorsOnceCurrent(page, text) {
  await page.waitForFunction(
    (wanted) =>
      [...document.querySelectorAll('[aria-current=page].selected')]
        .map((item) => item.textContent)
        .join() === wanted,
    { timeout: 10_000 },
    text,
  );
  return page.$$eval('.child-selected', (items) => items.map((item) => item.textContent));
}

async function expectMarksToFollow(page) {
  assert.deepEqual(await ancestorsOnceCurrent(page, 'Home'), []);
  await (await findItem(page, 'Jazz')).click();
  assert.deepEqual(await ancestorsOnceCurrent(page, 'Jazz'), ['Music']);
  await (await findItem(page, 'Help')).click();
  assert.deepEqual(await ancestorsOnceCurrent(page, 'Help'), []);
  await page.goBack();
  assert.deepEqual(await ancestorsOnceCurrent(page, 'Jazz'), ['Music']);
  await page.goBack();
  assert.deepEqual(await ancestorsOnceCurrent(page, 'Home'), []);
  assert.deepEqual(page.problems, []);
}

for (const mode of MODES) {
  test(`the current page follows links and Back (${mode} mode)`, async (t) => {
    const html = htmlPage(menuIn(mode));
    const { page } = await visit(t, { pages: { '/': html, '/jazz': html } });
    await expectMarksToFollow(page);
  });

  test(`the current page follows a router's pushState and Back (${mode} mode)`, async (t) => {
    const { page, site } = await visit(t, { pages: { '/': htmlPage(menuIn(mode) + ROUTER) } });
    await expectMarksToFollow(page);
    assert.ok(!site.requests.includes('/jazz'));
  });
}

test('the current page follows a router in a browser with no Navigation API', async (t) => {
  const head = `<script>window.navigation = undefined</script>${SCRIPT_TAG}`;
  const { page } = await visit(t, { pages: { '/': htmlPage(menuIn('list') + ROUTER, { head }) } });
  await expectMarksToFollow(page);
});
