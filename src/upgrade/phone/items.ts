import { pageMatcher } from '../../model/items/current-page.js';
import type { MenuItem } from '../../model/items/item.js';
import type { ServedItem } from '../read/served-menu.js';
import type { PhoneMenu } from './phone-menus.js';

/** The `data` of an item in the drawer: where it came from. */
export interface ItemOrigin {
  menu: PhoneMenu;
  item: MenuItem;
}

const HAS_WORDS = /[\p{L}\p{N}]/u;

function isHidden({ cell, control }: ServedItem): boolean {
  return [cell, control].some((element) => getComputedStyle(element).display === 'none');
}

/** A stylesheet that hides most items is folding the menu away on phones, and not removing them. */
function withoutHidden(items: ServedItem[]): ServedItem[] {
  const shown = items.filter((item) => !isHidden(item));
  return shown.length * 2 > items.length ? shown : items;
}

/** An item's own markup is left out, as it needs the site's stylesheets. */
function itemsOf(menu: PhoneMenu, siblings: ServedItem[]): MenuItem[] {
  return withoutHidden(siblings).map((served): MenuItem => {
    const item = menu.itemOf.get(served) ?? {};
    const { navigateUrl, target, toolTip, imageUrl, selectable, selected, disabled } = item;
    const text = [item.text, toolTip, navigateUrl].find(Boolean) ?? '';
    const children = served.children.length ? itemsOf(menu, served.children) : undefined;
    // Sites divide their items with blank ones, or with a "|".
    if (selectable === false && !children && !HAS_WORDS.test(text)) return { type: 'separator' };
    const data: ItemOrigin = { menu, item };
    const fields = { navigateUrl, target, toolTip, imageUrl, selectable, selected, disabled };
    return { ...fields, text: text || menu.options.menuText, children, data };
  });
}

/** A site map's one root with a static level under it would start the drawer with a single row. */
function topItemsOf(menu: PhoneMenu): MenuItem[] {
  const [first, second] = menu.served.items;
  const items = itemsOf(menu, menu.served.items);
  if (second || first?.popsOut) return items;
  return items.flatMap(({ children = [], ...root }) => [
    root.selectable === false ? { type: 'heading', text: root.text } : root,
    ...children,
  ]);
}

/** The items of all the menus in one list. With several menus, each stands under its label. */
export function drawerItems(menus: PhoneMenu[]): MenuItem[] {
  return menus.flatMap((menu, index) => {
    const { label } = menu.options;
    const hasHeading = menus.length > 1 && label && label !== menus[index - 1]?.options.label;
    const start: MenuItem[] = [];
    if (index > 0) start.push({ type: 'separator' });
    if (hasHeading) start.push({ type: 'heading', text: label });
    return [...start, ...topItemsOf(menu)];
  });
}

/** Behind a rewritten URL no link matches the page, so the one that the server selected counts. */
export function selectedUrlOf(menus: PhoneMenu[]): string | undefined {
  const links = menus
    .flatMap(({ itemOf }) => [...itemOf.values()])
    .filter((item) => item.navigateUrl);
  const matchPage = pageMatcher(document.URL, document.baseURI, '/');
  if (links.some(({ navigateUrl = '' }) => matchPage(navigateUrl))) return undefined;
  return links.findLast(({ selected }) => selected)?.navigateUrl;
}
