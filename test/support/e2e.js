// Everything that a test in test/e2e needs. docs/contributing.md describes it.
import { after } from 'node:test';
import { launchChromium, launchTestChromium, newChromiumPage } from './engines/chromium.js';
import { DEFAULT_VIEWPORT } from './page/viewport.js';
import { serve } from './serve.js';

export { launchChromium, newChromiumPage, serve };
export { ROOT } from './root.js';
export { isSoak } from './soak.js';

export const MODES = ['list', 'table'];
export const SCRIPT_TAG = '<script src="/dist/asp-menu.min.js"></script>';

let browser;
after(async () => (await browser)?.close());

/** A whole HTML page that loads the built script. */
export function htmlPage(body, { head = SCRIPT_TAG, doctype = '<!doctype html>' } = {}) {
  return `${doctype}<html lang="en"><head><title>Test</title>${head}</head><body>${body}</body></html>`;
}

/**
 * A Puppeteer page that lasts for the test `t`, in a Chromium that the file's tests share.
 * Its `problems` are the uncaught errors and console errors so far.
 */
export async function newPage(t, viewport = DEFAULT_VIEWPORT) {
  browser ??= launchTestChromium({ pipe: true });
  const context = await (await browser).createBrowserContext();
  t.after(() => context.close());
  const page = Object.assign(await newChromiumPage(context), { problems: [] });
  page.on('pageerror', (error) => page.problems.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error') page.problems.push(message.text());
  });
  await page.setViewport(viewport);
  return page;
}

/** Serves a site for the test `t`, with the options of `serve`, and opens `path` in it. */
export async function visit(t, { path = '/', viewport, ...options }) {
  const site = await serve(options);
  t.after(() => site.close());
  const page = await newPage(t, viewport);
  await page.goto(site.url(path));
  return { page, site };
}

/** Waits for the menu item that shows `text`, and for it to stop moving. Returns its handle. */
export function findItem(page, text) {
  return page.waitForFunction(
    (wanted) =>
      !document.getAnimations().some(({ playState }) => playState === 'running') &&
      [...document.querySelectorAll('[data-part~=item]')].find(
        (item) => item.textContent.trim() === wanted && item.checkVisibility(),
      ),
    { timeout: 10_000 },
    text,
  );
}
