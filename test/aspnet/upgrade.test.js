import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import axe from 'axe-core';
import { findItem, newPage } from '../support/e2e.js';
import { scratchFolder } from '../support/npm.js';
import { startAspNet } from './server.js';

const folder = scratchFolder();
let site;

before(async () => (site = await startAspNet(folder)));
after(() => site?.close());

async function open(t, query = '') {
  const page = await newPage(t);
  await page.goto(site.url(`/Shop.aspx${query}`));
  return page;
}

/**
 * Waits until the server's handler has had exactly these clicks, each by a partial postback,
 * and the menu that came back is upgraded.
 */
function serverHeard(page, ...paths) {
  const shows = (text) =>
    document.querySelector('#Clicks').textContent === text &&
    document.querySelector('#Nav[data-asp-upgraded]');
  return page.waitForFunction(shows, {}, paths.map((path) => `${path};`).join(''));
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

const focusedText = (page) => page.evaluate(() => document.activeElement.textContent);

async function violations(page) {
  await page.evaluate(axe.source);
  return page.evaluate(async () => (await window.axe.run('#Nav')).violations.map(({ id }) => id));
}

for (const [title, query, expectedProblems] of [
  ['a List that code fills, in an UpdatePanel', '', []],
  [
    'the same List, whose own script is lost',
    '?script=lost',
    ['Sys.WebForms.Menu is not a constructor'],
  ],
]) {
  describe(title, () => {
    it('posts back once by mouse, key and touch, and is upgraded after each refresh', async (t) => {
      const page = await open(t, query);
      await (await findItem(page, 'Drinks')).hover();
      await (await findItem(page, 'Tea')).click();
      await serverHeard(page, 'drinks/tea');
      assert.equal(await focusedText(page), 'Drinks');

      await press(page, 'ArrowDown', 'c', 'Enter');
      await serverHeard(page, 'drinks/tea', 'drinks/coffee');
      await press(page, 'Home', 'Space');
      await serverHeard(page, 'drinks/tea', 'drinks/coffee', 'home');
      assert.equal(await focusedText(page), 'Home');

      await (await findItem(page, 'Drinks')).tap();
      await (await findItem(page, 'Tea')).tap();
      await serverHeard(page, 'drinks/tea', 'drinks/coffee', 'home', 'drinks/tea');
      assert.deepEqual(page.problems, expectedProblems);
    });

    it('passes axe, closed and open, under the label that the markup gives it', async (t) => {
      const page = await open(t, query);
      assert.deepEqual(await violations(page), []);
      await (await findItem(page, 'Drinks')).hover();
      await findItem(page, 'Tea');
      assert.deepEqual(await violations(page), []);
      assert.equal(await page.$eval('#Nav [role=menubar]', (bar) => bar.ariaLabel), 'Shop');
    });
  });
}

describe("Mono's own List script", () => {
  const isTeaShown = (page) => page.$eval('#Nav ul ul', (list) => list.checkVisibility());

  it('is stopped by the upgrade, and works again after destroy()', async (t) => {
    const page = await open(t);
    const upgrade = `AspMenuUpgrade.upgradeMenus(document, { openOn: 'click' })[0]`;
    await page.evaluate(`${upgrade}.destroy(); void ${upgrade}`);
    const drinks = await findItem(page, 'Drinks');
    await drinks.hover();
    assert.equal(await isTeaShown(page), false);

    await page.mouse.move(400, 400);
    await page.evaluate(`${upgrade}.destroy()`);
    await drinks.hover();
    assert.equal(await isTeaShown(page), true);
  });
});

it('a link goes where it went', async (t) => {
  const page = await open(t);
  await (await findItem(page, 'Drinks')).hover();
  const link = await findItem(page, 'Prices');
  await Promise.all([page.waitForNavigation(), link.click()]);
  assert.equal(page.url(), site.url('/Shop.aspx?page=prices'));
});

it('event validation is on, and refuses a postback that the server did not render', async (t) => {
  const page = await open(t);
  const answer = page.waitForResponse((response) => response.request().method() === 'POST');
  await page.evaluate(`__doPostBack('Nav', '7')`);
  assert.match(await (await answer).text(), /Invalid postback or callback argument/);
});
