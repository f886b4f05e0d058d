import { isElement } from '../dom/tree.js';
import { MenuError, quote } from '../model/errors.js';
import type { MenuItem } from '../model/items/item.js';
import type { MenuOptions } from '../model/options/menu-options.js';
import { findMenus } from './read/find.js';
import { toItems } from './read/items.js';
import type { ServedItem, ServedMenu } from './read/served-menu.js';
import { recordOf } from './registry.js';

/** What an `<asp-menu>` needs to show a served menu. */
export interface MenuReading {
  items: MenuItem[];
  options: Partial<MenuOptions>;
}

/** The levels of a branch, or only those that come before a pop-out. */
function levelsIn(items: ServedItem[], isCounted: (parent: ServedItem) => boolean): number {
  return items.reduce(
    (most, item) => Math.max(most, 1 + (isCounted(item) ? levelsIn(item.children, isCounted) : 0)),
    0,
  );
}

/** An upgraded menu is not read again, as its roles no longer tell its orientation. */
function firstMenuIn(element: Element): ServedMenu | undefined {
  const [found] = findMenus(element);
  const upgrade = recordOf(element)?.upgrade ?? (found && recordOf(found.root)?.upgrade);
  return upgrade?.served ?? found?.read();
}

function noMenuIn(given: unknown): MenuError {
  const name = isElement(given) ? `<${given.localName} id=${quote(given.id)}>` : quote(given);
  const message = `readMenu found no menu in ${name}. Give it the element with the Menu's ClientID.`;
  return new MenuError('upgrade', message);
}

/** Reads a menu that a server rendered, upgraded or not, and changes nothing. Throws if it cannot. */
export function readMenu(element: Element): MenuReading {
  const served = isElement(element) && firstMenuIn(element);
  if (!served) throw noMenuIn(element);
  const staticDisplayLevels = levelsIn(served.items, ({ popsOut }) => !popsOut);
  const maximumDynamicDisplayLevels = levelsIn(served.items, () => true) - staticDisplayLevels;
  return {
    items: toItems(served).items,
    options: { ...served.options, staticDisplayLevels, maximumDynamicDisplayLevels },
  };
}
