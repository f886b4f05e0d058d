import { cssFriendly } from './css-friendly.js';
import { downLevel } from './down-level.js';
import { list } from './list.js';
import type { Reader, ServedMenu } from './served-menu.js';
import { sharePoint } from './sharepoint.js';
import { table } from './table.js';

// The List script also starts other renderings, so they come first.
const READERS: Reader[] = [table, sharePoint, cssFriendly, list, downLevel];

export interface FoundMenu {
  root: HTMLElement;
  /** Throws a `MenuError` for markup that cannot be read. */
  read: () => ServedMenu;
}

/** The menus that a server rendered in `scope`, which may itself be one, in the page's order. */
export function findMenus(scope: ParentNode & Node): FoundMenu[] {
  const found = new Map<HTMLElement, FoundMenu>();
  for (const reader of READERS) {
    for (const sign of scope.querySelectorAll<HTMLElement>(reader.sign)) {
      const root = !sign.closest('asp-menu') && reader.rootOf(sign);
      if (root && !found.has(root)) found.set(root, { root, read: () => reader.read(root, sign) });
    }
  }
  return [...found.values()].sort((one, other) =>
    one.root.compareDocumentPosition(other.root) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );
}
