import { describe } from 'node:test';
import { buildApp } from './app.js';
import { testApp, wrongOrientation } from './shared-tests.js';

const app = await buildApp('svelte');

describe('A Svelte 5 app', () => {
  testApp(app, wrongOrientation('src/SiteMenu.svelte'));
});
