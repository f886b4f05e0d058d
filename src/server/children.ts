import { MenuError, quote, type Report } from '../model/errors.js';
import { NO_PAGE, pageMatcher, type PageMatcher } from '../model/items/current-page.js';
import type { MenuItem } from '../model/items/item.js';
import { MenuTree } from '../model/items/tree.js';
import type { PageOptions } from '../model/options/menu-options.js';
import { RowDescriber } from '../model/rows/describe-row.js';
import { MenuState } from '../model/state/menu-state.js';
import { Outline } from '../model/state/outline.js';
import { parseStyles } from '../model/styles/styles.js';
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

function styleElements({ menuStyles }: PageOptions, report: Report): Markup[] {
  return [...parseStyles([menuStyles], report)].map(([key, style]) => {
    const [name = key, depth] = key.split(/(\d+)/);
    const place = { name: kebabCase(name), level: depth && +depth + 1 };
    return element('asp-menu-style', attributesOf({ ...place, ...style }), []);
  });
}

function listOf(
  items: readonly MenuItem[],
  options: PageOptions,
  report: Report,
  run?: RunTemplate,
): Markup[] {
  try {
    if (!Array.isArray(items)) {
      throw new MenuError('invalid-item', `items cannot be ${quote(items)}. Use an array.`);
    }
    const matchPage = currentPageMatcher(options);
    const tree = new MenuTree(items, { options, report, matchPage, lazyChildren: () => [] });
    const state = new MenuState(new Outline(tree, options), () => undefined);
    return renderList(tree.root, new RowDescriber(state), run);
  } catch (error) {
    if (!(error instanceof MenuError)) throw error;
    report(error.code, error.message);
    return [];
  }
}

/** What an `<asp-menu>` holds in a server's HTML: its styles, and its items as a list. */
export function menuChildren(
  items: readonly MenuItem[],
  options: PageOptions,
  report: Report,
  run?: RunTemplate,
): Markup[] {
  return [...styleElements(options, report), ...listOf(items, options, report, run)];
}
