import { listen } from '../dom/events.js';
import { belongsToTarget, isOutOfReach } from '../dom/keys.js';
import type { MenuNode } from '../model/items/node.js';
import { matchesShortcut } from '../model/keys/shortcut.js';
import type { Activate } from './activation.js';
import { focusMenu } from './focus.js';
import { runWhile } from './lifetime.js';
import type { Menu } from './menu.js';

/** Activates items by their shortcuts and access keys, also while their pop-outs are closed. */
export function controlShortcuts(menu: Menu, activate: Activate): void {
  const { element, state, view } = menu;

  function matches(node: MenuNode, event: KeyboardEvent): boolean {
    const key = node.fields.accessKey;
    // The browser handles the access key of an item that shows. Its modifiers differ by platform.
    const accessKeys =
      key && !view.controlsOf(node).length
        ? [
            ['Alt', key],
            ['Alt', 'Shift', key],
            ['Control', 'Alt', key],
          ]
        : [];
    return [node.shortcut, ...accessKeys].some((keys) => keys && matchesShortcut(keys, event));
  }

  function onKeyDown(event: KeyboardEvent): void {
    // Autofill sends key events that have no key.
    if (event.defaultPrevented || !event.key || belongsToTarget(event)) return;
    menu.refresh();
    const { outline } = state;
    const node = outline.tree.keyed.find(
      (keyed) => (outline.acts(keyed) || outline.hasPopOut(keyed)) && matches(keyed, event),
    );
    if (!node || isOutOfReach(element, event)) return;
    event.preventDefault();
    if (outline.acts(node)) activate(node);
    else {
      focusMenu(menu);
      state.expand(true);
      if (state.outline.reaches(node)) state.enter(node);
    }
  }

  runWhile(
    menu,
    () => state.outline.tree.keyed.length,
    () => [listen(element.ownerDocument, 'keydown', onKeyDown)],
  );
}
