import { activeElementNear } from '../dom/tree.js';
import { isInView, type Menu } from '../behavior/menu.js';
import type { MenuNode } from '../model/items/node.js';
import { listElementOf } from '../sources/html-list.js';

/** When the view replaces a plain list, focus moves from a link in the list to the same item. */
export function takeFocusFromList({ element, state, view }: Menu): void {
  const active = activeElementNear(element);
  if (!active || !element.contains(active) || isInView(view, active)) return;
  const { outline } = state;
  const find = (parent: MenuNode): MenuNode | undefined => {
    const node = parent.children.find(({ item }) =>
      listElementOf.get(item)?.closest('li')?.contains(active),
    );
    return node && outline.reaches(node) ? (find(node) ?? node) : undefined;
  };
  const node = find(outline.tree.root);
  if (!node) return;
  state.openTo(outline.ownerOf(node));
  state.focus(node);
}
