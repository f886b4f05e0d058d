import { startTestRunner } from '@web/test-runner';
import { createConfig } from './config.js';
import { countTests } from './reporter.js';

/** Runs browser tests in one engine. Returns the counts of each file. */
export async function runInBrowser(options) {
  const runner = await startTestRunner({
    config: await createConfig(options),
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
  });
  await new Promise((resolve) => runner.on('stopped', resolve));
  return [...runner.sessions.all()].map((session) =>
    session.status === 'FINISHED' ? countTests(session) : { passed: 0, failed: 1 },
  );
}
