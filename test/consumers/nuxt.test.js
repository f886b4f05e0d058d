import { describe } from 'node:test';
import { buildApp } from './app.js';
import { startServer, testBasePath, testSiteHeader } from './site-tests.js';

process.env.NUXT_TELEMETRY_DISABLED = '1';

const app = await buildApp('header', 'nuxt');
const SERVER = { script: '.output/server/index.mjs', ready: /Listening/ };
const origin = await startServer(app, SERVER);

describe('A Nuxt app', () => {
  testSiteHeader(origin);
  testBasePath(() => startServer(app, SERVER, { NUXT_APP_BASE_URL: '/shop/' }));
});
