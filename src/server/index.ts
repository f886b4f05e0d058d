import { capped, type MenuErrorCode, type Report } from '../model/errors.js';
import type { MenuItem } from '../model/items/item.js';
import type { PageOptions } from '../model/options/menu-options.js';
import {
  assignOptions,
  DEFAULT_OPTIONS,
  OPTIONS,
  type OptionName,
} from '../model/options/options.js';
import { parseOrReport, text } from '../model/values/parsers.js';
import { menuChildren } from './children.js';
import { attributesOf, element, serialize, type Attributes } from './markup.js';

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

function optionAttributes(options: Partial<PageOptions>): Attributes {
  const written = Object.entries(options).flatMap(([name, value]) => {
    if (!(name in OPTIONS) || OPTIONS[name as OptionName][0].propertyOnly) return [];
    // `disabled` follows HTML, where even "false" is true.
    return [[name, name === 'disabled' ? (value ? '' : undefined) : value] as const];
  });
  return attributesOf(Object.fromEntries(written));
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
  const menu = element(
    'asp-menu',
    { ...attributes, ...optionAttributes(given) },
    menuChildren(items, all, report),
  );
  for (const [code, message] of capped(errors)) {
    if (onError) onError({ code, message });
    else console.error(`asp-menu: ${message}`);
  }
  return serialize(menu);
}
