import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { makeItems, toSitemap } from '../page/items.js';
import { bundlePage } from './bundle.js';
import { PAGES } from './pages.js';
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
  'content-encoding': 'gzip',
  // An isolated page gets timers of 5 microseconds.
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
  'content-security-policy': "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:",
};

/** As bundlers do, the page names the chunks that its script imports, which spares a round trip. */
async function filesOf(name, options) {
  const { files, loadedAtStart } = await bundlePage(name, options);
  const chunks = loadedAtStart.filter((file) => !file.startsWith('app.'));
  const page = PAGE + chunks.map((file) => `<link rel="modulepreload" href="${file}">`).join('');
  return [['', page], ['visit', page], ...files];
}

/** Serves each contender's page at `/NAME/`, and the sitemaps. */
export async function serve({ contenders, profile }) {
  const files = new Map();
  const visitShape = SCENARIOS.visit.shape;
  for (const name of contenders) {
    const own =
      name in PAGES
        ? await PAGES[name](makeItems(visitShape))
        : await filesOf(name, { minify: !profile, visitShape });
    for (const [file, text] of own) files.set(`/${name}/${file}`, gzipSync(text, { level: 9 }));
  }
  for (const { sitemap, shape } of Object.values(SCENARIOS)) {
    if (sitemap) files.set(sitemap, gzipSync(toSitemap(makeItems(shape)), { level: 0 }));
  }

  const server = createServer(({ url }, response) => {
    const type = `${TYPES[extname(url)] ?? 'text/html'}; charset=utf-8`;
    response.writeHead(files.has(url) ? 200 : 404, { ...HEADERS, 'content-type': type });
    response.end(files.get(url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
