// The entry of dist/asp-menu.upgrade.min.js, which upgrades the page by itself.
import { OPTED_OUT, optionsOn, type UpgradeOptions } from './options.js';
import { upgradeMenus as upgradeWith } from './upgrade-menus.js';
import type { UpgradedMenu } from './registry.js';

export { readMenu } from './read-menu.js';

const tag = document.currentScript;
const defaults = tag ? optionsOn(tag) : {};

/** As the module's function, with the script tag's options as defaults. */
export function upgradeMenus(
  root?: Parameters<typeof upgradeWith>[0],
  options?: UpgradeOptions,
): UpgradedMenu[] {
  return upgradeWith(root, { ...defaults, ...options });
}

// The original scripts lay the menus out at the end of the form, and must have run first.
if (!tag?.matches(OPTED_OUT)) {
  if (document.readyState === 'loading') {
    document.addEventListener('DOMContentLoaded', () => upgradeMenus());
  } else upgradeMenus();
}
