import { listen } from '../../dom/events.js';
import { focusMenu } from '../../behavior/keyboard/focus.js';
import { hasFocus, runWhile } from '../../behavior/menu.js';
import type { MenuNode } from '../../model/items/node.js';
import { defineFeature, type FeatureMenu } from '../feature.js';
import { belongsToTarget, isOperable } from './key-owner.js';
import { matchesShortcut, typesShortcut } from './key-press.js';

const ACCESS_MODIFIERS = [['Alt'], ['Alt', 'Shift'], ['Control', 'Alt']];

/** Activates items by their shortcuts and access keys, also while their pop-outs are closed. */
function controlShortcuts(menu: FeatureMenu): undefined {
  const { element, state, view, activate } = menu;

  /** The key combinations that run an item now. */
  function keysOf(node: MenuNode): string[][] {
    const { shortcut, fields } = node;
    // The browser handles the access key of an item that shows. Its modifiers differ by platform.
    const key = !view.controlsOf(node).length && fields.accessKey;
    const accessKeys = key ? ACCESS_MODIFIERS.map((modifiers) => [...modifiers, key]) : [];
    return shortcut ? [shortcut, ...accessKeys] : accessKeys;
  }

  function findAmong(nodes: readonly MenuNode[], event: KeyboardEvent): MenuNode | undefined {
    const findBy = (test: typeof typesShortcut): MenuNode | undefined =>
      nodes.find((node) => keysOf(node).some((keys) => test(keys, event)));
    return findBy(typesShortcut) ?? findBy(matchesShortcut);
  }

  function onKeyDown(event: KeyboardEvent): void {
    // Autofill sends key events that have no key.
    if (event.defaultPrevented || !event.key || belongsToTarget(event)) return;
    menu.refresh();
    if (!findAmong(state.outline.tree.keyed, event)) return;
    if (!(menu.claimsShortcut(event) ?? isOperable(view.element, event))) return;
    // A pop-up's claim lets the page fit the items to the invoker.
    menu.refresh();
    const { outline } = state;
    const usable = outline.tree.keyed.filter(
      (node) => outline.acts(node) || outline.hasPopOut(node),
    );
    const node = findAmong(usable, event);
    if (!node) return;
    event.preventDefault();
    if (outline.acts(node)) activate(node);
    else {
      focusMenu(menu);
      state.expand(true);
      if (state.outline.canShow(node)) state.enter(node);
    }
  }

  runWhile(
    menu,
    () => state.outline.tree.keyed.length > 0,
    () => [
      // The menu that has focus comes before others with the same shortcut, which listen one step later.
      listen(element.ownerDocument.documentElement, 'keydown', (event) => {
        if (hasFocus(view)) onKeyDown(event);
      }),
      listen(element.ownerDocument, 'keydown', onKeyDown),
    ],
  );
}

export default defineFeature('shortcuts', { controller: controlShortcuts });
