import { NO_PAGE, pageMatcher, type PageMatcher } from '../model/items/current-page.js';
import { capped, MenuError, quote, type MenuErrorCode, type Report } from '../model/errors.js';
import type { MenuItem } from '../model/items/item.js';
import type { PageOptions } from '../model/options/menu-options.js';
import { kebabCase } from '../model/values/names.js';
import {
  assignOptions,
  DEFAULT_OPTIONS,
  OPTIONS,
  type OptionName,
} from '../model/options/options.js';
import { parseOrReport, text } from '../model/values/parsers.js';
import { parseStyles } from '../model/styles/styles.js';
import { MenuTree } from '../model/items/tree.js';
import { RowDescriber } from '../model/rows/describe-row.js';
import { MenuState } from '../model/state/menu-state.js';
import { Outline } from '../model/state/outline.js';
import { renderList } from './list.js';
import { attributesOf, element, type Attributes } from './markup.js';

export type { MenuItem };

/** The menu's options, a few attributes of HTML's own, and where to send faults. */
export interface RenderOptions extends Partial<PageOptions> {
  id?: string;
  class?: string;
  dir?: 'ltr' | 'rtl' | 'auto';
  lang?: string;
  /** Hears what `menu-error` would say. Without it, faults go to `console.error`. */
  onError?: (error: { code: MenuErrorCode; message: string }) => void;
}

/** Only the path of a relative `currentUrl` matters, but comparing URLs takes an origin. */
const PLACEHOLDER_ORIGIN = 'https://origin.invalid';

function currentPageMatcher({ currentUrl, appRoot }: PageOptions): PageMatcher {
  if (!currentUrl || !URL.canParse(currentUrl, PLACEHOLDER_ORIGIN)) return NO_PAGE;
  return pageMatcher(currentUrl, new URL(currentUrl, PLACEHOLDER_ORIGIN).href, appRoot);
}

function optionAttributes(options: Partial<PageOptions>): Attributes {
  const written = Object.entries(options).flatMap(([name, value]) => {
    if (!(name in OPTIONS) || OPTIONS[name as OptionName][0].propertyOnly) return [];
    // `disabled` follows HTML, where even "false" is true.
    return [[name, name === 'disabled' ? (value ? '' : undefined) : value] as const];
  });
  return attributesOf(Object.fromEntries(written));
}

function styleElements({ menuStyles }: PageOptions, report: Report): string {
  const elements = [...parseStyles([menuStyles], report)].map(([key, style]) => {
    const [name = key, depth] = key.split(/(\d+)/);
    const place = { name: kebabCase(name), level: depth && +depth + 1 };
    return element('asp-menu-style', attributesOf({ ...place, ...style }), '');
  });
  return elements.join('');
}

function listOf(items: readonly MenuItem[], options: PageOptions, report: Report): string {
  try {
    if (!Array.isArray(items)) {
      throw new MenuError('invalid-item', `items cannot be ${quote(items)}. Use an array.`);
    }
    const matchPage = currentPageMatcher(options);
    const tree = new MenuTree(items, { options, report, matchPage, lazyChildren: () => [] });
    const state = new MenuState(new Outline(tree, options), () => undefined);
    return renderList(tree.root, new RowDescriber(state));
  } catch (error) {
    if (!(error instanceof MenuError)) throw error;
    report(error.code, error.message);
    return '';
  }
}

/**
 * Writes an `<asp-menu>` that holds the items as a nested list of links. It works with base.css
 * alone, and becomes the full menu once the script runs. The result is HTML and well-formed XML.
 */
export function renderToString(items: readonly MenuItem[], options?: RenderOptions): string {
  const { id, class: className, dir, lang, onError, ...menuOptions } = options ?? {};
  const errors: Parameters<Report>[] = [];
  const report: Report = (...error) => errors.push(error);

  const attributes: Attributes = {};
  for (const [name, value] of Object.entries({ id, class: className, dir, lang })) {
    attributes[name] = parseOrReport(text, value, name, 'invalid-option', report) || undefined;
  }
  const given = assignOptions({}, menuOptions, report);
  const all = { ...DEFAULT_OPTIONS, ...given };
  const html = element(
    'asp-menu',
    { ...attributes, ...optionAttributes(given) },
    styleElements(all, report) + listOf(items, all, report),
  );
  for (const [code, message] of capped(errors)) {
    if (onError) onError({ code, message });
    else console.error(`asp-menu: ${message}`);
  }
  return html;
}
