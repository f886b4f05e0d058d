// The part of `data-asp-phone="drawer"` that is in the upgrade script itself. The rest is fetched.
import { emitter, errorReporter, listen, type Stop } from '../../dom/events.js';
import { windowOf } from '../../dom/tree.js';
import { messageOf } from '../../model/errors.js';
import type { MenuItem } from '../../model/items/item.js';
import type { MenuOptions } from '../../model/options/menu-options.js';
import type { ServedItem, ServedMenu } from '../read/served-menu.js';
import type { PhoneDrawer } from './drawer.js';

/** An upgraded menu that goes into the drawer on a phone. */
export interface PhoneMenu {
  served: ServedMenu;
  /** The public items, and the one for each served item. */
  items: readonly MenuItem[];
  itemOf: ReadonlyMap<ServedItem, MenuItem>;
  options: MenuOptions;
}

export interface DrawerModule {
  PhoneDrawer: typeof PhoneDrawer;
}

/** A phone lays out a page with no viewport `meta` 980 pixels wide, so the screen counts too. */
const NARROW = 'screen and (width < 48rem), screen and (device-width < 48rem)';

/** Gives its menus to one drawer while the window or the screen is narrow. */
export class PhoneMenus {
  readonly #menus = new Set<PhoneMenu>();
  #drawer?: PhoneDrawer;
  #isLoading = false;
  #stopWatching?: Stop;

  constructor(private readonly loadDrawer: () => Promise<DrawerModule>) {}

  /** Returns the function that takes the menu out again. */
  add(menu: PhoneMenu): Stop {
    this.#menus.add(menu);
    queueMicrotask(this.#update);
    return () => {
      this.#menus.delete(menu);
      this.#drawer?.release(menu);
      // By then a refresh has added the menu that replaces this one.
      queueMicrotask(this.#update);
    };
  }

  readonly #update = (): void => {
    const menus = [...this.#menus].filter(({ served }) => served.root.isConnected);
    const root = menus[0]?.served.root;
    const narrow = root && windowOf(root).matchMedia(NARROW);
    this.#stopWatching?.();
    this.#stopWatching = narrow && listen(narrow, 'change', this.#update);
    if (this.#drawer) this.#drawer.show(narrow?.matches ? menus : []);
    else if (root && narrow?.matches && !this.#isLoading) void this.#load(root);
  };

  /** After a failure the served menus stay, and the next update tries again. */
  async #load(root: HTMLElement): Promise<void> {
    this.#isLoading = true;
    try {
      const { PhoneDrawer } = await this.loadDrawer();
      this.#drawer = new PhoneDrawer();
      this.#update();
    } catch (error) {
      const message = `The drawer for phones did not load, so the menu stays as it is. ${messageOf(error)}`;
      errorReporter(emitter(root))('network', message);
    } finally {
      this.#isLoading = false;
    }
  }
}
