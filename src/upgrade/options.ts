import { quote, type Report } from '../model/errors.js';
import type { MenuOptions } from '../model/options/menu-options.js';
import { OPTIONS } from '../model/options/options.js';
import { kebabCase } from '../model/values/names.js';
import { keyword, parseOrReport, text, type Parser } from '../model/values/parsers.js';

/** The options that mean what they do on `<asp-menu>`. */
const MENU_OPTIONS = [
  'label',
  'pattern',
  'openOn',
  'appearAfter',
  'disappearAfter',
  'currentUrl',
  'menuText',
  'closeText',
  'currentBranchText',
  'skipLinkText',
  'staticPopOutImageTextFormatString',
  'dynamicPopOutImageTextFormatString',
  'scrollUpText',
  'scrollDownText',
] as const;

/** The options that only the upgrade has. */
interface OwnOptions {
  /** With `drawer`, a phone or a narrow window gets a Menu button that opens the menu in a drawer. */
  phone: 'drawer' | 'none';
  /** The name of a SiteMapPath's landmark. The default is `Breadcrumb`. */
  breadcrumbLabel: string;
}

/** The options of an upgraded menu. What is unset comes from the served menu. */
export type UpgradeOptions = Partial<Pick<MenuOptions, (typeof MENU_OPTIONS)[number]> & OwnOptions>;

const PARSERS = new Map<string, Parser<unknown>>([
  ...MENU_OPTIONS.map((name) => [name, OPTIONS[name][0]] as const),
  ['phone', keyword('drawer', 'none')],
  ['breadcrumbLabel', text],
]);

const PREFIX = 'data-asp-';
const BY_ATTRIBUTE = new Map([...PARSERS.keys()].map((name) => [PREFIX + kebabCase(name), name]));

/** The `data-asp-NAME` attributes of a script tag or a menu's root, not yet checked. */
export function optionsOn(element: Element): Record<string, string> {
  const written = [...element.attributes].filter(
    ({ name }) => name.startsWith(PREFIX) && !/^data-asp-upgraded?$/.test(name),
  );
  return Object.fromEntries(
    written.map(({ name, value }) => [BY_ATTRIBUTE.get(name) ?? name, value]),
  );
}

/** Reports the options that are unknown or bad, and gives the rest. */
export function checkOptions(options: object, report: Report): UpgradeOptions {
  const checked: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(options)) {
    const parser = PARSERS.get(name);
    if (parser) {
      const parsed = parseOrReport(parser, value, name, 'invalid-option', report);
      if (parsed !== undefined) checked[name] = parsed;
    } else {
      const choices = [...(name.startsWith(PREFIX) ? BY_ATTRIBUTE : PARSERS).keys()].join(', ');
      report(
        'invalid-option',
        `An upgraded menu has no option ${quote(name)}. Use one of ${choices}.`,
      );
    }
  }
  return checked;
}

/** Matches an element that says `data-asp-upgrade="false"`. */
export const OPTED_OUT = '[data-asp-upgrade="false" i]';
