// Usage: node test/run.js SUITE... [ENGINE...] [PART-OF-A-FILE-NAME...]
//          [--grep TEXT] [--entry core] [--soak] [--coverage] [--every-engine]
import { existsSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { clearCoverage } from './support/line-coverage/store.js';
import { installedChromium, MissingBrowserError } from './support/engines/find-browser.js';
import { ENGINES } from './support/engines/index.js';
import { installChromium } from './support/engines/install-chromium.js';
import { filesIn, ROOT } from './support/root.js';
import { runInNode } from './support/runner/node-suite.js';

const SUITES = ['unit', 'browser', 'e2e', 'site', 'speech'];

function fail(message) {
  console.error(message);
  process.exit(1);
}

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      grep: { type: 'string' },
      entry: { type: 'string', default: 'index' },
      soak: { type: 'boolean' },
      coverage: { type: 'boolean' },
      'every-engine': { type: 'boolean' },
    },
  });
  const allEngines = Object.keys(ENGINES);
  const namedEngines = allEngines.filter((engine) => positionals.includes(engine));
  const defaultEngines = values['every-engine'] ? allEngines : ['chromium'];
  return {
    ...values,
    suites: SUITES.filter((suite) => positionals.includes(suite)),
    engines: namedEngines.length ? namedEngines : defaultEngines,
    filters: positionals
      .filter((word) => !SUITES.includes(word) && !allEngines.includes(word))
      .map((word) => word.replaceAll('\\', '/').replace(/^.*(?=\btest\/)/, '')),
  };
}

function isSoakOnly(file) {
  return file.endsWith('.soak.test.js');
}

/** The other files would only repeat what `npm test` has run. */
function hasSoakTests(file) {
  return (
    isSoakOnly(file) ||
    /isSoak|UnlessSoak|inModesAndPatterns|modesFor/.test(readFileSync(file, 'utf8'))
  );
}

function requireBrowsers(engines) {
  try {
    if (engines.includes('chromium') && !installedChromium()) installChromium();
    for (const engine of engines) ENGINES[engine].find();
  } catch (error) {
    if (error instanceof MissingBrowserError) fail(error.message);
    throw error;
  }
}

process.chdir(ROOT);
const { suites, engines, filters, grep, entry, soak, coverage } = readArguments();
if (!existsSync(`src/${entry}.ts`)) fail(`There is no entry src/${entry}.ts.`);
if (suites.some((suite) => suite !== 'unit')) requireBrowsers(engines);
if (coverage) clearCoverage();

const results = [];
for (const suite of suites) {
  const files = filesIn(`test/${suite}`, /\.test\.js$/)
    .filter((file) => !filters.length || filters.some((filter) => file.includes(filter)))
    .filter((file) => (soak ? hasSoakTests(file) : filters.length || !isSoakOnly(file)));
  if (!files.length) continue;
  const options = { files, grep, entry, soak, coverage };
  if (suite === 'browser') {
    // It takes a second to load, which the other suites should not wait for.
    const { runInBrowser } = await import('./support/runner/browser-suite.js');
    for (const engine of engines) results.push(...(await runInBrowser({ ...options, engine })));
  } else results.push(await runInNode(options));
}

const sum = (key) => results.reduce((total, counts) => total + counts[key], 0);
if (!sum('passed') && !sum('failed')) fail(`No test matches: ${process.argv.slice(2).join(' ')}`);
console.log(`\n${sum('passed')} passed, ${sum('failed')} failed`);
process.exitCode = sum('failed') ? 1 : 0;
