// npm run bench [-- CONTENDER... --scenarios A,B --runs N --profile --no-build]
import { mkdirSync, writeFileSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { join } from 'node:path';
import { measureBundles } from '../../scripts/size/measure.js';
import { launchChromium } from '../support/engines/chromium.js';
import { ensureInstalled, run } from '../support/npm.js';
import { ROOT } from '../support/root.js';
import { limitsTable } from './lib/limits.js';
import { readOptions } from './lib/options.js';
import { PAGES, TAG_HELPER } from './lib/pages.js';
import { createProfiler } from './lib/profiler.js';
import { collectSamples } from './lib/run.js';
import { mediansOf } from './lib/statistics.js';
import { figureTables, formatNumber, markdownTable } from './lib/tables.js';

const options = readOptions();
const folder = join(ROOT, 'test/bench/results');
mkdirSync(folder, { recursive: true });

await ensureInstalled(join(ROOT, 'test/bench'));
if (options.build) {
  await run('npm run build');
  if (options.contenders.includes(TAG_HELPER)) await run('node test/dotnet/build-apps.js webapp');
}
// These import what was only just installed.
const { sizeOf } = await import('./lib/bundle.js');
const { serve } = await import('./lib/server.js');

const server = await serve(options);
const browser = await launchChromium();
const profiler = createProfiler(folder);
const samples = await collectSamples(options, { browser, origin: server.origin, profiler, folder });
const setting =
  `${await browser.version()} on ${cpus().length} x ${cpus()[0].model}, ` +
  `load ${loadavg()[0].toFixed(1)}. Medians of ${options.runs} runs.` +
  (options.profile ? ' The profiler was on, which slows everything.' : '');
await browser.close();
server.close();

const figureOf = mediansOf(samples);
const sizes = await Promise.all(
  options.contenders
    .filter((name) => !(name in PAGES))
    .map(async (name) => [name, formatNumber((await sizeOf(name)) / 1000)]),
);
const report = [
  setting,
  ...profiler.report(),
  ...figureTables(options, figureOf),
  markdownTable(['', 'JS and CSS by esbuild, gzip kB'], sizes),
  limitsTable(options, figureOf, await measureBundles()),
].join('\n\n');

writeFileSync(join(folder, 'bench.md'), `${report}\n`);
writeFileSync(join(folder, 'samples.json'), JSON.stringify(samples, null, 2));
console.log(report);
