import { setTimeout as sleep } from 'node:timers/promises';
import { newChromiumPage } from '../../support/engines/chromium.js';

const QUIET_WINDOW_MS = 70;
const QUIET_WORK_MS = 1;
const QUIET_TRIES = 100;

/** A new tab, and so a new renderer, with the instruments that a sample needs. */
export async function openTab(browser, url) {
  const page = await newChromiumPage(browser);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.setViewport({ width: 1400, height: 800 });
  await page.goto(url);

  const session = page.devTools;
  // Thread time leaves out what other processes take.
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });

  async function cpuTime() {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
  }

  return {
    page,
    session,
    errors,

    /** Calls a method of the page's probe. */
    probe: (method, ...values) =>
      page.evaluate((name, list) => globalThis.probe[name](...list), method, values),

    async heapSize() {
      await session.send('HeapProfiler.collectGarbage');
      return (await session.send('Runtime.getHeapUsage')).usedSize;
    },

    /** Waits until the main thread has nothing to do, and gives its CPU time so far. */
    async cpuTimeOnceQuiet() {
      let now = await cpuTime();
      for (let tries = 0; tries < QUIET_TRIES; tries++) {
        const before = now;
        await sleep(QUIET_WINDOW_MS);
        now = await cpuTime();
        if (now - before <= QUIET_WORK_MS) break;
      }
      return now;
    },
  };
}
