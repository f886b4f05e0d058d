import { ENGINES } from '../engines/index.js';
import { saveCoverage } from '../line-coverage/store.js';
import { DEFAULT_VIEWPORT } from '../page/viewport.js';

/**
 * A Web Test Runner launcher. Real input needs focus, which only one tab of a browser has, so
 * files that run at the same time each get a browser of their own.
 */
export function createLauncher(engine) {
  const started = [];
  const idle = [];
  const busy = new Map();
  const getPage = (session) => busy.get(session).page;

  async function startBrowser() {
    const browser = await ENGINES[engine].open();
    started.push(browser);
    return browser;
  }

  return {
    name: ENGINES[engine].title,
    type: 'custom',
    getPage,
    getBrowserUrl: (session) => getPage(session).url(),
    isActive: (session) => busy.has(session),

    async startSession(session, url) {
      busy.set(session, idle.pop() ?? (await startBrowser()));
      await getPage(session).setViewport(DEFAULT_VIEWPORT);
      await getPage(session).goto(url);
    },

    async stopSession(session) {
      const browser = busy.get(session);
      busy.delete(session);
      saveCoverage(await browser.page.evaluate(() => JSON.stringify(globalThis.__coverage__)));
      idle.push(browser);
      return {};
    },

    async startDebugSession() {
      throw new Error('This launcher has no debug window.');
    },

    async stop() {
      await Promise.all(started.splice(0).map((browser) => browser.close()));
    },
  };
}
