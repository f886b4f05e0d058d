import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { build } from 'esbuild';
import { ROOT } from '../support/root.js';

/** Bundles as Cloudflare Workers does, and gives what the bundle prints where there is no DOM. */
async function runOnEdge(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    write: false,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
    // Vue warns of its feature flags in a development build.
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'silent',
  });
  const input = `${outputFiles[0].text};process.exit()`;
  return execFileSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' });
}

for (const entry of ['', '/core', '/popup', '/breadcrumb', '/server', '/features/templates']) {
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
