import { unknownAttributes } from '../dom/attributes.js';
import type { Reading } from '../elements/menu-data.js';
import type { ItemFields } from '../model/items/item.js';
import { BUILT_IN_THEMES, dependsOnRoom, isTableMode } from '../model/options/options.js';
import { LONG_LIST } from '../model/rows/body.js';
import type { Feature } from './feature.js';

interface Entry {
  isNeeded(reading: Reading, element: HTMLElement): boolean;
  /** True when the menu would first look wrong without it. */
  delaysDrawing?: boolean;
  load(): Promise<{ default: Feature }>;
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
    load: () => import('./child-elements/index.js'),
  },
  src: {
    isNeeded: ({ options }) => !!options.src,
    load() {
      // Its readers would otherwise cost another round trip. The feature reports it if they fail.
      import('./src/readers/load.js').catch(() => undefined);
      return import('./src/index.js');
    },
  },
  'lazy-children': {
    isNeeded: (reading) => hasField(reading, 'lazy'),
    load: () => import('./lazy-children/index.js'),
  },
  table: {
    isNeeded: ({ options }) => isTableMode(options),
    delaysDrawing: true,
    load: () => import('./table/index.js'),
  },
  'menu-styles': {
    isNeeded: ({ options, styles }) =>
      styles.size > 0 || !!options.width || !!options.height || options.staticDisplayLevels > 1,
    delaysDrawing: true,
    load: () => import('./menu-styles/index.js'),
  },
  templates: {
    isNeeded: (reading) =>
      hasField(reading, 'content', 'icon') ||
      !!(reading.options.staticItemTemplate ?? reading.options.dynamicItemTemplate),
    delaysDrawing: true,
    load: () => import('./templates/index.js'),
  },
  panels: {
    isNeeded: (reading) => hasField(reading, 'panel'),
    load: () => import('./panels/index.js'),
  },
  'mega-panels': {
    isNeeded: (reading) => hasField(reading, 'columns'),
    load: () => import('./mega-panels/index.js'),
  },
  'long-pop-outs': {
    isNeeded: ({ tree }) => tree.size > LONG_LIST,
    load: () => import('./long-pop-outs/index.js'),
  },
  'scroll-images': {
    isNeeded: ({ options }) =>
      isTableMode(options) || !!(options.scrollUpImageUrl || options.scrollDownImageUrl),
    load: () => import('./scroll-images/index.js'),
  },
  overflow: {
    isNeeded: mayOverflow,
    delaysDrawing: true,
    load: () => import('./overflow/index.js'),
  },
  accordion: {
    isNeeded: (reading) => reading.options.submenuLayout === 'inline' || mayOverflow(reading),
    delaysDrawing: true,
    load: () => import('./accordion/index.js'),
  },
  drawer: {
    isNeeded: (reading) => reading.options.overflow === 'drawer' && mayOverflow(reading),
    load: () => import('./drawer/index.js'),
  },
  shortcuts: {
    isNeeded: (reading) => hasField(reading, 'shortcut', 'accessKey'),
    load: () => import('./shortcuts/index.js'),
  },
  commands: {
    isNeeded: ({ options }) => options.commands,
    load: () => import('./commands/index.js'),
  },
  'post-back': {
    isNeeded: ({ options }) => options.autoPostBack || !!options.postBackTarget,
    load: () => import('./post-back/index.js'),
  },
  prefetch: {
    isNeeded: ({ options }) => !!options.prefetch,
    load: () => import('./prefetch/index.js'),
  },
  checks: {
    isNeeded: ({ options }, element) =>
      !BUILT_IN_THEMES.includes(options.theme) || unknownAttributes(element).length > 0,
    load: () => import('./checks/index.js'),
  },
  'original-theme': {
    isNeeded: ({ options }) => options.theme === 'original',
    delaysDrawing: true,
    load: () => import('./original-theme/index.js'),
  },
} satisfies Record<string, Entry>;

export type FeatureName = keyof typeof LIST;

/** Every feature, by the name of its folder, with when a menu needs it and how to fetch it. */
export const FEATURES: Record<FeatureName, Entry> = LIST;
