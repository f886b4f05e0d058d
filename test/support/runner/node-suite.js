import { finished } from 'node:stream/promises';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';

const HOOKS = new URL('node-hooks.js', import.meta.url).href;

/** Runs node:test files, each in a process of its own, and counts their tests. */
export async function runInNode({ files, grep, coverage, soak }) {
  // Node 20 has no option for this: the test processes take this process's arguments.
  process.execArgv = ['--import', HOOKS];
  if (coverage) process.env.TEST_COVERAGE = 'true';
  if (soak) process.env.TEST_SOAK = 'true';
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
