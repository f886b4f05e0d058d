import type { PageOptions } from './menu-options.js';

const ITEM_OPTIONS = [
  'appRoot',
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
