import { quote, type Report } from '../model/errors.js';
import type { MenuOptions } from '../model/options/menu-options.js';
import { assignOptions } from '../model/options/options.js';
import { kebabCase } from '../model/values/names.js';

const NAMES = [
  'label',
  'pattern',
  'openOn',
  'appearAfter',
  'disappearAfter',
  'currentUrl',
  'menuText',
  'currentBranchText',
  'skipLinkText',
  'staticPopOutImageTextFormatString',
  'dynamicPopOutImageTextFormatString',
  'scrollUpText',
  'scrollDownText',
] as const;

/** The options of `<asp-menu>` that an upgraded menu takes. What is unset comes from the served menu. */
export type UpgradeOptions = Partial<Pick<MenuOptions, (typeof NAMES)[number]>>;

const PREFIX = 'data-asp-';
const BY_ATTRIBUTE = new Map(NAMES.map((name) => [PREFIX + kebabCase(name), name]));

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
  const known = Object.entries(options).filter(([name]) => {
    const isKnown = (NAMES as readonly string[]).includes(name);
    if (!isKnown) {
      const choices = name.startsWith(PREFIX) ? [...BY_ATTRIBUTE.keys()] : NAMES;
      const message = `An upgraded menu has no option ${quote(name)}. Use one of ${choices.join(', ')}.`;
      report('invalid-option', message);
    }
    return isKnown;
  });
  return assignOptions({}, Object.fromEntries(known), report);
}

/** Matches an element that says `data-asp-upgrade="false"`. */
export const OPTED_OUT = '[data-asp-upgrade="false" i]';
