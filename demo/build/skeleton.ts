import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import type { IndexHtmlTransformContext, Plugin } from 'vite';

/**
 * Puts each page into the skeleton. A page is its `<main>`, after whatever it adds to the head.
 * The skeleton's `~/` links become relative, so the site works under any path.
 */
export function skeleton(file: string): Plugin {
  function wrap(page: string, { path }: IndexHtmlTransformContext): string {
    // The page of a frame is a whole document already.
    if (page.startsWith('<!doctype')) return page;
    const start = page.indexOf('<main');
    const siteRoot = posix.relative(posix.dirname(path), '/') || '.';
    return readFileSync(file, 'utf8')
      .replaceAll('href="~/', `href="${siteRoot}/`)
      .replace('<!--#head -->', () => page.slice(0, start))
      .replace('<!--#main -->', () => page.slice(start));
  }
  return { name: 'demo-skeleton', transformIndexHtml: { order: 'pre', handler: wrap } };
}
