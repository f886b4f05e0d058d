import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { newChromiumPage } from '../../support/engines/chromium.js';
import { ROOT } from '../../support/root.js';
import { makeItems } from '../page/items.js';

/** A phone on a poor connection: 1.6 Mbit/s and 150 ms of latency. */
const NETWORK = { offline: false, latency: 150, downloadThroughput: 200e3, uploadThroughput: 90e3 };
export const SLOWDOWN = 4;

/** The contender that is a page and no script: the list of `renderToString`, with base.css. */
export const SERVER_LIST = 'asp-server-list';

/** Its files, by path. The inline script runs as soon as the stylesheet lets the list be laid out. */
export async function serverListFiles(shape) {
  const { renderToString } = await import(join(ROOT, 'dist/server.js'));
  const menu = renderToString(makeItems(shape), { label: 'Main', orientation: 'horizontal' });
  const page = `<!doctype html><html lang="en"><title>Menu</title><link rel="icon" href="data:,">
    <link rel="stylesheet" href="base.css"><script defer src="asp-menu.min.js"></script>${menu}
    <script>window.ready = document.querySelector('li').offsetWidth > 0 && performance.now()</script>`;
  const built = ['base.css', 'asp-menu.min.js'].map((name) => [
    name,
    readFileSync(join(ROOT, 'dist', name)),
  ]);
  return [['visit', page], ...built];
}

/** Times a visit from its request to a laid-out bar, with download, compiling and mounting all counted. */
export async function timeVisit(browser, url) {
  const page = await newChromiumPage(browser);
  try {
    await page.setViewport({ width: 1400, height: 800 });
    await page.devTools.send('Network.enable');
    await page.devTools.send('Network.emulateNetworkConditions', NETWORK);
    await page.devTools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
    await page.goto(url);
    const visit = await page.evaluate('window.ready');
    if (!visit) throw new Error('The bar was not laid out.');
    return { visit };
  } finally {
    await page.close();
  }
}
