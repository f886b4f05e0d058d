import { globalsOf } from './globals.js';
import type { UpgradeOptions } from './options.js';
import { menusIn, recordOf, upgrade, type MenuRecord, type Scope } from './registry.js';
import type { FocusNote } from './upgrade.js';

/** A menu as it was just before a refresh. */
interface Predecessor {
  root: Element;
  record?: MenuRecord;
  focus?: FocusNote;
}

/** The places that were upgraded, each with its options. A refresh can bring them new menus. */
const scopes = new Map<Scope, UpgradeOptions>();
const followed = new WeakSet<object>();

function upgradeNewMenus(scope: Scope, options: UpgradeOptions): void {
  for (const found of menusIn(scope)) if (!recordOf(found.root)) upgrade(found, options);
}

function replace({ root, record, focus }: Predecessor): void {
  const page = root.ownerDocument;
  const successor = page.getElementById(root.id);
  record?.menu?.destroy();
  if (!successor) return;
  upgradeNewMenus(successor, record?.options ?? {});
  // The server, or the user, may have put focus elsewhere.
  if (focus && page.activeElement === page.body) recordOf(successor)?.upgrade?.restoreFocus(focus);
}

/** Has the scope's menus upgraded again whenever an UpdatePanel has replaced them. */
export function followRefreshes(scope: Scope, options: UpgradeOptions): void {
  const page = scope.ownerDocument ?? scope;
  const manager = globalsOf(page).Sys?.WebForms?.PageRequestManager?.getInstance();
  if (!manager) return;
  if (!scopes.has(scope)) scopes.set(scope, options);
  if (followed.has(manager)) return;
  followed.add(manager);
  let predecessors: Predecessor[] = [];

  manager.add_pageLoading(() => {
    predecessors = [...page.querySelectorAll('[data-asp-upgraded]')].map((root) => {
      const record = recordOf(root);
      return { root, record, focus: record?.upgrade?.focusNote };
    });
  });
  manager.add_pageLoaded(() => {
    for (const each of predecessors.splice(0)) if (!each.root.isConnected) replace(each);
    for (const [place, itsOptions] of scopes) {
      if (place.isConnected) upgradeNewMenus(place, itsOptions);
      else scopes.delete(place);
    }
  });
}
