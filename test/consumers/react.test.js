import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { findItem } from '../support/e2e.js';
import {
  buildApp,
  checkWithEdit,
  expectTexts,
  itemsOf,
  newStrictPage,
  openApp,
  press,
  runModule,
  serveApp,
  servedPage,
} from './app.js';
import { expectFocusToStay, openBeforeScripts, untilHydrated } from './hydration.js';
import {
  browserTests,
  expectLoopToWork,
  testApp,
  testBasePath,
  testBreadcrumb,
  testLivePanel,
  testServerHtml,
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

const THREE_WAYS = `
  import { AspMenu, AspMenuItem } from 'asp-menu/react';
  import { renderToString } from 'asp-menu/server';
  import { createElement } from 'react';
  import server from 'react-dom/server';
  const options = { currentUrl: '/app/jazz', appRoot: '/app' };
  const jazz = { text: 'Jazz & <soul>', navigateUrl: '~/jazz', description: 'Live', badge: 3 };
  const items = [
    { text: 'Music', columns: 2, cssClass: 'wide', children: [jazz, { type: 'separator' }] },
    { text: 'Film', disabled: true, align: 'end', iconClass: 'reel' },
  ];
  const declare = (list = []) =>
    list.map(({ children, ...fields }, key) =>
      createElement(AspMenuItem, { ...fields, key }, declare(children)));
  console.log(renderToString(items, options));
  console.log(server.renderToString(createElement(AspMenu, { ...options, items })));
  console.log(server.renderToString(createElement(AspMenu, options, declare(items))));`;

function testContent(inBrowser) {
  const MAIL = itemsOf('Mail');

  inBrowser('draws JSX children and content, with the nearest context', async (page) => {
    await expectTexts(page, MAIL, ['Inbox 2', 'Folders', 'Grace', 'Plain']);
    await expectTexts(page, `${MAIL}:has(svg)`, ['Inbox 2', 'Folders']);
    await expectTexts(page, `${itemsOf('Account')} b`, ['Ada']);
  });

  inBrowser("calls an item's onClick, and keeps its JSX up to date", async (page) => {
    await (await findItem(page, 'Inbox 2')).click();
    await (await findItem(page, 'Inbox 1')).click();
    await findItem(page, 'Inbox 0');
  });

  inBrowser('finds the items that a component among the children gives', async (page) => {
    await (await findItem(page, 'Folders')).hover();
    await expectTexts(page, `${MAIL}.dynamic`, ['Drafts', 'Sent', 'Trash', 'Spam']);
  });

  inBrowser("runs a template's own button by key, and keeps its state", async (page) => {
    for (const text of ['Votes 0', 'Votes 1']) {
      await (await findItem(page, 'Ada')).focus();
      await page.keyboard.press('ArrowDown');
      await findItem(page, text);
      await page.keyboard.press('Enter');
      await page.waitForSelector('[data-part=popout]', { hidden: true });
    }
  });

  inBrowser('leaves the caret where it is in a controlled field of a panel', async (page) => {
    await (await findItem(page, 'Search')).focus();
    await page.keyboard.press('Enter');
    await page.waitForSelector('[name=query]:focus');
    await page.keyboard.type('ad');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.type('bc');
    assert.equal(await page.$eval('[name=query]', ({ value }) => value), 'abcd');
  });

  inBrowser('unmounts the content of an item that goes', async (page) => {
    await (await findItem(page, 'Likes')).focus();
    await page.keyboard.press('Enter');
    await page.waitForSelector('body.Hearts');
    await page.keyboard.press('Escape');
    await press(page, 'Dislike');
    await page.waitForSelector('body:not(.Hearts)');
  });

  inBrowser('unmounts a whole menu with JSX labels in silence', async (page) => {
    const menu = (await findItem(page, 'Folders')).evaluateHandle((item) =>
      item.closest('asp-menu'),
    );
    await press(page, 'Leave');
    await expectTexts(page, MAIL, []);
    await (await menu).evaluate(({ updateComplete }) => updateComplete);
  });
}

function testPopups(inBrowser) {
  inBrowser(
    "has a row's state rendered before its menu opens or its shortcut runs",
    async (page) => {
      const pressAt = async (file, key) => {
        await page.focus(`#files > [value=${file}][aria-haspopup]`);
        await page.keyboard.press(key);
      };
      await page.waitForSelector('#files > [aria-haspopup]');
      await pressAt('Charter', 'Enter');
      await expectTexts(page, '[data-part=item]:focus', ['Ask for access']);
      await page.keyboard.press('Escape');
      await pressAt('Minutes', 'Delete');
      await pressAt('Charter', 'Delete');
      await expectTexts(page, '#files > button', ['Budget', 'Charter']);
    },
  );

  inBrowser('has a pop-up whose checkbox changes only when the app agrees', async (page) => {
    /** Tells whether it was checked. */
    async function chooseGrid() {
      await page.locator('#view[aria-haspopup=menu]').click();
      const grid = await findItem(page, 'Grid');
      const state = await grid.evaluate(({ ariaChecked }) => ariaChecked);
      await grid.click();
      await page.waitForSelector('#view[aria-expanded=false]');
      return state;
    }
    assert.deepEqual([await chooseGrid(), await chooseGrid()], ['false', 'false']);
    await press(page, 'Unlock');
    const states = [await chooseGrid(), await chooseGrid(), await chooseGrid()];
    assert.deepEqual(states, ['false', 'true', 'false']);
  });
}

for (const [version, app] of Object.entries(APPS)) {
  describe(`A React ${version} app under StrictMode`, () => {
    testApp(app, wrongOrientation('src/SiteMenu.tsx'));

    it("is told our names for other menus' props by the type checker", async () => {
      const to = 'label={song} href="/" onSelect={() => undefined}';
      const mistake = { file: 'src/Playlist.tsx', from: 'text={song}', to };
      const messages = /Use text in place of label[^]*Use navigateUrl[^]*Use onClick/;
      await assert.rejects(checkWithEdit(app, mistake), messages);
    });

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

    testServerHtml(app, () => servedPage(app));
    testLivePanel(app);
    testBasePath(app);
    testBreadcrumb(app, 'src/App.tsx');

    it('writes the list of renderToString on a server, from items or from children', () => {
      const lists = runModule(app, THREE_WAYS).match(/<ul>.*<\/ul>/g);
      assert.equal(lists.length, 3);
      assert.equal(lists[1], lists[0]);
      assert.equal(lists[2], lists[0]);
    });

    it('hydrates <AspMenuItem> children, and keeps focus on their link', async (t) => {
      const site = await serveApp(t, app, servedPage(app));
      const page = await newStrictPage(t);
      const runScripts = await openBeforeScripts(page, site.url('/'));
      await expectTexts(page, '[label=Mail] a:has(svg)', ['Inbox 2', 'Folders']);
      await expectFocusToStay(page, runScripts, '/trash');
      await page.keyboard.press('Escape');
      await expectLoopToWork(page);
      assert.deepEqual(page.problems, []);
    });

    for (const [how, options] of [
      ['in the browser', () => ({})],
      ['on a server', () => ({ html: servedPage(app) })],
    ]) {
      describe(`first rendered ${how}`, () => {
        const inBrowser = (title, test) =>
          it(title, async (t) => {
            const { page } = await openApp(t, app, options());
            await untilHydrated(page);
            await test(page);
            assert.deepEqual(page.problems, []);
          });
        testContent(inBrowser);
        testPopups(inBrowser);
      });
    }

    browserTests(app)('says what to import when a plain element is given JSX', async (page) => {
      await findItem(page, 'Search');
      await page.evaluate(() => {
        const { content } = document.querySelector('[aria-label=Account]').closest('asp-menu')
          .items[0];
        const items = [
          { text: 'A', content },
          { text: 'B', content: () => content },
        ];
        document.body.append(
          Object.assign(document.createElement('asp-menu'), { label: 'Plain', items }),
        );
      });
      await expectTexts(page, itemsOf('Plain'), ['A', 'B']);
      const problems = page.problems.splice(0);
      assert.equal(problems.length, 2);
      for (const problem of problems) assert.match(problem, /React element.*"asp-menu\/react"/);
    });
  });
}
