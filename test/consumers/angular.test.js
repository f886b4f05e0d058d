import { describe } from 'node:test';
import { buildApp, builtPage } from './app.js';
import { testApp, testBasePath, testLivePanel, testServerHtml } from './shared-tests.js';

const app = await buildApp('angular');

describe('An Angular 21 app', () => {
  // Angular checks a custom element's events, but not its attributes or properties.
  testApp(app, {
    file: 'src/site-menu.ts',
    from: '(menu-item-click)',
    to: '(menu-error)',
    error: /MenuErrorDetail/,
  });
  testServerHtml(app, () => builtPage(app, 'index.html'));
  testLivePanel(app);
  testBasePath(app);
});
