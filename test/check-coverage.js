import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import libCoverage from 'istanbul-lib-coverage';
import libReport from 'istanbul-lib-report';
import reports from 'istanbul-reports';
import { instrument } from './support/line-coverage/instrument.js';
import { COVERAGE_DIRECTORY, isMeasured, savedCoverage } from './support/line-coverage/store.js';
import { filesIn, ROOT } from './support/root.js';

const MINIMUM_PERCENT = 95;

const saved = savedCoverage();
if (!saved.length) {
  console.error('There is no coverage to check. Run `npm test -- --coverage` first.');
  process.exit(1);
}

// Every file starts uncovered, so one that no test loads still counts.
const coverageMap = libCoverage.createCoverageMap();
const sources = filesIn('src', /\.ts$/).map((file) => join(ROOT, file));
for (const file of sources.filter(isMeasured)) {
  const { coverage, version } = instrument(readFileSync(file, 'utf8'), file);
  coverageMap.addFileCoverage({ ...coverage });
  for (const { [file]: counts } of saved) {
    // Counts from before an edit describe other lines.
    if (counts?.version === version) coverageMap.addFileCoverage({ ...coverage, ...counts });
  }
}

const context = libReport.createContext({ dir: COVERAGE_DIRECTORY, coverageMap });
reports.create('text', { skipFull: true, maxCols: 120 }).execute(context);
reports.create('html').execute(context);

const { covered, total, pct } = coverageMap.getCoverageSummary().lines;
console.log(
  `${pct}% of lines are covered (${covered} of ${total}). The minimum is ${MINIMUM_PERCENT}%.`,
);
process.exitCode = pct >= MINIMUM_PERCENT ? 0 : 1;
