// The entry of dist/asp-menu.phone.min.js: the Menu button and the drawer that replace served menus.
import { create } from '../../dom/build.js';
import { emitter, listen, type Stop } from '../../dom/events.js';
import { isRtl, languageOf } from '../../dom/tree.js';
import type { MenuEventMap } from '../../model/events.js';
import { Edits } from '../edits.js';
import { itemDetail } from '../read/items.js';
import { byPageOrder, skipLinkOf } from '../read/served-menu.js';
import { DRAWER_CSS, DrawerElement } from './drawer-element.js';
import { drawerItems, selectedUrlOf, type ItemOrigin } from './items.js';
import type { PhoneMenu } from './phone-menus.js';
import css from './phone.css?inline';
import { followVisualViewport } from './visual-viewport.js';

/** These stay in the shadow root. The served menu raises `menu-item-click` for the page. */
const INNER_EVENTS = ['menu-item-click', 'menu-change', 'menu-open', 'menu-close'] as const;

function isMadeForPhones(): boolean {
  return !!document.querySelector('meta[name=viewport i]') && matchMedia('(width < 48rem)').matches;
}

/** The button and the drawer that all menus share. A shadow root keeps the site's CSS from them. */
export class PhoneDrawer {
  readonly #host = document.createElement('asp-menu-phone');
  readonly #element = new DrawerElement();
  /** While the button is pinned, this covers the screen from the top layer. */
  readonly #frame = create('div', { class: 'frame' }, this.#element);
  readonly #hiddenMenus = new Map<PhoneMenu, Edits>();
  #menus: PhoneMenu[] = [];
  #stopFollowing?: Stop;
  /** True after a postback from the drawer, as its refresh may remove the focused button. */
  #awaitsRefresh = false;

  constructor() {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(DRAWER_CSS + css);
    const shadow = this.#host.attachShadow({ mode: 'open' });
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(this.#frame);
    this.#element.addEventListener('menu-item-click', (event) => this.#onItemClick(event));
    for (const type of INNER_EVENTS) listen(shadow, type, (event) => event.stopPropagation());
  }

  /** Puts these menus in the drawer, in place of those before. With none, the button goes. */
  show(menus: PhoneMenu[]): void {
    const wanted = menus.toSorted((one, other) => byPageOrder(one.served, other.served));
    const isSame =
      wanted.length === this.#menus.length && wanted.every((menu, at) => menu === this.#menus[at]);
    if (isSame) return;
    for (const menu of this.#menus) this.release(menu);
    this.#menus = wanted;
    this.#stopFollowing?.();
    const [first] = wanted;
    if (!first) {
      this.#element.items = [];
      this.#host.remove();
      return;
    }
    this.#fill(first);
    this.#place();
    this.#restoreFocus();
  }

  /** Shows a served menu again, if the button had taken its place. */
  release(menu: PhoneMenu): void {
    this.#hiddenMenus.get(menu)?.undo();
    this.#hiddenMenus.delete(menu);
  }

  #fill({ served: { root }, options }: PhoneMenu): void {
    const { label, menuText, closeText, currentBranchText } = options;
    this.#host.lang = languageOf(root);
    this.#frame.dir = root.matches(':dir(rtl)') || isRtl(root) ? 'rtl' : 'ltr';
    Object.assign(this.#element, {
      items: drawerItems(this.#menus),
      label: this.#menus.length === 1 && label ? label : menuText,
      menuText,
      closeText,
      currentUrl: options.currentUrl || selectedUrlOf(this.#menus),
      currentBranchText,
      staticPopOutImageTextFormatString: options.staticPopOutImageTextFormatString,
      dynamicPopOutImageTextFormatString: options.dynamicPopOutImageTextFormatString,
    });
  }

  /** The button replaces the first menu that shows or whose parent shows. Otherwise it is pinned. */
  #place(): void {
    const roots = isMadeForPhones() ? this.#menus.map(({ served }) => served.root) : [];
    const replaced =
      roots.find((root) => root.checkVisibility()) ??
      roots.find((root) => root.parentElement?.checkVisibility());
    const host = this.#host;
    host.toggleAttribute('data-pinned', !replaced);
    this.#frame.popover = replaced ? null : 'manual';

    // Moving the button would close its drawer, so it stays if it is in place.
    if (replaced) {
      const start = skipLinkOf(replaced) ?? replaced;
      if (host.nextSibling !== start) start.before(host);
      for (const menu of this.#menus) this.#hide(menu);
    } else {
      if (host.parentNode !== document.body) document.body.append(host);
      this.#frame.togglePopover(true);
    }
    this.#stopFollowing = followVisualViewport(this.#frame, !replaced);
  }

  #hide(menu: PhoneMenu): void {
    const { root, outsidePanels } = menu.served;
    const edits = new Edits();
    this.#hiddenMenus.set(menu, edits);
    const skipTarget = document.getElementById(`${root.id}_SkipLink`);
    for (const part of [skipLinkOf(root), root, skipTarget, ...outsidePanels]) {
      if (part) edits.style(part, { display: 'none' }, 'important');
    }
  }

  #restoreFocus(): void {
    const isLost = this.#awaitsRefresh && document.activeElement === document.body;
    this.#awaitsRefresh = false;
    if (isLost) this.#element.focus({ preventScroll: true });
  }

  #onItemClick(event: MenuEventMap['menu-item-click']): void {
    const { menu, item } = event.detail.item.data as ItemOrigin;
    if (emitter(menu.served.root)('menu-item-click', itemDetail(menu.items, item))) {
      this.#awaitsRefresh = !!item.onClick;
      item.onClick?.(event);
    } else event.preventDefault();
  }
}
