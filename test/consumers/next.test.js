import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { run } from '../support/npm.js';
import { buildApp, expectTexts, itemsOf, newStrictPage } from './app.js';
import { expectFocusToStay, openBeforeScripts } from './hydration.js';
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

  it('renders the <AspMenuItem>s of a Server Component as links, and hydrates them', async (t) => {
    const page = await newStrictPage(t);
    const runScripts = await openBeforeScripts(page, origin);
    await expectTexts(page, '[label=Footer] li > a', ['Company', 'Careers', 'Contact']);
    await expectFocusToStay(page, runScripts, '/careers');
    await expectTexts(page, itemsOf('Footer'), ['Company', 'Careers', 'Contact']);
    await expectTexts(page, `${itemsOf('Footer')}:has(svg.lucide)`, ['Contact']);
    assert.deepEqual(page.problems, []);
  });

  // It comes last, as it replaces the build that the first server runs.
  testBasePath(async () => {
    process.env.NEXT_PUBLIC_BASE_PATH = '/shop';
    await run('npm run build', app);
    return startServer(app, SERVER);
  });
});
