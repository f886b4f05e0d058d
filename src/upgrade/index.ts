export type { UpgradeOptions } from './options.js';
export { readMenu, type MenuReading } from './read-menu.js';
export { upgradeMenus } from './upgrade-menus.js';
export type { UpgradedMenu } from './registry.js';
