import { describe } from 'node:test';
import { buildApp, servedPage } from './app.js';
import {
  testApp,
  testBreadcrumb,
  testLivePanel,
  testPopup,
  testServerHtml,
  wrongOrientation,
} from './shared-tests.js';

const app = await buildApp('svelte');

describe('A Svelte 5 app', () => {
  testApp(app, wrongOrientation('src/SiteMenu.svelte'));
  testServerHtml(app, () => servedPage(app));
  testLivePanel(app);
  testBreadcrumb(app, 'src/App.svelte');
  testPopup(app, 'src/RowActions.svelte');
});
