import { startTestRunner } from '@web/test-runner';
import { createConfig } from './config.js';

function testsOf(suite) {
  return suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : [];
}

/** Runs browser tests in one engine, and counts them. A file that breaks counts as a failure. */
export async function runInBrowser(options) {
  const runner = await startTestRunner({
    config: await createConfig(options),
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
  });
  await new Promise((resolve) => runner.on('stopped', resolve));

  const counts = { passed: 0, failed: 0 };
  for (const session of runner.sessions.all()) {
    const tests = testsOf(session.testResults);
    const failed = tests.filter((test) => test.error).length;
    counts.passed += tests.filter((test) => test.passed).length;
    counts.failed += failed || (session.passed ? 0 : 1);
  }
  return counts;
}
