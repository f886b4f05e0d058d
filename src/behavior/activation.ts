import type { MenuNode } from '../model/items/node.js';
import { linkOf } from '../model/rows/describe-row.js';
import { focusBarItem } from './focus.js';
import type { Menu } from './menu.js';

/** Does what an item is for. With `click`, the browser follows the link. */
export type Activate = (node: MenuNode, cause?: Cause) => void;

interface Cause {
  click?: Event;
  /** The click is on a control of the user's own, which does its work too. */
  keepsDefault?: boolean;
  staysOpen?: boolean;
}

/** What a kind of menu adds to an activation. */
export interface Outcomes {
  /** Takes the place of selecting, for an item with no URL whose link does its own work. */
  command?(node: MenuNode, click: Event | undefined): void;
  /** The selection is new, and the page is about to hear of it. */
  onSelected?(): void;
  /** The user chose an item that has no URL, and no listener canceled that. */
  postBack?(node: MenuNode): void;
  /** The user chose the row that stands in for children that did not load. */
  retry?(parent: MenuNode): void;
}

export function createActivation(menu: Menu, outcomes: Outcomes): Activate {
  const { state, view, emit } = menu;

  /** A real click on a real link, which routers see, though the item's pop-out is closed. */
  function followLink(node: MenuNode): void {
    const { url, target = '', rel = '' } = linkOf(node, state.outline.options) ?? {};
    const link = Object.assign(document.createElement('a'), { href: url, target, rel });
    view.roots[0]?.append(link);
    link.click();
    link.remove();
  }

  function check(node: MenuNode, wasChecked: boolean): void {
    if (wasChecked && node.check === 'radio') return;
    state.selection.check(node, !wasChecked);
    emit('menu-change', { ...node.detail, checked: !wasChecked });
  }

  function select(node: MenuNode, wasSelected: boolean): void {
    state.selection.choose(node);
    outcomes.onSelected?.();
    if (!wasSelected) emit('menu-change', { ...node.detail, checked: undefined });
    outcomes.postBack?.(node);
  }

  return (node, { click, keepsDefault, staysOpen } = {}) => {
    // Only the model decides, whatever was done to the DOM.
    if (!state.outline.acts(node)) return click?.preventDefault();
    if (node.status && node.parent) return outcomes.retry?.(node.parent);
    const wasChecked = state.selection.isChecked(node);
    const wasSelected = state.selection.node === node;

    if (!staysOpen) {
      // A dialog that the listener opens gives focus back to where it was, so that has to last.
      if (state.isEngaged) focusBarItem(menu);
      state.dismiss();
      state.expand(false);
    }
    const proceeds = emit('menu-item-click', node.detail);
    if (!proceeds) {
      click?.preventDefault();
      if (view.capturesClicks) click?.stopImmediatePropagation();
      return;
    }
    if (!node.url && outcomes.command) {
      outcomes.command(node, click);
      return;
    }
    if (!node.url && !keepsDefault) click?.preventDefault();

    if (node.check) check(node, wasChecked);
    else if (!node.url) select(node, wasSelected);
    if (node.url && !click) followLink(node);
    menu.host.requestUpdate();
  };
}
