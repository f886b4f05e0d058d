import type { MenuOptions } from '../../model/options/menu-options.js';
import {
  childrenOf,
  controlIn,
  OPT_OUT_CURE,
  cannotUpgrade,
  type Rendering,
  type ServedItem,
  type ServedMenu,
} from './served-menu.js';
import { startUpOptions } from './start-up.js';

/** How one of the renderings that are made of lists marks its items. */
export interface ListFormat {
  rendering: Rendering;
  /** Matches the control of an item that is no link. */
  nonLink?: string;
  /** Matches the part of a control that holds the text. */
  label?: string;
  icon: string;
  isSelected(cell: Element, control: Element): boolean;
  popsOut(branch: Element): boolean;
  /** The item's level, where several static levels share one list. */
  levelOf?(control: Element): number | undefined;
}

/** The attributes by which Bootstrap's script finds a dropdown. */
export const BOOTSTRAP_TOGGLES = ['data-toggle', 'data-bs-toggle'];

/** The outermost lists within an element. A list within a link is part of that item's own markup. */
function listsIn(parent: Element): HTMLElement[] {
  const lists: HTMLElement[] = [];
  for (const child of childrenOf(parent)) {
    if (child.matches('ul,ol')) lists.push(child);
    else if (child.localName !== 'a') lists.push(...listsIn(child));
  }
  return lists;
}

/** The element that shows and hides an item's children: their list, or a box around several lists. */
function branchOf(cell: Element, control: Element, lists: HTMLElement[]): HTMLElement | undefined {
  const holdsAll = (box: Element): boolean =>
    !box.contains(control) && lists.every((list) => box.contains(list));
  const box = lists.length > 1 ? childrenOf(cell).find(holdsAll) : undefined;
  return box ?? lists[0];
}

/** The cell's item, and after it the items of any list that has no label of its own. */
function readCell(cell: HTMLElement, format: ListFormat): ServedItem[] {
  const lists = listsIn(cell);
  const itemsOf = (some: HTMLElement[]): ServedItem[] =>
    some.flatMap((list) => readItems(list, format));
  const control = controlIn(cell, lists[0], format.nonLink);
  if (!control) return itemsOf(lists);

  const branch = branchOf(cell, control, lists);
  const children = itemsOf(lists.filter((list) => branch?.contains(list)));
  const hasMarkup = !!control.firstElementChild;
  const item = {
    cell,
    control,
    label: (format.label && control.querySelector<HTMLElement>(format.label)) || control,
    icon: (hasMarkup && control.querySelector<HTMLImageElement>(format.icon)) || undefined,
    toolTip: control.title,
    isSelected: format.isSelected(cell, control),
    isDisabled: !control.hasAttribute('href') && control.matches('[class*=Disabled],[disabled]'),
    children,
    branch: children.length ? branch : undefined,
    popsOut: !!branch && !!children.length && format.popsOut(branch),
  };
  return [item, ...itemsOf(lists.filter((list) => !branch?.contains(list)))];
}

function readItems(list: Element, format: ListFormat): ServedItem[] {
  const items: ServedItem[] = [];
  const ancestors: { level: number; item: ServedItem }[] = [];
  const inOrder = childrenOf(list).flatMap((child) =>
    child.localName === 'li' ? readCell(child, format) : readItems(child, format),
  );
  for (const item of inOrder) {
    const level = format.levelOf?.(item.control) ?? 0;
    while ((ancestors.at(-1)?.level ?? -1) >= level) ancestors.pop();
    (ancestors.at(-1)?.item.children ?? items).push(item);
    if (level && !item.branch) ancestors.push({ level, item });
  }
  return items;
}

/** For a menu that only the site's stylesheet lays out. */
function measureOrientation([first, second]: ServedItem[]): MenuOptions['orientation'] {
  const [one, other] = [first, second].map((item) => item?.control.getBoundingClientRect());
  return one && other && other.top < one.top + one.height / 2 ? 'horizontal' : 'vertical';
}

/** Reads a menu of nested lists. `orientation` is what its classes say, if anything. */
export function readNestedList(
  root: HTMLElement,
  bar: HTMLElement,
  format: ListFormat,
  orientation?: MenuOptions['orientation'],
): ServedMenu {
  if (BOOTSTRAP_TOGGLES.some((name) => bar.querySelector(`[${name}=dropdown]`))) {
    throw cannotUpgrade(root, `Bootstrap's script opens its pop-outs. ${OPT_OUT_CURE}`);
  }
  const items = readItems(bar, format);
  if (!items.length) throw cannotUpgrade(root, `its list holds no links. ${OPT_OUT_CURE}`);
  const options = startUpOptions(root);
  options.orientation = orientation ?? options.orientation ?? measureOrientation(items);
  return { rendering: format.rendering, root, bar, outsidePanels: [], items, options };
}
