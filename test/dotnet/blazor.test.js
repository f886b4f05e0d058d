import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findItem } from '../support/e2e.js';
import { testSharedBehavior } from './shared-tests.js';
import { open, outlineOf, untilText, useApp } from './support.js';

const app = useApp('blazor');

/** The prerendered elements are replaced when the circuit starts. */
async function openFiles(t, options) {
  const page = await open(t, app, '/Files', options);
  await untilText(page, '#live', 'True');
  return page;
}

const choose = async (page, ...texts) => {
  for (const text of texts) await (await findItem(page, text)).click();
};

testSharedBehavior(app);

test('enhanced navigation keeps the page, and leaves focus to FocusOnNavigate', async (t) => {
  const page = await open(t, app, '/Steps/1');
  await page.evaluate(() => (window.isSamePage = true));
  await (await findItem(page, 'To 2')).focus();
  await page.keyboard.press('Enter');
  await untilText(page, 'h1', 'Step 2');
  // In .NET 8, FocusOnNavigate does nothing on a static page, and writes no element.
  const focused = (await page.$('blazor-focus-on-navigate')) ? 'h1' : 'body';
  await page.waitForSelector(focused === 'h1' ? 'h1:focus' : 'body:not(:focus-within)');
  assert.equal(await outlineOf(page, 'steps'), 'To 2 To 3 Count');
  for (const id of ['steps', 'plain']) await untilText(page, `#${id} .asp-menu-view b`, '2');
  await untilText(page, '#steps .asp-menu-view [aria-current=page]', 'To 2');
  const after = await page.evaluate(() => [window.isSamePage, document.activeElement.localName]);
  assert.deepEqual(after, [true, focused]);
  assert.deepEqual(page.problems, []);
});

test('a click reaches C# with the very item, and the selection is bound', async (t) => {
  const page = await openFiles(t);
  await (await page.$$('#recent [data-part~=item]'))[2].click();
  await untilText(page, '#last', 'Open Minutes is c');
  await untilText(page, '#selected', 'Open Minutes');
  assert.deepEqual(page.problems, []);
});

test('a checkbox is bound both ways', async (t) => {
  const page = await openFiles(t);
  const isChecked = (checked) =>
    page.waitForFunction(
      (is) => document.querySelector('#tools').isChecked('View/Wrap') === is,
      {},
      checked,
    );
  await choose(page, 'View', 'Wrap');
  await untilText(page, '#wraps', 'True');
  await isChecked(true);
  await page.$eval('#tools', (menu) => menu.openSubmenu('View'));
  await choose(page, 'Reset');
  await untilText(page, '#wraps', 'False');
  await isChecked(false);
});

test('an interactive menu is trimmed too, and keeps its order through AuthorizeView', async (t) => {
  assert.equal(await outlineOf(await openFiles(t), 'tools'), 'View(Wrap Reset) Likes');
  const admin = await openFiles(t, { role: 'Admin' });
  assert.equal(await outlineOf(admin, 'tools'), 'View(Wrap Reset) Mine Staff(Audit) Likes');
});

test('one pop-up serves every row, and C# learns which', async (t) => {
  const page = await openFiles(t);
  const rows = () => page.$$eval('#files li', (all) => all.map((row) => row.dataset.key).join());
  await page.click('[data-key=b] button');
  await choose(page, 'Delete');
  await page.waitForSelector('[data-key=b]', { hidden: true });
  await page.click('[data-key=a]', { button: 'right' });
  await choose(page, 'Delete');
  await page.waitForSelector('[data-key=a]', { hidden: true });
  assert.equal(await rows(), 'c');
  assert.equal(await outlineOf(page, 'recent'), 'Open Minutes');
  assert.deepEqual(page.problems, []);
});

test('@onclick, @bind and @if work in a panel, which can come and go', async (t) => {
  const page = await openFiles(t);
  await choose(page, 'Likes');
  await page.locator('#like').click();
  await untilText(page, '#like', 'Hearts 1');
  await page.type('#name', 'A');
  await untilText(page, '#hello', 'Hello A');
  await page.click('#toggle');
  await page.waitForFunction(() => !document.querySelector('#like'));
  await page.click('#toggle');
  await choose(page, 'Likes');
  await page.locator('#like').click();
  await untilText(page, '#like', 'Hearts 2');
  assert.deepEqual(page.problems, []);
});
