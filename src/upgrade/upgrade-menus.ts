import { quote } from '../model/errors.js';
import { globalsOf } from './globals.js';
import { OPTED_OUT, type UpgradeOptions } from './options.js';
import { findMenus, type FoundMenu } from './read/find.js';
import type { FocusNote } from './upgrade.js';
import { ManagedUpgrade, recordOf, type UpgradedMenu } from './upgraded-menu.js';

type Scope = Document | ShadowRoot | Element;

/** The places that were upgraded, each with its options, to be upgraded again after a refresh. */
const scopes = new Map<Scope, UpgradeOptions>();
const upgrades = new WeakMap<Element, ManagedUpgrade>();
const followed = new WeakSet<object>();

function upgrade(found: FoundMenu, options: UpgradeOptions): UpgradedMenu | undefined {
  const managed = new ManagedUpgrade(found, options);
  upgrades.set(found.root, managed);
  return managed.start();
}

function menusIn(scope: Scope): FoundMenu[] {
  return findMenus(scope).filter(({ root }) => !root.closest(OPTED_OUT));
}

/** A refresh replaces all that its panel holds, which may be a scope itself. Its id then leads to the new one. */
function upgradeAgain(page: Document): void {
  for (const [old, options] of [...scopes]) {
    const scope = old.isConnected ? old : page.getElementById((old as Element).id);
    scopes.delete(old);
    if (!scope) continue;
    scopes.set(scope, options);
    for (const found of menusIn(scope)) if (!recordOf(found.root)) upgrade(found, options);
  }
}

/** Follows the page's UpdatePanels, if it has any. */
function followRefreshes(scope: Scope, options: UpgradeOptions): void {
  const page = scope.ownerDocument ?? scope;
  const manager = globalsOf(page).Sys?.WebForms?.PageRequestManager?.getInstance();
  if (!manager) return;
  if (!scopes.has(scope)) scopes.set(scope, options);
  if (followed.has(manager)) return;
  followed.add(manager);
  let before: { root: Element; focus?: FocusNote }[] = [];

  manager.add_pageLoading(() => {
    before = [...page.querySelectorAll('[data-asp-upgraded]')].map((root) => ({
      root,
      focus: upgrades.get(root)?.focusNote,
    }));
  });
  manager.add_pageLoaded(() => {
    const replaced = before.splice(0).filter(({ root }) => !root.isConnected);
    for (const { root } of replaced) upgrades.get(root)?.destroy();
    upgradeAgain(page);
    for (const { root, focus } of replaced) {
      const successor = page.getElementById(root.id);
      // The server, or the user, may have put focus elsewhere.
      const isFocusLost = page.activeElement === page.body;
      if (focus && successor && isFocusLost) upgrades.get(successor)?.restoreFocus(focus);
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
  const follow = (): void => followRefreshes(root, { ...options });
  if (page.readyState === 'loading') page.addEventListener('DOMContentLoaded', follow);
  else follow();
  return menusIn(root).flatMap((found) => {
    const record = recordOf(found.root);
    return (record?.hasFailed ? undefined : (record?.menu ?? upgrade(found, { ...options }))) ?? [];
  });
}
