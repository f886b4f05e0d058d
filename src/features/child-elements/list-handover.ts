import { activeElementNear } from '../../dom/tree.js';
import { isInView, type Menu } from '../../behavior/menu.js';
import type { MenuNode } from '../../model/items/node.js';
import type { Outline } from '../../model/state/outline.js';
import type { FeatureMenu } from '../feature.js';
import { listElementOf } from './plain-list.js';

/** The `li` elements that lead to an element of a list, from the outermost. */
function entriesAround(inner: Element, menu: Element): Element[] {
  const entry = inner.parentElement?.closest('li');
  return entry && menu.contains(entry) ? [...entriesAround(entry, menu), entry] : [];
}

/** Where an app has already assigned `items`, its server wrote the list from them, in their order. */
function nodeFor(entry: Element, { children }: MenuNode): MenuNode | undefined {
  const isReadFromList = children.some(({ item }) => listElementOf.has(item));
  if (!isReadFromList) return children[[...(entry.parentElement?.children ?? [])].indexOf(entry)];
  return children.find(({ item }) => listElementOf.get(item)?.closest('li') === entry);
}

/** The last item that can show, of those that a path of `li` elements stands for. */
function deepestNode(entries: Element[], outline: Outline): MenuNode | undefined {
  let node: MenuNode | undefined;
  for (const entry of entries) {
    const next = nodeFor(entry, node ?? outline.tree.root);
    if (!next || !outline.canShow(next)) break;
    node = next;
  }
  return node;
}

/** When the view replaces a plain list, focus moves from a link in the list to the same item, or into its panel. */
export function takeFocusFromList({ element, state, view }: Menu): void {
  const active = activeElementNear(element);
  if (!active || !element.contains(active) || isInView(view, active)) return;
  const { outline } = state;
  const node = deepestNode(entriesAround(active, element), outline);
  if (!node) return;
  if (node.fields.panel && active.closest('[data-asp-panel],asp-menu-panel')) state.enter(node);
  else {
    state.openTo(outline.ownerOf(node));
    state.focus(node);
  }
}

/** A list that is hidden may match `:hover` until the mouse moves. */
const replacedLists = new WeakSet<Element>();

/** A pop-out that the mouse holds open in a plain list stays open in the view, unless focus holds another. */
export function takeHoverFromList({ element, state, resumeHover }: FeatureMenu): void {
  const list = [...element.children].find((child) => child.matches(':is(ul,ol):hover'));
  if (!list || replacedLists.has(list)) return;
  replacedLists.add(list);
  const node = deepestNode([...list.querySelectorAll('li:hover')], state.outline);
  if (node && !state.open.length) resumeHover(node);
}
