import assert from 'node:assert/strict';

export const VIEW = '.asp-menu-view';

/** Opens a page, and holds its scripts back until the function that it returns is called. */
export async function openBeforeScripts(page, url) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.setRequestInterception(true);
  page.on('request', async (request) => {
    if (request.resourceType() === 'script') await released;
    // The test may have ended meanwhile.
    await request.continue().catch(() => {});
  });
  const loaded = page.goto(url);
  await page.waitForFunction(
    () => performance.getEntriesByType('paint').length && document.readyState !== 'loading',
  );
  assert.equal(await page.$(VIEW), null, 'a script ran early');
  return async () => {
    release();
    await loaded;
    await untilHydrated(page);
  };
}

/** Only the app gives a menu its `navigate`. */
export async function untilHydrated(page) {
  await page.waitForFunction(() => document.querySelector('asp-menu').navigate);
  await page.evaluate(async () => {
    await Promise.all(
      [...document.querySelectorAll('asp-menu')].map((menu) => menu.updateComplete),
    );
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  });
}

/** What has shifted in the page so far, and how far. */
export function layoutShifts(page) {
  return page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer
      .takeRecords()
      .flatMap(({ sources }) => sources)
      .map(({ node, previousRect: from, currentRect: to }) => {
        return `${node?.nodeName} "${node?.textContent}" by ${to.x - from.x}, ${to.y - from.y}`;
      });
  });
}

/** Focuses a link of the server's list, runs the scripts, and expects focus on the same item. */
export async function expectFocusToStay(page, runScripts, href) {
  await page.focus(`asp-menu li > a[href="${href}"]`);
  await runScripts();
  const focused = await page.evaluate(
    (view) => document.activeElement.closest(`${view} a`)?.getAttribute('href'),
    VIEW,
  );
  assert.equal(focused, href);
}
