import { setTimeout as sleep } from 'node:timers/promises';
import { newChromiumPage } from '../../support/engines/chromium.js';

/** A phone on a poor connection: 1.6 Mbit/s and 150 ms of latency. */
const NETWORK = { offline: false, latency: 150, downloadThroughput: 200e3, uploadThroughput: 90e3 };
export const SLOWDOWN = 4;

/** Long enough for a page to fetch what it leaves for after its first paint. */
const SETTLING_MS = 1000;

/** Runs in the page. The browser tells only of tasks of 50 ms or more. */
function longestTaskSoFar() {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: 'longtask', buffered: true });
  return Math.max(50, ...observer.takeRecords().map(({ duration }) => duration));
}

/** Runs in the page. From the next key to a placed pop-out. */
function expectPopOut() {
  const menu = document.querySelector('asp-menu');
  menu.focus();
  window.opened = new Promise((resolve) => {
    async function time() {
      const start = performance.now();
      await new Promise((done) => menu.addEventListener('menu-open', done));
      await menu.updateComplete;
      resolve(menu.querySelector(':popover-open').offsetWidth && performance.now() - start);
    }
    addEventListener('keydown', time, { capture: true, once: true });
  });
}

/** What the script of one of our own pages costs as it starts, and at the first key. */
async function timeStart(page) {
  await page.waitForSelector('[data-part=item]');
  await sleep(SETTLING_MS);
  const longestTask = await page.evaluate(longestTaskSoFar);
  await page.evaluate(expectPopOut);
  await sleep(SETTLING_MS / 4);
  await page.keyboard.press('ArrowDown');
  return { longestTask, open: await page.evaluate('window.opened') };
}

/** Times a visit from its request to a laid-out bar, with download, compiling and mounting all counted. */
export async function timeVisit(browser, url, isPage) {
  const page = await newChromiumPage(browser);
  try {
    await page.setViewport({ width: 1400, height: 800 });
    await page.devTools.send('Network.enable');
    await page.devTools.send('Network.emulateNetworkConditions', NETWORK);
    await page.devTools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
    await page.goto(url);
    const visit = await page.evaluate('window.ready');
    if (!visit) throw new Error('The bar was not laid out.');
    return { visit, ...(isPage && (await timeStart(page))) };
  } finally {
    await page.close();
  }
}
