import type { MenuOptions, PageOptions } from '../options/menu-options.js';
import { DEFAULT_OPTIONS, OPTIONS, type Definitions } from '../options/options.js';
import type { MenuStyle, StyleNames } from '../styles/styles.js';
import { keysOf } from '../values/names.js';
import { boolean, integer, isRecord, keyword, reference, text } from '../values/parsers.js';

export const BREADCRUMB_STYLES = ['node', 'rootNode', 'currentNode', 'pathSeparator'] as const;
export const BREADCRUMB_STYLE_NAMES: StyleNames = { single: BREADCRUMB_STYLES, level: [] };

/** The look of each part. `rootNode` and `currentNode` add to `node`. */
export type BreadcrumbStyles = Partial<Record<(typeof BREADCRUMB_STYLES)[number], MenuStyle>>;

/** The options that mean what they do on a menu, and that `configure` sets for both. */
export const SHARED_OPTIONS = [
  'theme',
  'appRoot',
  'currentUrl',
  'currentMatch',
  'navigate',
  'resources',
  'userRoles',
] as const;

type SharedName = (typeof SHARED_OPTIONS)[number];

/** Every option of a breadcrumb. Each is a property, and an attribute where text can express it. */
export interface BreadcrumbOptions extends Pick<MenuOptions, SharedName> {
  /** The id of a menu in the same document or shadow root, whose items and current page it follows. */
  for: string;
  /** The URL of a sitemap or of JSON items. A sitemap is read from its root. */
  src: string;
  /** The name of the navigation landmark. */
  label: string;
  /** The text between two steps. Unset, it is the theme's: an arrow, or ` > ` for `original`. */
  pathSeparator: string | undefined;
  /** Which end of the trail comes first. */
  pathDirection: 'root-to-current' | 'current-to-root';
  /** How many steps show above the current page. -1 shows all. */
  parentLevelsDisplayed: number;
  /** Makes the current page a link too. */
  renderCurrentNodeAsLink: boolean;
  /** Gives each link its item's `toolTip`, which in a sitemap is the `description`. */
  showToolTips: boolean;
  /** Classes for the element that holds the steps. */
  cssClass: string;
  /** The styles `node`, `rootNode`, `currentNode` and `pathSeparator`. */
  menuStyles: BreadcrumbStyles | undefined;
}

/** The parser and default of each option. */
export const BREADCRUMB_OPTIONS: Definitions<BreadcrumbOptions> = {
  for: [text, ''],
  src: OPTIONS.src,
  label: [text, 'Breadcrumb'],
  pathSeparator: [text, undefined],
  pathDirection: [keyword('root-to-current', 'current-to-root'), 'root-to-current'],
  parentLevelsDisplayed: [integer(-1), -1],
  renderCurrentNodeAsLink: [boolean, false],
  showToolTips: [boolean, true],
  cssClass: OPTIONS.cssClass,
  menuStyles: [reference('an object', isRecord), undefined],
  theme: OPTIONS.theme,
  appRoot: OPTIONS.appRoot,
  currentUrl: OPTIONS.currentUrl,
  currentMatch: OPTIONS.currentMatch,
  navigate: OPTIONS.navigate,
  resources: OPTIONS.resources,
  userRoles: OPTIONS.userRoles,
};

export const BREADCRUMB_DEFAULTS = Object.fromEntries(
  keysOf(BREADCRUMB_OPTIONS).map((name) => [name, BREADCRUMB_OPTIONS[name][1]]),
) as unknown as Readonly<BreadcrumbOptions>;

export function sharedOptionsOf(
  options: Partial<Pick<MenuOptions, SharedName>>,
): Partial<Pick<MenuOptions, SharedName>> {
  const names = SHARED_OPTIONS.filter((name) => options[name] !== undefined);
  return Object.fromEntries(names.map((name) => [name, options[name]]));
}

/** The options under which a menu would read the breadcrumb's items. */
export function readingOptions(options: BreadcrumbOptions, allowScriptUrls = false): PageOptions {
  return { ...DEFAULT_OPTIONS, ...sharedOptionsOf(options), src: options.src, allowScriptUrls };
}
