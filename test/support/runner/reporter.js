import { relative } from 'node:path';
import { ROOT } from '../root.js';

function testsOf(suite) {
  return suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : [];
}

/** The counts of one test file. A file that breaks, or in which a hook does, is a failure. */
export function countTests(session) {
  const tests = testsOf(session.testResults);
  const count = (key) => tests.filter((test) => test[key]).length;
  const [passed, failed, skipped] = ['passed', 'error', 'skipped'].map(count);
  return { passed, skipped, failed: failed || (session.errors.length ? 1 : 0) };
}

/** Prints one line a test file, as it finishes. */
export function progressReporter() {
  return {
    reportTestFileResults({ logger, sessionsForTestFile: [session], testFile }) {
      const { passed, failed, skipped } = countTests(session);
      const durations = testsOf(session.testResults).map(({ duration = 0 }) => duration);
      const seconds = (durations.reduce((sum, each) => sum + each, 0) / 1000).toFixed(1);
      const counts = Object.entries({ passed, failed, skipped }).filter(([, count]) => count);
      const summary = [...counts.map(([name, count]) => `${count} ${name}`), `${seconds} s`];
      const file = relative(ROOT, testFile);
      logger.log(`${failed ? '✖' : '✔'} ${session.browser.name} ${file} (${summary.join(', ')})`);
    },
  };
}
