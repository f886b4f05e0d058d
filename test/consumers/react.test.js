import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { findItem } from '../support/e2e.js';
import { buildApp, expectTexts, itemsOf, openApp, press } from './app.js';
import {
  expectLoopToWork,
  expectRoutingToWork,
  testApp,
  wrongOrientation,
} from './shared-tests.js';

const APPS = { 19: await buildApp('react'), 18: await buildApp('react', 'react-18') };

async function toolbarLook(page) {
  return (await findItem(page, 'File')).evaluate((item) => ({
    className: item.closest('asp-menu').className,
    inTable: item.closest('td') !== null,
    hasArrow: item.querySelector('.popout-image') !== null,
    isMaroon: getComputedStyle(item).color === 'rgb(128, 0, 0)',
  }));
}

for (const [version, app] of Object.entries(APPS)) {
  describe(`A React ${version} app under StrictMode`, () => {
    testApp(app, wrongOrientation('src/SiteMenu.tsx'));

    it('passes false and objects, and restores the defaults of props that go', async (t) => {
      const { page } = await openApp(t, app);
      const legacy = { className: 'legacy', inTable: true, hasArrow: false, isMaroon: true };
      assert.deepEqual(await toolbarLook(page), legacy);
      await press(page, 'Modernize');
      await page.waitForSelector('td', { hidden: true });
      const modern = { className: '', inTable: false, hasArrow: true, isMaroon: false };
      assert.deepEqual(await toolbarLook(page), modern);
      assert.deepEqual(page.problems, []);
    });

    it('takes plain tags among its children', async (t) => {
      const { page } = await openApp(t, app);
      const item = await findItem(page, 'File');
      assert.equal(await item.evaluate((link) => getComputedStyle(link).fontStyle), 'italic');
    });

    it('gives the element to a ref, and each event to the latest handler', async (t) => {
      const { page } = await openApp(t, app);
      await press(page, 'Open');
      await expectTexts(page, 'output', ['File']);
      await press(page, 'Open');
      await expectTexts(page, 'output', ['File,Edit']);
    });

    it('renders on a server, then hydrates without a warning', async (t) => {
      const options = { cwd: app, encoding: 'utf8' };
      const { stdout, stderr } = spawnSync(process.execPath, ['dist/server/server.js'], options);
      assert.equal(stderr, '');
      assert.match(stdout, /<asp-menu [^>]*orientation="horizontal"/);
      assert.match(stdout, /<asp-menu-item text="Naima">/);

      const { page, site } = await openApp(t, app, { body: stdout.trim() });
      await expectTexts(page, itemsOf('Main'), ['Home', 'Music']);
      await expectLoopToWork(page);
      await expectRoutingToWork(page, site);
      assert.deepEqual(page.problems, []);
    });
  });
}
