import { listen } from '../../dom/events.js';
import { windowOf } from '../../dom/tree.js';
import { runWhile, type Menu } from '../menu.js';

const POLL_MS = 200;

/** Has the current page looked up again after any navigation within the document. */
export function controlPageLocation(menu: Menu): void {
  const { element, state, invalidate } = menu;
  runWhile(
    menu,
    () => !state.outline.options.currentUrl,
    () => {
      const page = element.ownerDocument;
      const window = windowOf(element);
      let known = page.URL;
      const check = (): void => {
        if (known !== page.URL) invalidate();
        known = page.URL;
      };
      const { navigation } = window as { navigation?: EventTarget & { currentEntry: unknown } };
      if (navigation?.currentEntry) return [listen(navigation, 'currententrychange', check)];
      // Without the Navigation API, nothing tells of a pushState, and history is not ours to patch.
      const poll = setInterval(check, POLL_MS);
      return [listen(window, 'popstate', check), () => clearInterval(poll)];
    },
  );
}
