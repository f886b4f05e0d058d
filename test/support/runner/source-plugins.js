import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { preprocessCSS, resolveConfig } from 'vite';
import { instrument } from '../line-coverage/instrument.js';
import { isMeasured } from '../line-coverage/store.js';
import { ROOT } from '../root.js';

/** Serves `x.css?inline` as Vite builds it: a module of one string, with `@import` resolved. */
export function inlineCssPlugin() {
  let viteConfig;
  return {
    name: 'inline-css',
    async serve({ path, query }) {
      const file = join(ROOT, posix.normalize(path));
      if (!path.endsWith('.css') || !('inline' in query) || !existsSync(file)) return undefined;
      viteConfig ??= resolveConfig({ configFile: false, root: ROOT }, 'serve');
      const { code } = await preprocessCSS(await readFile(file, 'utf8'), file, await viteConfig);
      return { type: 'js', body: `export default ${JSON.stringify(code)};` };
    },
  };
}

/** Lets a test import `x.ts` as `x.js`, as the source does. */
export function typeScriptImportsPlugin() {
  return {
    name: 'typescript-imports',
    resolveImport({ source, context }) {
      if (!source.startsWith('.') || !source.endsWith('.js')) return undefined;
      const typeScript = source.replace(/\.js$/, '.ts');
      return existsSync(join(ROOT, posix.dirname(context.path), typeScript))
        ? typeScript
        : undefined;
    },
  };
}

export function coveragePlugin() {
  return {
    name: 'coverage',
    transform({ path, body }) {
      const file = join(ROOT, path);
      return isMeasured(file) ? instrument(body, file).code : undefined;
    },
  };
}
