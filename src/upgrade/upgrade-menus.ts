import { quote } from '../model/errors.js';
import type { UpgradeOptions } from './options.js';
import { followRefreshes } from './refreshes.js';
import { menusIn, recordOf, upgrade, type Scope, type UpgradedMenu } from './registry.js';

/**
 * Upgrades the menus that a server rendered in `root`, and again after each refresh of an
 * UpdatePanel. A second call returns the same objects.
 */
export function upgradeMenus(root: Scope = document, options: UpgradeOptions = {}): UpgradedMenu[] {
  if (!(root as Scope | null)?.nodeType) {
    throw new TypeError(
      `upgradeMenus cannot search ${quote(root)}. Give it an element or a document.`,
    );
  }
  const page = root.ownerDocument ?? root;
  const settings = { ...options };
  const follow = (): void => followRefreshes(root, settings);
  // The Ajax library loads within the form, which may be after this call.
  if (page.readyState === 'loading') page.addEventListener('DOMContentLoaded', follow);
  else follow();

  return menusIn(root).flatMap((found) => {
    const record = recordOf(found.root);
    return record?.hasFailed ? [] : (record?.menu ?? upgrade(found, settings) ?? []);
  });
}
