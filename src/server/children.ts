import { quote, type Report } from '../model/errors.js';
import { NO_PAGE, pageMatcher, type PageMatcher } from '../model/items/current-page.js';
import type { MenuItem } from '../model/items/item.js';
import { firstGoodTree, type MenuTree } from '../model/items/tree.js';
import type { PageOptions } from '../model/options/menu-options.js';
import { RowDescriber } from '../model/rows/describe-row.js';
import { MenuState } from '../model/state/menu-state.js';
import { Outline } from '../model/state/outline.js';
import { parseStyles, type StyleSet } from '../model/styles/styles.js';
import { kebabCase } from '../model/values/names.js';
import { renderList, type RunTemplate } from './list.js';
import { attributesOf, element, type Markup } from './markup.js';

/** Only the path of a relative `currentUrl` matters, but comparing URLs takes an origin. */
const PLACEHOLDER_ORIGIN = 'https://origin.invalid';

function currentPageMatcher({ currentUrl, appRoot, currentMatch }: PageOptions): PageMatcher {
  if (!currentUrl || !URL.canParse(currentUrl, PLACEHOLDER_ORIGIN)) return NO_PAGE;
  return pageMatcher(
    currentUrl,
    new URL(currentUrl, PLACEHOLDER_ORIGIN).href,
    appRoot,
    currentMatch,
  );
}

export function styleElements(styles: StyleSet): Markup[] {
  return [...styles].map(([key, style]) => {
    const [name = key, depth] = key.split(/(\d+)/);
    const place = { name: kebabCase(name), level: depth && +depth + 1 };
    return element('asp-menu-style', attributesOf({ ...place, ...style }), []);
  });
}

/** Items that are refused as a whole give an empty tree. */
export function serverTree(
  items: readonly MenuItem[],
  options: PageOptions,
  report: Report,
): MenuTree {
  const isArray: boolean = Array.isArray(items);
  if (!isArray) report('invalid-item', `items cannot be ${quote(items)}. Use an array.`);
  const context = {
    options,
    report,
    matchPage: currentPageMatcher(options),
    lazyChildren: () => [],
  };
  return firstGoodTree(isArray ? [items] : [], context, report);
}

/** What an `<asp-menu>` holds in a server's HTML: its styles, and its items as a list. */
export function menuChildren(
  items: readonly MenuItem[],
  options: PageOptions,
  report: Report,
  run?: RunTemplate,
): Markup[] {
  const styles = parseStyles([options.menuStyles], report);
  const tree = serverTree(items, options, report);
  const state = new MenuState(new Outline(tree, options), () => undefined);
  return [...styleElements(styles), ...renderList(tree.root, new RowDescriber(state), run)];
}
