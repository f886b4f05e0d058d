import { emitter, errorReporter } from '../dom/events.js';
import { MenuError, messageOf } from '../model/errors.js';
import type { MenuItem } from '../model/items/item.js';
import { checkOptions, OPTED_OUT, optionsOn, type UpgradeOptions } from './options.js';
import type { PhoneMenus } from './phone/phone-menus.js';
import { findMenus, type FoundMenu } from './read/find.js';
import { cannotUpgrade } from './read/served-menu.js';
import { Upgrade } from './upgrade.js';

export type Scope = Document | ShadowRoot | Element;

/** What one call of `upgradeMenus` gives to each of its menus. */
export interface Settings {
  options: UpgradeOptions;
  phoneMenus: PhoneMenus;
}

/** A served menu that has been upgraded. */
export interface UpgradedMenu {
  /** The server's root element, which raises the menu's events. */
  readonly element: HTMLElement;
  /** The items that were read from its markup. Events hand back these objects. */
  readonly items: readonly MenuItem[];
  /** Puts the markup back as it was found, and gives the menu back to its original script. */
  destroy(): void;
}

/** What is known of a menu's root. It has no `menu` once that has failed or was destroyed. */
export interface MenuRecord {
  menu?: UpgradedMenu;
  upgrade?: Upgrade;
  settings: Settings;
  hasFailed?: boolean;
}

/** The record is on the element, so that a second copy of the script finds it too. */
const RECORD = Symbol.for('asp-menu.upgrade');

export function recordOf(root: Element): MenuRecord | undefined {
  return (root as { [RECORD]?: MenuRecord })[RECORD];
}

/** The served menus in a scope, less those that have opted out. */
export function menusIn(scope: Scope): FoundMenu[] {
  return findMenus(scope).filter(({ root }) => !root.closest(OPTED_OUT));
}

/** Never throws: a menu that cannot be upgraded is put back, and raises one `menu-error`. */
export function upgradeMenu(found: FoundMenu, settings: Settings): UpgradedMenu | undefined {
  const { root } = found;
  const report = errorReporter(emitter(root));
  const options = {
    ...checkOptions(settings.options, report),
    ...checkOptions(optionsOn(root), report),
  };
  const menu = { element: root, items: [] as MenuItem[], destroy: stop };
  const record: MenuRecord = { settings };
  Object.assign(root, { [RECORD]: record });

  function stop(): void {
    const running = record.upgrade;
    record.menu = record.upgrade = undefined;
    running?.stop();
  }

  function onFailure(error: unknown): void {
    record.hasFailed = true;
    stop();
    const reason = `upgrading it failed: ${messageOf(error).replace(/\.$/, '')}`;
    report('upgrade', (error instanceof MenuError ? error : cannotUpgrade(root, reason)).message);
  }

  function start({ read }: FoundMenu): void {
    try {
      const { phoneMenus } = settings;
      record.upgrade = new Upgrade(read(), { options, phoneMenus, report, onFailure, onRebuilt });
      record.menu = Object.assign(menu, { items: record.upgrade.items });
      record.upgrade.start();
    } catch (error) {
      onFailure(error);
    }
  }

  function onRebuilt(): void {
    const focus = record.upgrade?.savedFocus;
    stop();
    const rebuilt = findMenus(root).find((each) => each.root === root);
    if (rebuilt) start(rebuilt);
    if (focus) record.upgrade?.restoreFocus(focus);
  }

  start(found);
  return record.menu;
}
