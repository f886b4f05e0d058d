import type { Report } from '../errors.js';
import { formatString } from '../values/format.js';
import type { MenuOptions, PageOptions } from './menu-options.js';
import { keysOf } from '../values/names.js';
import {
  boolean,
  callback,
  character,
  integer,
  isRecord,
  keyword,
  names,
  parseOrReport,
  reference,
  text,
  textual,
  template,
  type Parser,
} from '../values/parsers.js';
import { length } from '../styles/units.js';

export type OptionName = keyof MenuOptions;

export type Definitions<T> = { [K in keyof T]: readonly [parser: Parser<T[K]>, fallback: T[K]] };

export type AnyDefinitions = Definitions<Record<string, unknown>>;

const version = textual('a version such as 3.5', (written) =>
  /^\d+(\.\d+)*$/.test(written) ? parseFloat(written) : undefined,
);
const layerName = textual(
  'the name of a cascade layer, such as vendor or vendor.menu',
  (written) => (/^[a-z_][\w-]*(\.[a-z_][\w-]*)*$/i.test(written) ? written : undefined),
);
const emptyText = [text, ''] as const;

/** The parser and default of each option. The element, server, converter and docs all follow it. */
export const OPTIONS: Definitions<MenuOptions> = {
  label: emptyText,
  renderingMode: [keyword('default', 'list', 'table'), 'default'],
  renderingCompatibility: [version, 4],
  orientation: [keyword('vertical', 'horizontal'), 'vertical'],
  pattern: [keyword('menubar', 'disclosure'), 'menubar'],
  overflow: [keyword('wrap', 'more', 'collapse', 'drawer'), 'wrap'],
  collapseBelow: [keyword('sm', 'md', 'lg'), undefined],
  drawerSide: [keyword('start', 'end'), 'start'],
  submenuLayout: [keyword('popout', 'inline'), 'popout'],
  staticDisplayLevels: [integer(1), 1],
  maximumDynamicDisplayLevels: [integer(0), 3],
  staticSubMenuIndent: [length('padding-top'), ''],
  dynamicHorizontalOffset: [integer(), 0],
  dynamicVerticalOffset: [integer(), 0],
  itemWrap: [boolean, false],

  openOn: [keyword('hover', 'click'), 'hover'],
  appearAfter: [integer(0), 0],
  disappearAfter: [integer(-1), 500],
  disabled: [boolean, false],
  commands: [boolean, false],
  searchable: [boolean, false],
  menuAccessKey: [character, ''],
  menuTabIndex: [integer(), 0],

  target: emptyText,
  navigate: [callback(), undefined],
  prefetch: [callback(), undefined],
  appRoot: [text, '/'],
  currentUrl: emptyText,
  currentMatch: [keyword('page', 'section'), 'page'],
  pathSeparator: [character, '/'],
  name: emptyText,
  autoPostBack: [boolean, false],
  postBackTarget: emptyText,

  theme: [textual("a theme's name", (written) => written.toLowerCase() || undefined), 'default'],
  cssClass: emptyText,
  rootStyle: emptyText,
  disabledCssClass: [text, 'aspNetDisabled'],
  width: [length('width'), ''],
  height: [length('height'), ''],
  menuStyles: [reference('an object', isRecord), undefined],
  includeStyleBlock: [boolean, true],

  staticItemFormatString: [formatString, ''],
  dynamicItemFormatString: [formatString, ''],
  staticItemTemplate: [template(), undefined],
  dynamicItemTemplate: [template(), undefined],

  staticEnableDefaultPopOutImage: [boolean, true],
  dynamicEnableDefaultPopOutImage: [boolean, true],
  staticPopOutImageUrl: emptyText,
  dynamicPopOutImageUrl: emptyText,
  staticTopSeparatorImageUrl: emptyText,
  staticBottomSeparatorImageUrl: emptyText,
  dynamicTopSeparatorImageUrl: emptyText,
  dynamicBottomSeparatorImageUrl: emptyText,
  scrollUpImageUrl: emptyText,
  scrollDownImageUrl: emptyText,

  skipLinkText: [text, 'Skip Navigation Links'],
  staticPopOutImageTextFormatString: [formatString, 'Expand {0}'],
  dynamicPopOutImageTextFormatString: [formatString, 'Expand {0}'],
  scrollUpText: [text, 'Scroll up'],
  scrollDownText: [text, 'Scroll down'],
  moreText: [text, 'More'],
  menuText: [text, 'Menu'],
  closeText: [text, 'Close'],
  loadingText: [text, 'Loading…'],
  loadedText: [formatString, 'Items loaded: {0}'],
  retryText: [text, 'Could not load. Try again'],
  emptyText: [text, 'No items'],
  searchText: [text, 'Search'],
  noResultsText: [text, 'No results'],
  resultsText: [formatString, 'Results: {0}'],
  currentBranchText: [text, 'Contains the current page'],
  keyNames: [reference('an object', isRecord), undefined],

  src: emptyText,
  showStartingNode: [boolean, true],
  startingNodeUrl: emptyText,
  startFromCurrentNode: [boolean, false],
  startingNodeOffset: [integer(), 0],
  xpath: emptyText,
  dataBindings: [reference('an array', Array.isArray), undefined],
  resources: [callback(), undefined],
  userRoles: [names, undefined],
  loadChildren: [callback(), undefined],
};

const PAGE_OPTIONS: Definitions<PageOptions> = {
  ...OPTIONS,
  allowScriptUrls: [boolean, false],
  cssLayer: [layerName, ''],
};

export const DEFAULT_OPTIONS = Object.fromEntries(
  keysOf(PAGE_OPTIONS).map((name) => [name, PAGE_OPTIONS[name][1]]),
) as unknown as Readonly<PageOptions>;

/** Parses `values` into `target`. A value that is unset or bad removes the option from it. */
export function assignOptions<Options = PageOptions>(
  target: Partial<Options>,
  values: object,
  report: Report,
  definitions: AnyDefinitions = PAGE_OPTIONS,
): Partial<Options> {
  for (const [name, value] of Object.entries(values)) {
    const [parser] = (Object.hasOwn(definitions, name) && definitions[name]) || [];
    if (parser) {
      const parsed = parseOrReport(parser, value, name, 'invalid-option', report);
      if (parsed === undefined) Reflect.deleteProperty(target, name);
      else Object.assign(target, { [name]: parsed });
    } else report('invalid-option', `There is no option "${name}". Check its spelling.`);
  }
  return target;
}

/** True when the menu renders as the legacy table. */
export function isTableMode({ renderingMode, renderingCompatibility }: MenuOptions): boolean {
  return renderingMode === 'default' ? renderingCompatibility < 4 : renderingMode === 'table';
}

/** True when the room that the menu has decides what it shows. */
export function dependsOnRoom({ overflow, orientation, submenuLayout }: MenuOptions): boolean {
  return overflow !== 'wrap' && orientation === 'horizontal' && submenuLayout !== 'inline';
}

/** The themes that need no stylesheet from the page. */
export const BUILT_IN_THEMES = ['default', 'none', 'original'];

const ITEM_OPTIONS = [
  'appRoot',
  'currentMatch',
  'allowScriptUrls',
  'userRoles',
  'pathSeparator',
  'staticDisplayLevels',
  'maximumDynamicDisplayLevels',
  'moreText',
  'loadingText',
  'retryText',
  'emptyText',
] as const;

/** The options that a tree depends on. It sees no others, so no other needs the items read again. */
export type ItemOptions = Pick<PageOptions, (typeof ITEM_OPTIONS)[number]>;

export function haveSameItemOptions(one: ItemOptions, other: ItemOptions): boolean {
  return ITEM_OPTIONS.every((name) => JSON.stringify(one[name]) === JSON.stringify(other[name]));
}
