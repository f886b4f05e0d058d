import { StatusItem } from '../../model/items/item.js';
import type { MenuNode } from '../../model/items/node.js';
import { focusBarItem } from '../keyboard/focus.js';
import { followLink } from './links.js';
import type { Menu } from '../menu.js';

/** Does what an item is for. With `click`, the browser follows the link. */
export type Activate = (node: MenuNode, cause?: Cause) => void;

interface Cause {
  click?: Event;
  /** The click is on a control of the user's own, which does its work too. */
  keepsDefault?: boolean;
  staysOpen?: boolean;
}

/** What a kind of menu adds to an activation. */
export interface ActivationHooks {
  /** Takes the place of selecting, for an item with no URL whose link does its own work. */
  command?(node: MenuNode, click: Event | undefined): void;
  /** Takes focus out of the menu before an item acts. False leaves it to go to the bar. */
  returnFocus?(): boolean;
  /** The selection is new, and the page is about to hear of it. */
  onSelected?(): void;
  /** The user chose an item that has no URL, and no listener canceled that. */
  submit?(node: MenuNode): void;
}

export function createActivation(menu: Menu, hooks: ActivationHooks): Activate {
  const { element, state, view, emit } = menu;

  /** The item's own handler is a listener like any other, and the first on the menu. */
  function announce(node: MenuNode): boolean {
    const { onClick } = node.fields;
    const options = { capture: true, once: true };
    if (onClick) element.addEventListener('menu-item-click', onClick, options);
    const proceeds = emit('menu-item-click', node.detail);
    if (onClick) element.removeEventListener('menu-item-click', onClick, options);
    return proceeds;
  }

  /** A dialog that a listener opens later returns focus, so focus must be on an element that stays. */
  function close(): void {
    view.closeModal();
    if (!hooks.returnFocus?.() && state.isEngaged) focusBarItem(menu);
    state.dismiss();
    state.expand(false);
  }

  function check(node: MenuNode, wasChecked: boolean): void {
    if (wasChecked && node.check === 'radio') return;
    const { checked, onCheckedChange } = node.fields;
    const isControlled = onCheckedChange && checked !== undefined;
    if (!isControlled) state.selection.check(node, !wasChecked);
    onCheckedChange?.(!wasChecked);
    emit('menu-change', { ...node.detail, checked: !wasChecked });
  }

  function select(node: MenuNode, wasSelected: boolean): void {
    if (!state.outline.options.commands) {
      state.selection.choose(node);
      hooks.onSelected?.();
      if (!wasSelected) emit('menu-change', { ...node.detail, checked: undefined });
    }
    hooks.submit?.(node);
  }

  return (node, { click, keepsDefault, staysOpen } = {}) => {
    // The model decides whether the item can act, as a script may have changed its element.
    if (!state.outline.acts(node)) return click?.preventDefault();
    if (node.item instanceof StatusItem) return node.item.retry?.();
    const wasChecked = state.selection.isChecked(node);
    const wasSelected = state.selection.node === node;

    // A screen reader announces a button's new state only while the button is in the page.
    const isToggleButton = node.check && !node.url && !state.outline.pattern.isComposite;
    if (!staysOpen && !isToggleButton) close();
    if (!announce(node)) {
      click?.preventDefault();
      if (view.capturesClicks) click?.stopImmediatePropagation();
      return;
    }
    if (!node.url && hooks.command) {
      hooks.command(node, click);
      return;
    }
    if (!node.url && !keepsDefault) click?.preventDefault();

    if (node.check) check(node, wasChecked);
    else if (!node.url) select(node, wasSelected);
    followLink(menu, node, click);
    menu.host.requestUpdate();
  };
}
