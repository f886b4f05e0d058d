import type { Emit, MenuItemDetail } from '../model/events.js';
import type { MenuItem } from '../model/items/item.js';
import type { ServedItem } from './read/served-menu.js';
import { servedOf } from './working-tree.js';

/** The values from the top level down to the item, or nothing if it is not among these. */
function valuesTo(wanted: MenuItem, items: readonly MenuItem[] = []): string[] | undefined {
  for (const item of items) {
    const rest = item === wanted ? [] : valuesTo(wanted, item.children);
    if (rest) return [item.value ?? item.text ?? '', ...rest];
  }
  return undefined;
}

/** Has events name the items that users see, and not those of the working tree. */
export function withServedItems(
  emit: Emit,
  items: readonly MenuItem[],
  itemOf: ReadonlyMap<ServedItem, MenuItem>,
): Emit {
  return (type, detail) => {
    // The selection is the server's business.
    if (type === 'menu-change') return true;
    const item = detail && 'item' in detail && itemOf.get(servedOf(detail.item));
    if (!item) return emit(type, detail);
    const named: MenuItemDetail = { item, valuePath: valuesTo(item, items)?.join('/') ?? '' };
    return emit(type, named as typeof detail);
  };
}
