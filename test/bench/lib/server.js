import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { makeItems, toSitemap } from '../page/items.js';
import { bundlePage } from './bundle.js';
import { SCENARIOS } from './scenarios.js';

const PAGE = `<!doctype html>
<html lang="en">
<title>Menu</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="app.css">
<style>body { margin: 8px; font: 16px sans-serif } h1 { margin: 0 0 8px; font: inherit }</style>
<main><h1>Menu</h1><div id="app"></div></main>
<script type="module" src="app.js"></script>`;

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.sitemap': 'text/xml' };

const HEADERS = {
  // No code cache carries over between samples.
  'cache-control': 'no-store',
  // An isolated page gets timers of 5 microseconds.
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
  'content-security-policy': "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:",
};

/** Serves each contender's page at `/NAME/`, and the sitemaps. */
export async function serve({ contenders, profile }) {
  const files = new Map();
  for (const name of contenders) {
    files.set(`/${name}/`, PAGE);
    for (const [file, text] of await bundlePage(name, { minify: !profile })) {
      files.set(`/${name}/${file}`, text);
    }
  }
  for (const { sitemap, shape } of Object.values(SCENARIOS)) {
    if (sitemap) files.set(sitemap, Buffer.from(toSitemap(makeItems(shape))));
  }

  const server = createServer(({ url }, response) => {
    const type = `${TYPES[extname(url)] ?? 'text/html'}; charset=utf-8`;
    response.writeHead(files.has(url) ? 200 : 404, { ...HEADERS, 'content-type': type });
    response.end(files.get(url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
