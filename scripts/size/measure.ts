import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Plugin, type Rolldown } from 'vite';
import { BROWSERS } from '../../vite.config.js';

/** Minified code, and its source map as JSON. */
export interface Chunk {
  code: string;
  map: string;
}

interface Measurement {
  chunks: Chunk[];
  gzip: number;
}

export interface MeasuredBundle extends Measurement {
  name: string;
  budget: number;
}

export const gzipSize = (code: string): number => gzipSync(code, { level: 9 }).length;

function measure(chunks: Chunk[]): Measurement {
  return { chunks, gzip: chunks.reduce((sum, { code }) => sum + gzipSize(code), 0) };
}

function measureScript(name: string): Measurement {
  const read = (file: string): string => readFileSync(`dist/${file}`, 'utf8');
  return measure([{ code: read(name), map: read(`${name}.map`) }]);
}

/** A module, and those that it imports at once. */
function measureModule(entry: string): Measurement {
  const files = new Set([entry]);
  const chunks: Chunk[] = [];
  for (const file of files) {
    const code = readFileSync(file, 'utf8');
    chunks.push({
      code,
      map: existsSync(`${file}.map`) ? readFileSync(`${file}.map`, 'utf8') : '{}',
    });
    for (const [, path = ''] of code.matchAll(/(?:from|import)"(\.[^"]+)"/g)) {
      files.add(join(dirname(file), path));
    }
  }
  return measure(chunks);
}

/** Hands the bundler the package's source maps, so that sizes trace back to `src`. */
const packageSourceMaps: Plugin = {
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
async function measureImport(entry: string): Promise<Measurement> {
  const results = (await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [packageSourceMaps],
    build: {
      target: BROWSERS,
      write: false,
      sourcemap: 'hidden',
      // Library mode leaves out Vite's own preloading code, which is the app's and not ours.
      lib: { entry, formats: ['es'] },
      rolldownOptions: {
        preserveEntrySignatures: 'allow-extension',
        checks: { ineffectiveDynamicImport: false },
        // Library mode would keep the hints for a later bundler, which an app does not ship.
        output: { minify: true, comments: false },
      },
    },
  })) as Rolldown.RolldownOutput[];
  const chunks = results.flatMap(({ output }) => output.filter((file) => file.type === 'chunk'));
  const loaded = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of loaded) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) loaded.add(chunk);
  }
  return measure([...loaded].map(({ code, map }) => ({ code, map: JSON.stringify(map) })));
}

/** The ways to load the menu, in gzip bytes. A budget is there to catch accidents. */
export async function measureBundles(): Promise<MeasuredBundle[]> {
  return [
    { name: "import 'asp-menu/core'", budget: 44_000, ...(await measureImport('dist/core.js')) },
    { name: "import 'asp-menu'", budget: 64_000, ...(await measureImport('dist/index.js')) },
    {
      name: 'dist/browser/asp-menu.js',
      budget: 48_000,
      ...measureModule('dist/browser/asp-menu.js'),
    },
    { name: 'dist/asp-menu.min.js', budget: 106_000, ...measureScript('asp-menu.min.js') },
    {
      name: 'dist/asp-menu.upgrade.min.js',
      budget: 45_000,
      ...measureScript('asp-menu.upgrade.min.js'),
    },
    {
      name: 'dist/asp-menu.phone.min.js',
      budget: 52_000,
      ...measureScript('asp-menu.phone.min.js'),
    },
  ];
}
