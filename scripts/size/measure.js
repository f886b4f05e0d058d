import { existsSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { BROWSERS } from '../../vite.config.js';

export const gzipSize = (code) => gzipSync(code, { level: 9 }).length;

function measure(chunks) {
  return { chunks, gzip: chunks.reduce((sum, { code }) => sum + gzipSize(code), 0) };
}

function measureScript() {
  const read = (file) => readFileSync(`dist/${file}`, 'utf8');
  return measure([{ code: read('asp-menu.min.js'), map: read('asp-menu.min.js.map') }]);
}

/** Hands the bundler the package's source maps, so that sizes trace back to `src`. */
const packageSourceMaps = {
  name: 'package-source-maps',
  load: {
    filter: { id: { include: /\/dist\/.*\.js$/, exclude: /node_modules/ } },
    handler(id) {
      if (!existsSync(`${id}.map`)) return null;
      return { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') };
    },
  },
};

/** What an app that imports the package loads at start, when Vite builds and minifies it. */
async function measureImport() {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [packageSourceMaps],
    build: {
      target: BROWSERS,
      write: false,
      sourcemap: 'hidden',
      // Library mode leaves out Vite's own preloading code, which is the app's and not ours.
      lib: { entry: 'dist/index.js', formats: ['es'] },
      rolldownOptions: {
        preserveEntrySignatures: 'allow-extension',
        // Library mode would keep the hints for a later bundler, which an app does not ship.
        output: { minify: true, comments: false },
      },
    },
  });
  const loaded = new Set([output.find((chunk) => chunk.isEntry)]);
  for (const { imports } of loaded) {
    for (const file of imports) loaded.add(output.find((chunk) => chunk.fileName === file));
  }
  return measure([...loaded].map(({ code, map }) => ({ code, map: map.toString() })));
}

/**
 * The two ways to load the menu, in gzip bytes. `limit` is the goal, which neither meets yet.
 * `budget` is what they take today, and is there to stop them from growing.
 */
export async function measureBundles() {
  return [
    { name: "import 'asp-menu'", limit: 28_000, budget: 40_500, ...(await measureImport()) },
    { name: 'dist/asp-menu.min.js', limit: 34_000, budget: 45_500, ...measureScript() },
  ];
}
