import type { UpgradeOptions } from './options.js';
import { PhoneMenus } from './phone/phone-menus.js';
import type { Scope, UpgradedMenu } from './registry.js';
import { upgradeScope } from './upgrade-scope.js';

export type { UpgradedMenu, UpgradeOptions };
export { readMenu, type MenuReading } from './read-menu.js';

const phoneMenus = new PhoneMenus(() => import('./phone/drawer.js'));

/**
 * Upgrades the menus that a server rendered in `root`, and again after each refresh of an
 * UpdatePanel. A second call returns the same objects.
 */
export function upgradeMenus(root: Scope = document, options: UpgradeOptions = {}): UpgradedMenu[] {
  return upgradeScope(root, { options: { ...options }, phoneMenus });
}
