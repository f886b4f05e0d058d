import { quote } from '../model/errors.js';
import { globalsOf } from './globals.js';
import type { UpgradeOptions } from './options.js';
import {
  menusIn,
  recordOf,
  upgrade,
  type MenuRecord,
  type Scope,
  type UpgradedMenu,
} from './registry.js';
import { upgradeSiteMapPaths } from './site-map-path.js';
import type { SavedFocus } from './upgrade.js';

/** A menu as it was just before a refresh. */
interface MenuBeforeRefresh {
  root: Element;
  record?: MenuRecord;
  focus?: SavedFocus;
}

/** The places that were upgraded, each with its options. A refresh can bring them new menus. */
const scopes = new Map<Scope, UpgradeOptions>();
const followed = new WeakSet<object>();

function upgradeNewMenus(scope: Scope, options: UpgradeOptions): void {
  upgradeSiteMapPaths(scope, options);
  for (const found of menusIn(scope)) if (!recordOf(found.root)) upgrade(found, options);
}

function replace({ root, record, focus }: MenuBeforeRefresh): void {
  const page = root.ownerDocument;
  const newRoot = page.getElementById(root.id);
  record?.menu?.destroy();
  if (!newRoot) return;
  upgradeNewMenus(newRoot, record?.options ?? {});
  // The server, or the user, may have put focus elsewhere.
  if (focus && page.activeElement === page.body) recordOf(newRoot)?.upgrade?.restoreFocus(focus);
}

/** Has the scope's menus upgraded again whenever an UpdatePanel has replaced them. */
function followRefreshes(scope: Scope, options: UpgradeOptions): void {
  const page = scope.ownerDocument ?? scope;
  const manager = globalsOf(page).Sys?.WebForms?.PageRequestManager?.getInstance();
  if (!manager) return;
  if (!scopes.has(scope)) scopes.set(scope, options);
  if (followed.has(manager)) return;
  followed.add(manager);
  let menusBefore: MenuBeforeRefresh[] = [];

  manager.add_pageLoading(() => {
    menusBefore = [...page.querySelectorAll('[data-asp-upgraded]')].map((root) => {
      const record = recordOf(root);
      return { root, record, focus: record?.upgrade?.savedFocus };
    });
  });
  manager.add_pageLoaded(() => {
    for (const each of menusBefore.splice(0)) if (!each.root.isConnected) replace(each);
    for (const [place, itsOptions] of scopes) {
      if (place.isConnected) upgradeNewMenus(place, itsOptions);
      else scopes.delete(place);
    }
  });
}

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

  upgradeSiteMapPaths(root, settings);
  return menusIn(root).flatMap((found) => {
    const record = recordOf(found.root);
    return record?.hasFailed ? [] : (record?.menu ?? upgrade(found, settings) ?? []);
  });
}
