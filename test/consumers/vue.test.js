import { describe } from 'node:test';
import { buildApp } from './app.js';
import { testApp, wrongOrientation } from './shared-tests.js';

const app = await buildApp('vue');

describe('A Vue 3 app', () => {
  testApp(app, wrongOrientation('src/SiteMenu.vue'));
});
