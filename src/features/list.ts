import { unknownAttributes } from '../dom/attributes.js';
import type { Reading } from '../elements/menu-data.js';
import type { ItemFields } from '../model/items/item.js';
import { BUILT_IN_THEMES, dependsOnRoom, isTableMode } from '../model/options/options.js';
import { LONG_LIST } from '../model/rows/body.js';
import type { Feature } from './feature.js';

export type LoadFeature = () => Promise<{ default: Feature }>;

interface Entry {
  isNeeded(reading: Reading, element: HTMLElement): boolean;
  /** True when the menu would first look wrong without it. */
  delaysDrawing?: true | ((reading: Reading) => boolean);
  /** Left out for a feature that `asp-menu` imports. downloads.ts adds it for the lean entries. */
  load?: LoadFeature;
}

function hasField({ tree }: Reading, ...names: (keyof ItemFields)[]): boolean {
  return names.some((name) => tree.fields.has(name));
}

function mayOverflow({ options }: Reading): boolean {
  return dependsOnRoom(options) || !!options.collapseBelow;
}

const LIST = {
  'child-elements': {
    isNeeded: (_, element) => !!element.querySelector(':scope>:not(.asp-menu-view)'),
    delaysDrawing: true,
  },
  src: {
    isNeeded: ({ options }) => !!options.src,
  },
  'lazy-children': {
    isNeeded: (reading) => hasField(reading, 'lazy'),
  },
  table: {
    isNeeded: ({ options }) => isTableMode(options),
    delaysDrawing: true,
  },
  'menu-styles': {
    isNeeded: ({ options, styles }) =>
      styles.size > 0 || !!options.width || !!options.height || options.staticDisplayLevels > 1,
    delaysDrawing: true,
  },
  templates: {
    isNeeded: (reading) =>
      hasField(reading, 'content', 'icon') ||
      !!(reading.options.staticItemTemplate ?? reading.options.dynamicItemTemplate),
    delaysDrawing: true,
  },
  panels: {
    isNeeded: (reading) => hasField(reading, 'panel'),
  },
  'mega-panels': {
    isNeeded: (reading) => hasField(reading, 'columns'),
  },
  'long-pop-outs': {
    isNeeded: ({ tree }) => tree.size > LONG_LIST,
  },
  'scroll-images': {
    isNeeded: ({ options }) =>
      isTableMode(options) || !!(options.scrollUpImageUrl || options.scrollDownImageUrl),
  },
  overflow: {
    isNeeded: mayOverflow,
    delaysDrawing: true,
  },
  accordion: {
    isNeeded: (reading) => reading.options.submenuLayout === 'inline' || mayOverflow(reading),
    delaysDrawing: true,
  },
  search: {
    isNeeded: (reading) => reading.options.searchable || hasField(reading, 'searchable'),
    // A field that came late would push a sidebar down.
    delaysDrawing: ({ options }) => options.searchable && options.orientation === 'vertical',
    load: () => import('./search/index.js'),
  },
  drawer: {
    isNeeded: (reading) => reading.options.overflow === 'drawer' && mayOverflow(reading),
  },
  shortcuts: {
    isNeeded: (reading) => hasField(reading, 'shortcut', 'accessKey'),
  },
  commands: {
    isNeeded: ({ options }) => options.commands,
  },
  'post-back': {
    isNeeded: ({ options }) => options.autoPostBack || !!options.postBackTarget,
  },
  prefetch: {
    isNeeded: ({ options }) => !!options.prefetch,
  },
  checks: {
    isNeeded: ({ options }, element) =>
      !BUILT_IN_THEMES.includes(options.theme) || unknownAttributes(element).length > 0,
  },
  'original-theme': {
    isNeeded: ({ options }) => options.theme === 'original',
    delaysDrawing: true,
    load: () => import('./original-theme/index.js'),
  },
} satisfies Record<string, Entry>;

export type FeatureName = keyof typeof LIST;

/** The features that `asp-menu` imports. */
export type UsualFeatureName = {
  [Name in FeatureName]: (typeof LIST)[Name] extends { load: LoadFeature } ? never : Name;
}[FeatureName];

/** Every feature, by the name of its folder, with when a menu needs it and how to fetch it. */
export const FEATURES: Record<FeatureName, Entry> = LIST;
