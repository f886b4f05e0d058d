import { isNode } from '../dom/tree.js';
import { quote } from '../model/errors.js';
import { globalsOf } from './globals.js';
import {
  menusIn,
  recordOf,
  upgradeMenu,
  type MenuRecord,
  type Scope,
  type Settings,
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

/** The scopes that were upgraded. A refresh can bring them new menus. */
const scopes = new Map<Scope, Settings>();
const followedManagers = new WeakSet<object>();

function upgradeNewMenus(scope: Scope, settings: Settings): void {
  upgradeSiteMapPaths(scope, settings.options);
  for (const found of menusIn(scope)) if (!recordOf(found.root)) upgradeMenu(found, settings);
}

function upgradeReplacement({ root, record, focus }: MenuBeforeRefresh): void {
  const page = root.ownerDocument;
  const newRoot = page.getElementById(root.id);
  record?.menu?.destroy();
  if (!newRoot || !record) return;
  upgradeNewMenus(newRoot, record.settings);
  // The server, or the user, may have put focus elsewhere.
  if (focus && page.activeElement === page.body) recordOf(newRoot)?.upgrade?.restoreFocus(focus);
}

/** Upgrades the scope's menus again whenever an UpdatePanel has replaced them. */
function followRefreshes(scope: Scope, settings: Settings): void {
  const page = scope.ownerDocument ?? scope;
  const manager = globalsOf(page).Sys?.WebForms?.PageRequestManager?.getInstance();
  if (!manager) return;
  if (!scopes.has(scope)) scopes.set(scope, settings);
  if (followedManagers.has(manager)) return;
  followedManagers.add(manager);
  let menusBefore: MenuBeforeRefresh[] = [];

  manager.add_pageLoading(() => {
    menusBefore = [...page.querySelectorAll('[data-asp-upgraded]')].map((root) => {
      const record = recordOf(root);
      return { root, record, focus: record?.upgrade?.savedFocus };
    });
  });
  manager.add_pageLoaded(() => {
    for (const menu of menusBefore.splice(0)) if (!menu.root.isConnected) upgradeReplacement(menu);
    for (const [upgraded, itsSettings] of scopes) {
      if (upgraded.isConnected) upgradeNewMenus(upgraded, itsSettings);
      else scopes.delete(upgraded);
    }
  });
}

/** The work of `upgradeMenus`, for both the module and the script. */
export function upgradeScope(scope: Scope, settings: Settings): UpgradedMenu[] {
  if (!isNode(scope)) {
    throw new TypeError(
      `upgradeMenus cannot search ${quote(scope)}. Give it an element or a document.`,
    );
  }
  const page = scope.ownerDocument ?? scope;
  const follow = (): void => followRefreshes(scope, settings);
  // The Ajax library loads within the form, which may be after this call.
  if (page.readyState === 'loading') page.addEventListener('DOMContentLoaded', follow);
  else follow();

  upgradeSiteMapPaths(scope, settings.options);
  return menusIn(scope).flatMap((found) => {
    const record = recordOf(found.root);
    return record?.hasFailed ? [] : (record?.menu ?? upgradeMenu(found, settings) ?? []);
  });
}
