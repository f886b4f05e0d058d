import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { instrumented } from './line-coverage/cache.js';
import { isMeasured } from './line-coverage/store.js';
import { scratchFolder } from './npm.js';
import { ROOT } from './root.js';

const SAVE_ON_EXIT = new URL('line-coverage/save-on-exit.js', import.meta.url).href;

const coveragePlugin = {
  name: 'coverage',
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      if (!isMeasured(path)) return undefined;
      return { loader: 'ts', contents: await instrumented(await readFile(path, 'utf8'), path) };
    });
  },
};

/** Compiles a program in src once, for tests that start it often. Returns Node's arguments for it. */
export async function bundleForNode(entry) {
  const outfile = join(scratchFolder(), 'main.mjs');
  const hasCoverage = Boolean(process.env.TEST_COVERAGE);
  await build({
    entryPoints: [join(ROOT, entry)],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    mainFields: ['module', 'main'],
    ignoreAnnotations: true,
    plugins: hasCoverage ? [coveragePlugin] : [],
  });
  return hasCoverage ? ['--import', SAVE_ON_EXIT, outfile] : [outfile];
}
