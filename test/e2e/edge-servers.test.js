import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { ROOT } from '../support/root.js';

const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** Bundles as Cloudflare Workers does, and gives what the bundle prints where there is no DOM. */
async function runOnEdge(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    write: false,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
    logLevel: 'silent',
  });
  const input = `${outputFiles[0].text};process.exit()`;
  return execFileSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' });
}

const entries = ['', '/core', '/popup', '/breadcrumb', '/vue', '/server', '/features/templates'];
for (const entry of entries.filter((name) => name !== '/breadcrumb' || exports['./breadcrumb'])) {
  test(`asp-menu${entry} imports on an edge server, and leaves no DOM behind`, async () => {
    const code = `import * as all from 'asp-menu${entry}'; console.log(typeof all, typeof HTMLElement);`;
    assert.equal(await runOnEdge(code), 'object undefined\n');
  });
}

test('asp-menu/vue renders its links on an edge server', async () => {
  const html = await runOnEdge(`
    import { VAspMenu } from 'asp-menu/vue';
    import { createSSRApp } from 'vue';
    import { renderToString } from 'vue/server-renderer';
    const items = [{ text: 'Docs', navigateUrl: '/docs' }];
    console.log(await renderToString(createSSRApp(VAspMenu, { items })));`);
  assert.match(html, /<a href="\/docs">Docs<\/a>/);
});

test('asp-menu/react renders its links on an edge server', async () => {
  const html = await runOnEdge(`
    import { AspMenu } from 'asp-menu/react';
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    const items = [{ text: 'Docs', navigateUrl: '/docs' }];
    console.log(renderToString(createElement(AspMenu, { items })));`);
  assert.match(html, /<a href="\/docs">Docs<\/a>/);
});
