/** Chromium's counts of what a page holds, once its garbage is collected. */
export async function countsAfterCollection(page) {
  // The browser itself holds removed nodes until it has drawn a frame and collected twice.
  for (let pass = 0; pass < 3; pass++) {
    await page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
    );
    await page.devTools.send('HeapProfiler.collectGarbage');
  }
  const { nodes, jsEventListeners: listeners } = await page.devTools.send('Memory.getDOMCounters');
  const stylesheets = await page.evaluate(() => document.adoptedStyleSheets.length);
  return { nodes, listeners, stylesheets };
}
