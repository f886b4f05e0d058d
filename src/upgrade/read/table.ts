import { quote } from '../../model/errors.js';
import type { MenuOptions } from '../../model/options/menu-options.js';
import { tableDataOf } from '../globals.js';
import {
  withDescendants,
  controlIn,
  OPT_OUT_CURE,
  cannotUpgrade,
  type Reader,
  type ServedItem,
} from './served-menu.js';

function readItem(root: Element, cell: HTMLElement): ServedItem {
  const control = controlIn(cell);
  if (!control)
    throw cannotUpgrade(root, `its item ${quote(cell.id)} holds no link. ${OPT_OUT_CURE}`);
  const { firstChild } = control;
  return {
    cell,
    control,
    label: control,
    icon: firstChild?.nodeName === 'IMG' ? (firstChild as HTMLImageElement) : undefined,
    toolTip: cell.title,
    // Each site names its own class for the selected item, so only SharePoint's are known.
    isSelected: /\bms-\w*selected\b/i.test(control.className),
    isDisabled: !control.hasAttribute('href') && control.matches('[disabled],.aspNetDisabled'),
    children: [],
    popsOut: false,
  };
}

/** The items of a table. A further static level is a table in the row or cell after its parent. */
function readItems(root: Element, table: HTMLTableElement | null): ServedItem[] {
  const items: ServedItem[] = [];
  const prefix = `${root.id}n`;
  const isItem = ({ id }: Element): boolean =>
    id.startsWith(prefix) && /^\d+$/.test(id.slice(prefix.length));

  for (const row of table?.rows ?? []) {
    for (const cell of isItem(row) ? [row] : row.cells) {
      if (isItem(cell)) items.push(readItem(root, cell));
      else (items.at(-1)?.children ?? items).push(...readItems(root, cell.querySelector('table')));
    }
  }
  for (const item of items) {
    const panel = root.ownerDocument.getElementById(`${item.cell.id}Items`);
    const children = panel ? readItems(root, panel.querySelector('table')) : [];
    if (panel && children.length) Object.assign(item, { branch: panel, children, popsOut: true });
  }
  return items;
}

function readOptions(root: HTMLElement, first: HTMLElement): Partial<MenuOptions> {
  const { disappearAfter, horizontalOffset, verticalOffset } = tableDataOf(root);
  return {
    orientation: first.localName === 'td' ? 'horizontal' : 'vertical',
    ...(disappearAfter !== undefined && { disappearAfter }),
    ...(!!horizontalOffset && { dynamicHorizontalOffset: horizontalOffset }),
    ...(!!verticalOffset && { dynamicVerticalOffset: verticalOffset }),
    ...(root.tabIndex > 0 && { menuTabIndex: root.tabIndex }),
  };
}

/** `RenderingMode="Table"`, with or without its classes, and SharePoint 2007. */
export const table: Reader = {
  // A TreeView has such ids too, but on links.
  markerSelector: 'td[id$=n0],tr[id$=n0]',

  rootOf(first) {
    const root = first.closest('table');
    return root && `${root.id}n0` === first.id && first.querySelector('table') ? root : undefined;
  },

  read(root, first) {
    const items = readItems(root, root as HTMLTableElement);
    const outsidePanels = withDescendants(items)
      .flatMap(({ branch }) => branch ?? [])
      .filter((panel) => !root.contains(panel));
    const options = readOptions(root, first);
    return { rendering: 'table', root, bar: root, outsidePanels, items, options };
  },
};

/** The scroll images at the end of a Table's panel. */
export function scrollersOf({
  id,
  children,
}: HTMLElement): Record<'up' | 'down', HTMLElement> | undefined {
  const [up, down] = ['Up', 'Dn'].map((end) => children.namedItem(id + end) as HTMLElement | null);
  return up && down ? { up, down } : undefined;
}
