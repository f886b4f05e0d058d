import { listenInView, type Menu } from '../behavior/menu.js';
import type { MenuNode } from '../model/items/node.js';

/** A Table's panels do not follow their items in the page, so the browser's Tab would pass them by. */
export function controlTabOrder(menu: Menu): void {
  const { state, view } = menu;

  function controlsIn(owner?: MenuNode): HTMLElement[] {
    return state.outline
      .stopsOf(owner)
      .flatMap((node) => [
        ...view.controlsOf(node),
        ...(state.open.includes(node) ? controlsIn(node) : []),
      ]);
  }

  listenInView(menu, 'keydown', (event) => {
    // WebKit gives Shift+Tab no key name.
    const isTab = event.key === 'Tab' || event.code === 'Tab';
    if (!isTab || state.outline.pattern.isComposite || !state.open.length) return;
    const controls = controlsIn();
    const index = controls.indexOf(event.target as HTMLElement);
    const next = index >= 0 && controls[index + (event.shiftKey ? -1 : 1)];
    if (!next) return;
    event.preventDefault();
    next.focus();
  });
}
