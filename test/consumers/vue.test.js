import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { findItem } from '../support/e2e.js';
import {
  buildApp,
  checkWithEdit,
  expectTexts,
  itemsOf,
  openApp,
  press,
  runModule,
  servedPage,
} from './app.js';
import {
  browserTests,
  expectLoopToWork,
  testApp,
  testBasePath,
  testBreadcrumb,
  testLivePanel,
  testPopup,
  testServerHtml,
  wrongOrientation,
} from './shared-tests.js';

const app = await buildApp('vue');
const inBrowser = browserTests(app);

describe('A Vue 3 app', () => {
  testApp(app, wrongOrientation('src/SiteMenu.vue'));
  testServerHtml(app, () => servedPage(app));
  testLivePanel(app);
  testBasePath(app);
  testBreadcrumb(app, 'src/App.vue');
  testPopup(app, 'src/Editor.vue');

  it('renders <asp-menu-item> children as a list on a server, and hydrates them', async (t) => {
    const html = servedPage(app);
    assert.match(html, /<li[^>]*><a>Naima<\/a><\/li>/);
    const { page } = await openApp(t, app, { html });
    await page.waitForSelector('[label=Playlist] > ul', { hidden: true });
    await expectLoopToWork(page);
    assert.deepEqual(page.problems, []);
  });

  inBrowser('binds the selection both ways, and draws a slot or else the text', async (page) => {
    const expectTool = async (tool) => {
      await expectTexts(page, `${itemsOf('Tools')}.selected`, [tool]);
      await expectTexts(page, `${itemsOf('Tools')} b`, [tool]);
      await expectTexts(page, itemsOf('Tools'), ['Pen', 'Brush', 'Likes']);
    };
    await expectTool('Pen');
    await (await findItem(page, 'Brush')).click();
    await expectTool('Brush');
    await press(page, 'Reset');
    await expectTool('Pen');
  });

  inBrowser("has items with v-model, a class and the router's own link", async (page, site) => {
    await (await findItem(page, 'Grid')).click();
    await expectTexts(page, `${itemsOf('View')}.on[aria-checked=true]:has(svg)`, ['Grid']);
    await (await findItem(page, 'Help')).click();
    await expectTexts(page, 'h1', ['/help']);
    assert.ok(!site.requests.includes('/help'), 'the browser loaded the page');
  });

  it("is told our name for another menu's prop by the type checker", async () => {
    const mistake = { file: 'src/ViewMenu.vue', from: 'text="Grid"', to: 'label="Grid"' };
    await assert.rejects(checkWithEdit(app, mistake), /Use text in place of label/);
  });

  inBrowser('names a slot that is missing', async (page) => {
    await page.$eval('[label=Main]', async (menu) => {
      const { panel } = document.querySelector('[label=Tools]').items[2];
      menu.items = [{ text: 'Lost', content: panel }];
      await menu.updateComplete;
    });
    assert.match(page.problems.pop(), /"Lost".*no slot "likes"\. Add <template #likes>/);
  });

  it("still exports the element's class as AspMenu", () => {
    const code = `
      const [vue, plain] = [await import('asp-menu/vue'), await import('asp-menu')];
      console.log(Object.keys(plain).filter((name) => vue[name] === plain[name]).join(' '));`;
    assert.equal(runModule(app, code), 'AspMenu AspMenuBinding AspMenuItem AspMenuStyle configure');
  });
});

describe('A Vue 3 app with plain tags', () => {
  const options = { path: '/plain.html' };
  testPopup(app, 'src/PlainTags.vue', options);

  it('has a mistake in its template caught by the type checker', async () => {
    await assert.rejects(checkWithEdit(app, wrongOrientation('src/PlainTags.vue')), /sideways/);
  });

  inBrowser(
    'gets the elements from a bare import',
    (page) => expectTexts(page, itemsOf('Plain'), ['Home', 'Help']),
    options,
  );
});
