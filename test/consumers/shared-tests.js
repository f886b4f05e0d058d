import assert from 'node:assert/strict';
import { it } from 'node:test';
import { findItem } from '../support/e2e.js';
import { run } from '../support/npm.js';
import { checkWithEdit, expectTexts, itemsOf, openApp, press } from './app.js';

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

export async function expectRoutingToWork(page, site) {
  await expectTexts(page, CURRENT, ['Home']);
  await (await findItem(page, 'Music')).hover();
  await (await findItem(page, 'Jazz')).click();
  await expectTexts(page, 'h1', ['/jazz']);
  assert.equal(page.url(), site.url('/jazz'));
  assert.ok(!site.requests.includes('/jazz'), 'the browser loaded the page');
}

/** What every framework's app must do. `app` is its folder. */
export function testApp(app, mistake) {
  it('type-checks', async () => {
    await assert.doesNotReject(run('npm run check', app));
  });

  it('has a mistake in its template caught by the type checker', async () => {
    await assert.rejects(checkWithEdit(app, mistake), mistake.error);
  });

  const inBrowser = (title, test, options) =>
    it(title, async (t) => {
      const { page, site } = await openApp(t, app, options);
      await test(page, site);
      assert.deepEqual(page.problems, []);
    });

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
