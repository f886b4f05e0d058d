import { saveCoverage } from '../line-coverage/store.js';
import { ENGINES } from '../engines/index.js';
import { DEFAULT_VIEWPORT } from '../page/viewport.js';

/** A Web Test Runner launcher that runs one file at a time in one tab, which real input needs. */
export function createLauncher(engine) {
  let browser;
  let activeSession;
  return {
    name: ENGINES[engine].title,
    // Lets the stock commands of @web/test-runner-commands drive the page too.
    type: 'puppeteer',
    concurrency: 1,
    getPage: () => browser.page,
    getBrowserUrl: () => browser.page.url(),
    isActive: (session) => session === activeSession,

    async startSession(session, url) {
      activeSession = session;
      browser ??= await ENGINES[engine].open();
      await browser.page.setViewport(DEFAULT_VIEWPORT);
      await browser.page.goto(url);
    },

    async stopSession() {
      saveCoverage(await browser.page.evaluate(() => globalThis.__coverage__));
      await browser.page.goto('about:blank');
      activeSession = undefined;
      return {};
    },

    async startDebugSession() {
      throw new Error('This launcher has no debug window.');
    },

    async stop() {
      await browser?.close();
    },
  };
}
