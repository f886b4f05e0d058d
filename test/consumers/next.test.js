import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { buildApp, expectTexts, itemsOf, newStrictPage } from './app.js';
import { expectFocusToStay, openBeforeScripts } from './hydration.js';
import { startServer, testSiteHeader } from './site-tests.js';

process.env.NEXT_TELEMETRY_DISABLED = '1';

const origin = await startServer(await buildApp('header', 'next'), {
  script: 'node_modules/next/dist/bin/next',
  flags: ['start', '--hostname', '127.0.0.1'],
  ready: /Ready/,
});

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
});
