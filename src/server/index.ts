import {
  BREADCRUMB_DEFAULTS,
  BREADCRUMB_OPTIONS,
  type BreadcrumbOptions,
} from '../model/breadcrumb/options.js';
import { capped, type MenuErrorCode, type Report } from '../model/errors.js';
import type { MenuItem } from '../model/items/item.js';
import type { PageOptions } from '../model/options/menu-options.js';
import {
  assignOptions,
  DEFAULT_OPTIONS,
  OPTIONS,
  type AnyDefinitions,
} from '../model/options/options.js';
import { parseOrReport, text } from '../model/values/parsers.js';
import { breadcrumbChildren } from './breadcrumb.js';
import { menuChildren } from './children.js';
import { attributesOf, element, serialize, type Attributes, type Markup } from './markup.js';

export type { MenuItem };

/** A few attributes of HTML's own, and where to send faults. */
interface CommonOptions {
  id?: string;
  class?: string;
  dir?: 'ltr' | 'rtl' | 'auto';
  lang?: string;
  /** Hears what `menu-error` would say. Without it, faults go to `console.error`. */
  onError?: (error: { code: MenuErrorCode; message: string }) => void;
}

/** The menu's options, a few attributes of HTML's own, and where to send faults. */
export interface RenderOptions extends Partial<PageOptions>, CommonOptions {}

/** The breadcrumb's options, a few attributes of HTML's own, and where to send faults. */
export interface BreadcrumbRenderOptions extends Partial<BreadcrumbOptions>, CommonOptions {}

function optionAttributes(options: object, definitions: AnyDefinitions): Attributes {
  const written = Object.entries(options).flatMap(([name, value]: [string, unknown]) => {
    const [parser] = definitions[name] ?? [];
    if (!parser || parser.propertyOnly) return [];
    // `disabled` follows HTML, where even "false" is true.
    return [[name, name === 'disabled' ? (value ? '' : undefined) : value] as const];
  });
  return attributesOf(Object.fromEntries(written));
}

/** `fill` gives what the element's own options come to. */
function render(
  tag: string,
  options: CommonOptions | undefined,
  fill: (own: object, report: Report) => [Attributes, Markup[]],
): string {
  const { id, class: className, dir, lang, onError, ...own } = options ?? {};
  const errors: Parameters<Report>[] = [];
  const report: Report = (...error) => errors.push(error);

  const attributes: Attributes = {};
  for (const [name, value] of Object.entries({ id, class: className, dir, lang })) {
    attributes[name] = parseOrReport(text, value, name, 'invalid-option', report) || undefined;
  }
  const [ownAttributes, children] = fill(own, report);
  for (const [code, message] of capped(errors)) {
    if (onError) onError({ code, message });
    else console.error(`asp-menu: ${message}`);
  }
  return serialize(element(tag, { ...attributes, ...ownAttributes }, children));
}

/**
 * Writes an `<asp-menu>` that holds the items as a nested list of links. It works with base.css
 * alone, and becomes the full menu once the script runs. The result is HTML and well-formed XML.
 */
export function renderToString(items: readonly MenuItem[], options?: RenderOptions): string {
  return render('asp-menu', options, (own, report) => {
    const given = assignOptions({}, own, report);
    const all = { ...DEFAULT_OPTIONS, ...given };
    return [optionAttributes(given, OPTIONS), menuChildren(items, all, report)];
  });
}

/** Writes an `<asp-breadcrumb>` that holds the steps from the top of the items to `currentUrl`. */
export function renderBreadcrumbToString(
  items: readonly MenuItem[],
  options?: BreadcrumbRenderOptions,
): string {
  return render('asp-breadcrumb', options, (own, report) => {
    const given = assignOptions<BreadcrumbOptions>({}, own, report, BREADCRUMB_OPTIONS);
    const all = { ...BREADCRUMB_DEFAULTS, ...given };
    return [optionAttributes(given, BREADCRUMB_OPTIONS), breadcrumbChildren(items, all, report)];
  });
}
