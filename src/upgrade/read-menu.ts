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

function servedIn(element: Element): ServedMenu {
  const isElement = (element as Element | null)?.nodeType === Node.ELEMENT_NODE;
  // An upgrade has replaced the roles that tell a List's orientation.
  const served = isElement && (recordOf(element)?.upgrade?.served ?? readFirst(element));
  if (served) return served;
  const name = isElement ? `<${element.localName} id=${quote(element.id)}>` : quote(element);
  throw new MenuError(
    'upgrade',
    `readMenu found no menu in ${name}. Give it the element with the Menu's ClientID.`,
  );
}

function readFirst(element: Element): ServedMenu | undefined {
  const [found] = findMenus(element);
  return found && (recordOf(found.root)?.upgrade?.served ?? found.read());
}

/** Reads a menu that a server rendered, upgraded or not, and changes nothing. Throws if it cannot. */
export function readMenu(element: Element): MenuReading {
  const served = servedIn(element);
  const staticDisplayLevels = levelsIn(served.items, ({ popsOut }) => !popsOut);
  const maximumDynamicDisplayLevels = levelsIn(served.items, () => true) - staticDisplayLevels;
  return {
    items: toItems(served).items,
    options: { ...served.options, staticDisplayLevels, maximumDynamicDisplayLevels },
  };
}
