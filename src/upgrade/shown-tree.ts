import { PAGE_MATCH, pageMatcher, type PageMatcher } from '../model/items/current-page.js';
import type { MenuItem } from '../model/items/item.js';
import { MenuTree } from '../model/items/tree.js';
import type { Report } from '../model/errors.js';
import type { Emit } from '../model/events.js';
import type { PageOptions } from '../model/options/menu-options.js';
import { itemDetail } from './read/items.js';
import { isHeading, type ServedItem, type ServedMenu } from './read/served-menu.js';
import type { MenuVisibility } from './view/menu-visibility.js';

export interface TreeSource {
  menu: ServedMenu;
  /** The public item for each served one, parents first. */
  itemOf: ReadonlyMap<ServedItem, MenuItem>;
  visibility: MenuVisibility;
  options: PageOptions;
  report: Report;
}

/** The served item behind an item of the shown tree. */
export function servedOf({ data }: MenuItem): ServedItem {
  return data as ServedItem;
}

/** Behind a rewritten URL no link matches the page, so the one that the server selected counts. */
function matcherFor({ menu: { root }, itemOf, options }: TreeSource): PageMatcher {
  const match = pageMatcher(
    options.currentUrl || root.ownerDocument.URL,
    root.baseURI,
    options.appRoot,
  );
  const selected = !options.currentUrl && [...itemOf.values()].findLast((item) => item.selected);
  return (url) => {
    const rank = match(url);
    if (rank) return Math.max(rank, PAGE_MATCH + 0.5);
    return selected && url === selected.navigateUrl ? PAGE_MATCH : 0;
  };
}

/**
 * The tree that the behavior runs on. Items that show in one list are siblings in it, whatever
 * their level, and those that the page hides are left out.
 */
export function buildShownTree(source: TreeSource): MenuTree {
  const { menu, itemOf, visibility, options, report } = source;
  // The value is what lets focus and open branches follow an item into the next tree.
  const values = new Map([...itemOf.keys()].map((served, index) => [served, String(index)]));

  function toRow(served: ServedItem, parentText?: string): MenuItem {
    const { text, navigateUrl, toolTip, selectable, selected, disabled } = itemOf.get(served) ?? {};
    const opens = visibility.opens(served);
    const isBlank = !text && !toolTip;
    const isSkipped = selectable === false && !opens && (isBlank || isHeading(served.control));
    return {
      text,
      value: values.get(served),
      navigateUrl,
      toolTip: toolTip ?? (text ? undefined : (navigateUrl ?? options.menuText)),
      // Only indentation shows a static item's parent, so it is spoken too.
      // A description is spoken in place of the tool tip, and so includes it.
      description: parentText && [parentText, text && toolTip].filter(Boolean).join(', '),
      selectable,
      selected,
      disabled,
      type: isSkipped ? 'separator' : undefined,
      data: served,
      children: opens ? toRows(served.children) : undefined,
    };
  }

  function toRows(items: ServedItem[], parentText?: string): MenuItem[] {
    return items.flatMap((served) => [
      ...(visibility.isHidden(served) ? [] : [toRow(served, parentText)]),
      ...(visibility.kindOf(served) === 'always-shown'
        ? toRows(served.children, itemOf.get(served)?.text)
        : []),
    ]);
  }

  const matchPage = matcherFor(source);
  return new MenuTree(toRows(menu.items), { options, report, matchPage, lazyChildren: () => [] });
}

/** Makes events carry the public items, and not their copies in the shown tree. */
export function withPublicItems(
  emit: Emit,
  items: readonly MenuItem[],
  itemOf: ReadonlyMap<ServedItem, MenuItem>,
): Emit {
  return (type, detail) => {
    // Only the server selects an item.
    if (type === 'menu-change') return true;
    const item = detail && 'item' in detail && itemOf.get(servedOf(detail.item));
    if (!item) return emit(type, detail);
    return emit(type, itemDetail(items, item) as typeof detail);
  };
}
