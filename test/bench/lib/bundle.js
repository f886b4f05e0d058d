import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { gzipSize } from '../../../scripts/size/measure.js';
import { ROOT } from '../../support/root.js';

/** Gives each file's text by name, and the names of those that a page loads at start. */
async function bundle(contents, minify) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: join(ROOT, 'test/bench') },
    alias: {
      'asp-menu/upgrade': join(ROOT, 'dist/upgrade.js'),
      'asp-menu/core': join(ROOT, 'dist/core.js'),
      'asp-menu/popup': join(ROOT, 'dist/popup.js'),
      'asp-menu': join(ROOT, 'dist/index.js'),
    },
    define: { 'process.env.NODE_ENV': '"production"' },
    outdir: 'out',
    entryNames: 'app',
    write: false,
    metafile: true,
    bundle: true,
    splitting: true,
    minify,
    format: 'esm',
    target: 'es2022',
    legalComments: 'none',
    logLevel: 'error',
  });
  const imports = metafile.outputs['out/app.js'].imports
    .filter(({ kind }) => kind === 'import-statement')
    .map(({ path }) => basename(path));
  return {
    files: new Map([
      ['app.css', ''],
      ...outputFiles.map(({ path, text }) => [basename(path), text]),
    ]),
    loadedAtStart: ['app.js', 'app.css', ...imports],
  };
}

/** The files of a contender's page. */
export async function bundlePage(name, { minify, visitShape }) {
  const entry = `
    import * as contender from './contenders/${name}.js';
    import { createProbe } from './page/probe.js';
    window.probe = createProbe(contender);
    if (location.pathname.endsWith('/visit')) {
      probe.prepare(${JSON.stringify(visitShape)});
      window.ready = probe.timeMount().then(() => performance.now());
    }`;
  return bundle(entry, minify);
}

/** The gzip bytes of `mount` and all that it needs, frameworks and styles included. */
export async function sizeOf(name) {
  const entry = `export { mount } from './contenders/${name}.js';`;
  const { files, loadedAtStart } = await bundle(entry, true);
  const texts = loadedAtStart.map((file) => files.get(file)).filter(Boolean);
  return texts.reduce((sum, text) => sum + gzipSize(text), 0);
}
