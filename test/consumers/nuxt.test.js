import { describe } from 'node:test';
import { buildApp } from './app.js';
import { startServer, testSiteHeader } from './site-tests.js';

process.env.NUXT_TELEMETRY_DISABLED = '1';

const origin = await startServer(await buildApp('header', 'nuxt'), {
  script: '.output/server/index.mjs',
  ready: /Listening/,
});

describe('A Nuxt app', () => {
  testSiteHeader(origin);
});
