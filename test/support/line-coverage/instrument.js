import { createHash } from 'node:crypto';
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

/** Where each counter stands. That is many times the size of the source, and only the report needs it. */
const MAPS = /statementMap: \{[^]*?(?=\bs: \{)/;

/** The source with counters in it, its coverage before anything has run, and the `version` that its counts carry. */
export function instrument(source, file) {
  const version = createHash('sha1').update(source).digest('hex');
  const code = instrumenter.instrumentSync(source, file).replace(MAPS, `version: "${version}", `);
  return { code, version, coverage: instrumenter.lastFileCoverage() };
}
