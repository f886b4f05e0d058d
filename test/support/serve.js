import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, posix } from 'node:path';
import { ROOT } from './root.js';

const TYPES = {
  '': 'text/html; charset=utf-8',
  '.aspx': 'text/html; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.sitemap': 'text/xml',
  '.xml': 'text/xml',
};

async function fileAt(path, directories) {
  const prefix = Object.keys(directories).find((start) => path.startsWith(start));
  if (!prefix) return undefined;
  const file = path.slice(prefix.length) + (path.endsWith('/') ? 'index.html' : '');
  return readFile(join(directories[prefix], file)).catch(() => undefined);
}

/**
 * Serves pages on a free loopback port.
 *
 * `pages` maps a path to a body, to `{ body, headers, status }`, or to a `(request, response)`
 * handler. `directories` maps a path prefix to a directory; `/dist/` is always there. `headers`
 * go on every response.
 */
export async function serve({ pages = {}, directories = {}, headers = {} } = {}) {
  const served = { '/dist/': join(ROOT, 'dist'), ...directories };
  const requests = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    if (pathname === '/favicon.ico') return response.writeHead(204).end();
    requests.push(request.url);
    const path = posix.normalize(decodeURI(pathname).replaceAll('\\', '/'));
    const page = pages[path] ?? (await fileAt(path, served)) ?? { status: 404, body: 'Not found' };
    if (typeof page === 'function') return page(request, response);
    const reply = typeof page === 'string' || page instanceof Uint8Array ? { body: page } : page;
    const type = TYPES[extname(path)] ?? 'application/octet-stream';
    for (const header of Object.entries({ 'content-type': type, ...headers, ...reply.headers })) {
      response.setHeader(...header);
    }
    return response.writeHead(reply.status ?? 200).end(reply.body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    pages,
    /** The path and query of each request so far. */
    requests,
    url: (path = '/') => origin + path,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
