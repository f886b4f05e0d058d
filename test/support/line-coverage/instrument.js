import { createInstrumenter } from 'istanbul-lib-instrument';

// The TypeScript is instrumented as written. So browser and Node counts refer to the same
// statements and merge exactly, and neither comments nor types count as covered lines.
const instrumenter = createInstrumenter({
  esModules: true,
  parserPlugins: ['typescript'],
  compact: false,
  generatorOpts: { retainLines: true },
  coverageGlobalScope: 'globalThis',
  coverageGlobalScopeFunc: false,
});

/** The source with counters in it, and its coverage before anything has run. */
export function instrument(source, file) {
  const code = instrumenter.instrumentSync(source, file);
  return { code, coverage: instrumenter.lastFileCoverage() };
}
