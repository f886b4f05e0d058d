import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { countsAfterCollection } from '../support/dom-counts.js';
import { htmlPage, MODES, visit } from '../support/e2e.js';

const ROUNDS = 1000;

/** Runs in the page: mounts a menu, opens two levels, and removes it while it is open. */
async function mountOpenAndRemove(renderingMode, rounds, keep) {
  for (let round = 0; round < rounds; round++) {
    const menu = Object.assign(document.createElement('asp-menu'), {
      renderingMode,
      orientation: 'horizontal',
      overflow: 'more',
      menuStyles: { dynamicMenuItem: { backColor: 'Wheat' }, staticHover: { fontBold: true } },
      items: [
        { text: 'Home', navigateUrl: '/' },
        {
          text: 'File',
          children: [
            { text: 'New', children: [{ text: 'Page', shortcut: 'Control+P' }] },
            { text: 'Quit' },
          ],
        },
      ],
    });
    document.body.append(menu);
    await menu.updateComplete;
    menu.focus();
    menu.openSubmenu('File/New');
    await menu.updateComplete;
    if (menu.querySelectorAll(':popover-open').length !== 2)
      throw new Error('The menu did not open.');
    // Now and then a frame passes, so that the observers report while the menu is open.
    if (round % 50 === 0)
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    menu.remove();
    if (keep) (window.kept ??= []).push(menu);
  }
}

for (const mode of MODES) {
  describe(`leaks (${mode} mode)`, () => {
    async function countsAround(t, rounds, { keep = false } = {}) {
      const { page } = await visit(t, { pages: { '/': htmlPage('') } });
      // The first menu leaves what all menus share: the base stylesheet.
      await page.evaluate(mountOpenAndRemove, mode, 1);
      const before = await countsAfterCollection(page);
      await page.evaluate(mountOpenAndRemove, mode, rounds, keep);
      const after = await countsAfterCollection(page);
      assert.deepEqual(page.problems, []);
      t.diagnostic(JSON.stringify({ before, after }));
      return { before, after };
    }

    it(`${ROUNDS} rounds of mount, open and remove leave no node, listener or stylesheet`, async (t) => {
      const { before, after } = await countsAround(t, ROUNDS);
      assert.deepEqual(after, before);
    });

    it('the counts do grow when a page holds on to one removed menu', async (t) => {
      const { before, after } = await countsAround(t, 1, { keep: true });
      assert.ok(after.nodes > before.nodes && after.listeners > before.listeners);
    });
  });
}

/** Runs in the page: adds and removes breadcrumbs, beside a menu that stays. */
async function followAndRemove(rounds) {
  for (let round = 0; round < rounds; round++) {
    const breadcrumb = Object.assign(document.createElement('asp-breadcrumb'), { for: 'main' });
    document.body.append(breadcrumb);
    await breadcrumb.updateComplete;
    if (breadcrumb.textContent !== 'Home') throw new Error('The breadcrumb has no trail.');
    breadcrumb.remove();
  }
}

it('a removed breadcrumb is not kept by the menu that it followed', async (t) => {
  const menu = '<asp-menu id="main"><ul><li><a href="/">Home</a></li></ul></asp-menu>';
  const { page } = await visit(t, { pages: { '/': htmlPage(menu) } });
  await page.evaluate(followAndRemove, 1);
  const before = await countsAfterCollection(page);
  await page.evaluate(followAndRemove, ROUNDS);
  assert.deepEqual(await countsAfterCollection(page), before);
});
