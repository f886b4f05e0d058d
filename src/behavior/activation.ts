import type { MenuNode } from '../model/items/node.js';
import { focusBarItem } from './focus.js';
import type { FormControl } from './form.js';
import type { LazyChildren } from './lazy-children.js';
import type { Menu } from './menu.js';

/** Does what an item is for. With `click`, the browser follows the link. */
export type Activate = (node: MenuNode, cause?: { click?: Event; staysOpen?: boolean }) => void;

export function createActivation(menu: Menu, form: FormControl, lazy: LazyChildren): Activate {
  const { state, view, emit } = menu;
  const { selection } = state;

  /** A real click on a real link, which routers see, though the item's pop-out is closed. */
  function followLink({ url, fields }: MenuNode): void {
    const link = Object.assign(document.createElement('a'), {
      href: url,
      target: fields.target ?? state.outline.options.target,
      rel: fields.rel ?? '',
    });
    view.element.append(link);
    link.click();
    link.remove();
  }

  function check(node: MenuNode, wasChecked: boolean): void {
    if (wasChecked && node.fields.type === 'radio') return;
    selection.check(node, !wasChecked);
    emit('menu-change', { ...node.detail, checked: !wasChecked });
  }

  function select(node: MenuNode, wasSelected: boolean): void {
    selection.choose(node);
    form.update();
    if (!wasSelected) emit('menu-change', { ...node.detail, checked: undefined });
    form.postBack(node);
  }

  return (node, { click, staysOpen } = {}) => {
    // Only the model decides, whatever was done to the DOM.
    if (!state.outline.acts(node)) return click?.preventDefault();
    if (node.status && node.parent) {
      lazy.retry(node.parent);
      return;
    }
    const wasChecked = selection.isChecked(node);
    const wasSelected = selection.node === node;

    if (!staysOpen) {
      // A dialog that the listener opens gives focus back to where it was, so that has to last.
      if (!state.outline.isInline) focusBarItem(menu);
      state.dismiss();
      state.expand(false);
    }
    const proceeds = emit('menu-item-click', node.detail);
    if (!proceeds || !node.url) click?.preventDefault();
    if (!proceeds) return;

    if (node.isCheckable) check(node, wasChecked);
    else if (!node.url) select(node, wasSelected);
    if (node.url && !click) followLink(node);
    menu.host.requestUpdate();
  };
}
