import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { findItem } from '../support/e2e.js';
import { run } from '../support/npm.js';
import { buildApp, newStrictPage } from './app.js';
import { untilHydrated } from './hydration.js';
import { startServer, testBasePath, testSiteHeader } from './site-tests.js';

process.env.NEXT_TELEMETRY_DISABLED = '1';

const SERVER = {
  script: 'node_modules/next/dist/bin/next',
  flags: ['start', '--hostname', '127.0.0.1'],
  ready: /Ready/,
};
const app = await buildApp('header', 'next');
const origin = await startServer(app, SERVER);

describe('A Next.js app', () => {
  testSiteHeader(origin);

  it('prefetches the page of a link that focus reaches', async (t) => {
    const page = await newStrictPage(t, { width: 1280, height: 800 });
    await page.goto(origin);
    await untilHydrated(page);
    const request = page.waitForRequest((each) => each.url().startsWith(`${origin}/docs?_rsc`));
    await (await findItem(page, 'Docs')).focus();
    await assert.doesNotReject(request);
  });

  // It comes last, as it replaces the build that the first server runs.
  testBasePath(async () => {
    process.env.NEXT_PUBLIC_BASE_PATH = '/shop';
    await run('npm run build', app);
    return startServer(app, SERVER);
  });
});
