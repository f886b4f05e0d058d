import type { MenuOptions } from '../../model/options/menu-options.js';
import {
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

function readItem(cell: HTMLElement, format: ListFormat): ServedItem | undefined {
  // A list within the link is part of the item's own markup.
  const branch = cell.querySelector<HTMLElement>(':scope>ul,:scope>:not(a) ul:not(a ul)');
  const control = controlIn(cell, branch, format.nonLink);
  if (!control) return undefined;
  const children = branch ? readItems(branch, format) : [];
  const hasMarkup = !!control.firstElementChild;
  return {
    cell,
    control,
    label: (format.label && control.querySelector<HTMLElement>(format.label)) || control,
    icon: (hasMarkup && control.querySelector<HTMLImageElement>(format.icon)) || undefined,
    toolTip: control.title,
    isSelected: format.isSelected(cell, control),
    isDisabled: !control.hasAttribute('href') && control.matches('[class*=Disabled],[disabled]'),
    children,
    branch: branch && children.length ? branch : undefined,
    popsOut: !!branch && !!children.length && format.popsOut(branch),
  };
}

function readItems(list: Element, format: ListFormat): ServedItem[] {
  const items: ServedItem[] = [];
  const ancestors: { level: number; item: ServedItem }[] = [];
  for (const cell of list.children) {
    const item = cell.localName === 'li' && readItem(cell as HTMLElement, format);
    if (!item) continue;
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
  if (bar.querySelector('[data-toggle=dropdown],[data-bs-toggle=dropdown]')) {
    throw cannotUpgrade(root, `Bootstrap's script opens its pop-outs. ${OPT_OUT_CURE}`);
  }
  const items = readItems(bar, format);
  if (!items.length) throw cannotUpgrade(root, `its list holds no links. ${OPT_OUT_CURE}`);
  const options = startUpOptions(root);
  options.orientation = orientation ?? options.orientation ?? measureOrientation(items);
  return { rendering: format.rendering, root, bar, outliers: [], items, options };
}
