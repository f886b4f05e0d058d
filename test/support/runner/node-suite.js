import { finished } from 'node:stream/promises';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';

const COVERAGE_HOOK = new URL('../line-coverage/register.js', import.meta.url).href;

/** Runs node:test files, each in a process that reads TypeScript, and counts their tests. */
export async function runInNode({ files, grep, coverage }) {
  // Node 20 has no option for this: the test processes take this process's arguments.
  process.execArgv = [...(coverage ? ['--import', COVERAGE_HOOK] : []), '--import', 'tsx'];
  const counts = { passed: 0, failed: 0 };
  const results = run({ files, concurrency: 3, testNamePatterns: grep, timeout: 600_000 })
    .on('test:pass', ({ details, skip, todo }) => {
      if (details.type !== 'suite' && !skip && !todo) counts.passed++;
    })
    .on('test:fail', ({ details }) => {
      if (details.error.failureType !== 'subtestsFailed') counts.failed++;
    });
  const report = results.compose(new spec());
  report.pipe(process.stdout);
  await finished(report);
  return counts;
}
