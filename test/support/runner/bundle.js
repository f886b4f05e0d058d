// Serves each test file as one script. Hundreds of modules take longer to load than most tests run.
import { readFile } from 'node:fs/promises';
import { basename, dirname, join, posix, relative, sep } from 'node:path';
import { build, transform } from 'esbuild';
import { instrumented } from '../line-coverage/cache.js';
import { isMeasured } from '../line-coverage/store.js';
import { ROOT } from '../root.js';
import { inlineCss } from './inline-css.js';

const ESBUILD = { target: 'es2022', logLevel: 'silent' };

// The source sets its timeouts through a name of its own, by which `holdClock` tells them apart.
const OWN_TIMEOUTS = { setTimeout: 'setMenuTimeout', 'window.setTimeout': 'setMenuTimeout' };
const BANNER = 'globalThis.setMenuTimeout ??= (...args) => setTimeout(...args);';

function remembering(compute) {
  const results = new Map();
  return (key) => results.get(key) ?? results.set(key, compute(key)).get(key);
}

function sourcePlugin({ entry, coverage, editSource = (file, text) => text }) {
  const tsconfig = readFile(join(ROOT, 'tsconfig.json'), 'utf8');
  const css = remembering(inlineCss);
  const compiled = remembering(async (file) => {
    const text = editSource(file, await readFile(file, 'utf8'));
    const source = coverage && isMeasured(file) ? await instrumented(text, file) : text;
    const { code } = await transform(source, {
      ...ESBUILD,
      loader: 'ts',
      tsconfigRaw: await tsconfig,
      define: OWN_TIMEOUTS,
      sourcefile: basename(file),
      sourcemap: 'inline',
      sourcesContent: false,
    });
    return code;
  });

  return {
    name: 'source',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /\.\.\/src\/index\.js$/ }, () => ({
        path: join(ROOT, `src/${entry}.ts`),
      }));
      onResolve({ filter: /^\// }, () => ({ external: true }));
      // It is large, and most files never ask for it.
      onResolve({ filter: /^axe-core\/axe\.min\.js$/ }, ({ path }) => ({
        path: `/node_modules/${path}`,
        external: true,
      }));
      onLoad({ filter: /\.ts$/ }, async ({ path }) => ({ contents: await compiled(path) }));
      onLoad({ filter: /\.css$/ }, async ({ path }) => ({ contents: await css(path) }));
    },
  };
}

/**
 * A middleware for the test server. `entry` names the file in src that tests get in place of
 * `index`, and `editSource(file, text)` may change the source on its way.
 */
export function bundleTests({ entry = 'index', ...options }) {
  const plugin = sourcePlugin({ entry, ...options });
  const outputs = new Map();

  async function bundle(path, sourcemap) {
    const { outputFiles } = await build({
      ...ESBUILD,
      absWorkingDir: ROOT,
      entryPoints: [`.${path}`],
      outdir: dirname(join(ROOT, path)),
      bundle: true,
      write: false,
      format: 'esm',
      // What a lean entry fetches on demand must really come later.
      splitting: entry !== 'index',
      // `sideEffects` in package.json describes dist, and would drop the bare imports of src.
      ignoreAnnotations: true,
      conditions: ['development'],
      // Without it, the axe plugin takes esbuild for webpack.
      define: { require: 'undefined' },
      banner: { js: BANNER },
      sourcemap,
      sourcesContent: false,
      plugins: [plugin],
    });
    for (const file of outputFiles) {
      outputs.set(`/${relative(ROOT, file.path).replaceAll(sep, '/')}`, file.text);
    }
  }

  return async (context, next) => {
    const path = posix.normalize(context.path);
    const [, testFile, isMap] = /^(\/test\/.*\.test\.js)(\.map)?$/.exec(path) ?? [];
    // A source map is most of the work, and is asked for only when a test has failed.
    if (testFile && !outputs.has(path)) await bundle(testFile, isMap ? 'external' : false);
    if (!outputs.has(path)) return next();
    const mapLink = testFile && !isMap ? `//# sourceMappingURL=${posix.basename(path)}.map` : '';
    context.type = isMap ? 'json' : 'js';
    context.body = outputs.get(path) + mapLink;
  };
}
