import { defaultReporter } from '@web/test-runner';
import { dataRoutes } from '../data-routes.js';
import { freePort } from '../engines/free-port.js';
import { ROOT } from '../root.js';
import { bundlePlugin } from './bundle.js';
import { commandsPlugin } from './commands.js';
import { inlineCssPlugin } from './inline-css.js';
import { createLauncher } from './launcher.js';
import { progressReporter } from './reporter.js';

const testPage = (engine, soak) => (testFramework) => `<!doctype html>
<html lang="en" data-engine="${engine}" data-soak="${soak}">
  <head><meta charset="utf-8"><title>Test</title><link rel="icon" href="data:,"></head>
  <body><script type="module" src="${testFramework}"></script></body>
</html>`;

/** The Web Test Runner configuration that runs `files` in one engine. */
export async function createConfig({ engine, files, grep, bail, soak = false, ...bundling }) {
  const bundle = bundlePlugin(bundling);
  return {
    rootDir: ROOT,
    files,
    // Given "localhost" or "127.0.0.1", the runner listens on every interface. This spelling of
    // the name escapes that rule, and so keeps the server on loopback.
    hostname: 'LOCALHOST',
    port: await freePort(),
    nodeResolve: true,
    browsers: [createLauncher(engine)],
    // A test mostly waits for the next frame, so even two cores keep several browsers busy.
    concurrency: engine === 'chromium' ? 4 : 3,
    middleware: [dataRoutes, bundle.middleware],
    plugins: [bundle, inlineCssPlugin(), commandsPlugin()],
    testRunnerHtml: testPage(engine, soak),
    testFramework: { config: { timeout: 20_000, grep, bail } },
    browserStartTimeout: 120_000,
    testsStartTimeout: 120_000,
    testsFinishTimeout: 600_000,
    reporters: [defaultReporter({ reportTestProgress: false }), progressReporter()],
    staticLogging: true,
    filterBrowserLogs: ({ args }) => !String(args[0]).includes('Lit is in dev mode'),
  };
}
