import { watchUrl } from '../../dom/history.js';
import { windowOf } from '../../dom/tree.js';
import { runWhile, type Menu } from '../menu.js';

/** Has the current page looked up again after any navigation within the document. */
export function controlPageLocation(menu: Menu): void {
  const { element, state, invalidate } = menu;
  runWhile(
    menu,
    () => !state.outline.options.currentUrl,
    () => watchUrl(windowOf(element), invalidate),
  );
}
