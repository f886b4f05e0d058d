import { isElement } from '../../dom/tree.js';
import { MenuError, quote } from '../../model/errors.js';
import type { MenuOptions } from '../../model/options/menu-options.js';

/** One item as the server rendered it. */
export interface ServedItem {
  /** The `li`, or the Table's cell or row with the item's id. */
  cell: HTMLElement;
  /** The link, or the element that takes the place of one. */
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
  /** A Table's panels that lie outside the root. */
  outsidePanels: HTMLElement[];
  items: ServedItem[];
  /** The options that can be read from the markup and its scripts. */
  options: Partial<MenuOptions>;
}

/** Knows one way in which servers render a menu. */
export interface Reader {
  /** Matches an element that each such menu has. Other things may match too. */
  markerSelector: string;
  /** The root of the menu that the marker belongs to, if it is one. */
  rootOf(marker: HTMLElement): HTMLElement | null | undefined;
  /** Throws a `MenuError` for markup that it cannot read. */
  read(root: HTMLElement, marker: HTMLElement): ServedMenu;
}

/** The items and all their descendants, parents first. */
export function withDescendants(items: ServedItem[], found: ServedItem[] = []): ServedItem[] {
  for (const item of items) {
    found.push(item);
    withDescendants(item.children, found);
  }
  return found;
}

/** Sorts menus as they stand in the page. */
export function byPageOrder(one: { root: Element }, other: { root: Element }): number {
  return one.root.compareDocumentPosition(other.root) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** The "Skip Navigation Links" link before a menu. */
export function skipLinkOf(root: Element): HTMLElement | undefined {
  const link = root.previousElementSibling;
  return isElement(link) && link.getAttribute('href')?.endsWith(`#${root.id}_SkipLink`)
    ? link
    : undefined;
}

function isEmpty(element: Element): boolean {
  return !element.textContent.trim() && !element.querySelector('img,svg,i,input');
}

export function childrenOf(parent: Element): HTMLElement[] {
  const children: HTMLElement[] = [];
  // In a large menu, this is much faster than iterating over `children`.
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    if (isElement(child)) children.push(child);
  }
  return children;
}

export function isHeading({ localName }: Element): boolean {
  return /^h[1-6]$/.test(localName);
}

/** What takes the place of the link in an item that has none. */
function labelIn(cell: HTMLElement, list?: Element): HTMLElement | undefined {
  const label = childrenOf(cell).find((child) => !isEmpty(child));
  if (!list) return label && (label.matches('span') || isHeading(label)) ? label : undefined;
  const hasOwnText = [...cell.childNodes].some(
    (node) => node.nodeType === Node.TEXT_NODE && node.nodeValue?.trim(),
  );
  if (hasOwnText) return cell;
  if (!label || label === list) return undefined;
  return label.contains(list) ? labelIn(label, list) : label;
}

/** The link of an item, or the element that takes the place of one. `list` holds other items' links. */
export function controlIn(
  cell: HTMLElement,
  list?: Element,
  nonLink = 'a',
): HTMLElement | undefined {
  const first = cell.querySelector<HTMLElement>(`a,${nonLink}`);
  if (!first || list?.contains(first)) return labelIn(cell, list);
  if (!isEmpty(first)) return first;
  // Links cannot nest, so the parser ends the server's link where a link in its text begins.
  const inner = [...cell.querySelectorAll<HTMLElement>('a[href]')].find(
    (link) => link !== first && !list?.contains(link),
  );
  return inner ?? first;
}

/** The error that says why a menu stays as the server sent it. */
export function cannotUpgrade(root: Element, reason: string): MenuError {
  const name = root.id ? `The menu ${quote(root.id)}` : 'A menu';
  return new MenuError('upgrade', `${name} was left as it is, because ${reason}.`);
}

export const OPT_OUT_CURE = 'Mark it data-asp-upgrade="false" to stop this message';
