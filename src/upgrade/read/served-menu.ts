import type { MenuOptions } from '../../model/options/menu-options.js';

/** One item as the server rendered it. */
export interface ServedItem {
  /** The `li`, or the Table's cell or row with the item's id. */
  cell: HTMLElement;
  /** The link, or what stands in its place. */
  control: HTMLElement;
  /** The part of the control that holds the item's own text. */
  label: HTMLElement;
  icon?: HTMLImageElement;
  toolTip: string;
  isSelected: boolean;
  isDisabled: boolean;
  children: ServedItem[];
  /** The list or panel that holds the children, if they have one to themselves. */
  branch?: HTMLElement;
  /** True when the server meant the children to pop out. */
  popsOut: boolean;
}

export type Rendering = 'list' | 'table' | 'sharepoint' | 'css-friendly';

/** One menu as the server rendered it. */
export interface ServedMenu {
  rendering: Rendering;
  /** The element with the control's id. */
  root: HTMLElement;
  /** The list or table of the static items. */
  bar: HTMLElement;
  /** The panels that stand outside the root. */
  outliers: HTMLElement[];
  items: ServedItem[];
  /** The options that the markup and its scripts give away. */
  options: Partial<MenuOptions>;
}

/** Knows one way in which servers render a menu. */
export interface Reader {
  /** Matches an element that each such menu has. Other things may match too. */
  sign: string;
  /** The root of the menu that the sign belongs to, if it is one. */
  rootOf(sign: HTMLElement): HTMLElement | null | undefined;
  /** Throws a `MenuError` for markup that it cannot read. */
  read(root: HTMLElement, sign: HTMLElement): ServedMenu;
}

/** The items and all their descendants, parents first. */
export function allOf(items: ServedItem[], found: ServedItem[] = []): ServedItem[] {
  for (const item of items) {
    found.push(item);
    allOf(item.children, found);
  }
  return found;
}
