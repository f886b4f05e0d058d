// Serves each test file as one script. Hundreds of modules take longer to load than most tests run.
import { readFile } from 'node:fs/promises';
import { basename, dirname, join, posix } from 'node:path';
import { build, context, transform } from 'esbuild';
import { instrumented } from '../line-coverage/cache.js';
import { isMeasured } from '../line-coverage/store.js';
import { ROOT } from '../root.js';
import { inlineCss } from './inline-css.js';

// esbuild is a Go program, and runs faster when it collects garbage less often.
process.env.GOGC ??= '800';

const ESBUILD = { target: 'es2022', logLevel: 'silent' };

// The source sets its timeouts through a name of its own, by which `holdClock` tells them apart.
const OWN_TIMEOUTS = { setTimeout: 'setMenuTimeout', 'window.setTimeout': 'setMenuTimeout' };
const BANNER = 'globalThis.setMenuTimeout ??= (...args) => setTimeout(...args);';

const VUE_FLAGS = {
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
};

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
    return transform(source, {
      ...ESBUILD,
      loader: 'ts',
      tsconfigRaw: await tsconfig,
      define: OWN_TIMEOUTS,
      sourcefile: basename(file),
      sourcemap: 'external',
      sourcesContent: false,
    });
  });

  return {
    name: 'source',
    setup({ initialOptions, onResolve, onLoad }) {
      onResolve({ filter: /\.\.\/src\/index\.js$/ }, () => ({
        path: join(ROOT, `src/${entry}.ts`),
      }));
      onResolve({ filter: /^\// }, ({ kind }) =>
        kind === 'entry-point' ? null : { external: true },
      );
      // It is large, and most files never ask for it.
      onResolve({ filter: /^axe-core\/axe\.min\.js$/ }, ({ path }) => ({
        path: `/node_modules/${path}`,
        external: true,
      }));
      // Without it, the axe plugin takes esbuild for webpack.
      onLoad({ filter: /chai-a11y-axe.*\.js$/ }, async ({ path }) => ({
        contents: (await transform(await readFile(path), { define: { require: 'undefined' } }))
          .code,
      }));
      onLoad({ filter: /\.ts$/ }, async ({ path }) => {
        const { code, map } = await compiled(path);
        if (!initialOptions.sourcemap) return { contents: code };
        const link = `data:application/json;base64,${Buffer.from(map).toString('base64')}`;
        return { contents: `${code}//# sourceMappingURL=${link}` };
      });
      onLoad({ filter: /\.css$/ }, async ({ path }) => ({ contents: await css(path) }));
    },
  };
}

function buildOptions({ entry = 'index', ...options }) {
  return {
    ...ESBUILD,
    absWorkingDir: ROOT,
    bundle: true,
    write: false,
    format: 'esm',
    // What a lean entry fetches on demand must really come later.
    splitting: entry !== 'index',
    // `sideEffects` in package.json describes dist, and would drop the bare imports of src.
    ignoreAnnotations: true,
    conditions: ['development'],
    define: VUE_FLAGS,
    banner: { js: BANNER },
    plugins: [sourcePlugin({ entry, ...options })],
  };
}

/** Bundles one file after another in one context, which parses each module only once. */
async function createBundler(options) {
  let current;
  let queue = Promise.resolve();
  const testFilePlugin = {
    name: 'test-file',
    setup: ({ onResolve }) => onResolve({ filter: /^test-file$/ }, () => ({ path: current })),
  };
  const { rebuild, dispose } = await context({
    ...options,
    entryPoints: ['test-file'],
    outdir: ROOT,
    plugins: [testFilePlugin, ...options.plugins],
  });
  function bundle(file) {
    const result = queue.then(() => {
      current = file;
      return rebuild();
    });
    queue = result.catch(() => {});
    return result;
  }
  return { bundle, dispose };
}

/** It is most of the work, and is asked for only when a test has failed. */
async function sourceMapOf(file, options) {
  const { outputFiles } = await build({
    ...options,
    entryPoints: [file],
    outdir: dirname(file),
    sourcemap: 'external',
    sourcesContent: false,
  });
  return outputFiles.find(({ path }) => path === `${file}.map`).text;
}

/**
 * A plugin for the test server. `entry` names the file in src that tests get in place of `index`,
 * and `editSource(file, text)` may change the source on its way.
 */
export function bundlePlugin(settings) {
  const options = buildOptions(settings);
  const chunks = new Map();
  let bundler;

  async function answer(path) {
    const name = posix.basename(path);
    const [, testFile, isMap] = /^(\/test\/.*\.test\.js)(\.map)?$/.exec(path) ?? [];
    if (!testFile) return chunks.get(name);
    if (isMap) return sourceMapOf(join(ROOT, testFile), options);
    const { outputFiles } = await bundler.bundle(join(ROOT, testFile));
    for (const { path: output, text } of outputFiles) chunks.set(basename(output), text);
    return `${chunks.get('test-file.js')}//# sourceMappingURL=${name}.map`;
  }

  return {
    name: 'bundle',
    async serverStart() {
      bundler = await createBundler(options);
    },
    serverStop: () => bundler.dispose(),
    /** As a plugin's `serve`, the server would parse each bundle again for imports. */
    async middleware(request, next) {
      const body = await answer(posix.normalize(request.path));
      if (body === undefined) return next();
      Object.assign(request, { type: request.path.endsWith('.map') ? 'json' : 'js', body });
    },
  };
}
