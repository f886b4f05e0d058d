import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { preprocessCSS, resolveConfig } from 'vite';
import { ROOT } from '../root.js';

let viteConfig;

/** `x.css?inline` as Vite builds it: a module of one string, with `@import` resolved. */
export async function inlineCss(file) {
  viteConfig ??= resolveConfig({ configFile: false, root: ROOT }, 'serve');
  const { code } = await preprocessCSS(await readFile(file, 'utf8'), file, await viteConfig);
  return `export default ${JSON.stringify(code)};`;
}

/** Serves such a module to a test that imports it by its URL. */
export function inlineCssPlugin() {
  return {
    name: 'inline-css',
    async serve({ path, query }) {
      const file = join(ROOT, posix.normalize(path));
      if (!path.endsWith('.css') || !('inline' in query) || !existsSync(file)) return undefined;
      return { type: 'js', body: await inlineCss(file) };
    },
  };
}
