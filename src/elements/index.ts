import { AspMenu as Menu } from './menu-element.js';
import {
  AspMenuBinding as Binding,
  AspMenuItem as Item,
  AspMenuPanel as Panel,
  AspMenuStyle as Style,
} from './declaration-elements.js';
import { featuresInOrder } from './feature-loader.js';
import { register } from './register.js';
import type { MenuEventMap } from '../model/events.js';
import type { PageOptions } from '../model/options/menu-options.js';
import { cssOf, parseInAdvance } from '../view/styles/base-sheet.js';

export type { MenuBinding } from '../model/items/binding.js';
export type { MenuErrorCode } from '../model/errors.js';
export type {
  MenuBeforeOpenDetail,
  MenuChangeDetail,
  MenuDataBoundDetail,
  MenuErrorDetail,
  MenuEventMap,
  MenuItemDetail,
  MenuOpenDetail,
} from '../model/events.js';
export type { ItemTemplate, ItemType, MenuItem, PopOutAlign } from '../model/items/item.js';
export type { LinkAttributes } from '../model/items/link-attributes.js';
export type {
  ChildrenLoader,
  MenuOptions,
  Navigate,
  PageOptions,
} from '../model/options/menu-options.js';
export type { MenuStyle, MenuStyles, Unit } from '../model/styles/styles.js';
export type { MenuPath } from '../model/items/tree.js';

parseInAdvance(cssOf(featuresInOrder()));

export const AspMenuItem = register('asp-menu-item', Item);
export type AspMenuItem = Item;
export const AspMenuStyle = register('asp-menu-style', Style);
export type AspMenuStyle = Style;
export const AspMenuBinding = register('asp-menu-binding', Binding);
export type AspMenuBinding = Binding;
register('asp-menu-panel', Panel);
export type AspMenuPanel = Panel;
export const AspMenu = register('asp-menu', Menu);
export type AspMenu = Menu;

/**
 * Sets page-wide defaults, like the `<pages>` element of Web.config. A menu's own value wins, and
 * menus that are already on the page follow. `undefined` restores a built-in default.
 */
export function configure(defaults: Partial<PageOptions>): void {
  AspMenu.configure(defaults);
}

declare global {
  interface HTMLElementTagNameMap {
    'asp-menu': AspMenu;
    'asp-menu-item': AspMenuItem;
    'asp-menu-panel': AspMenuPanel;
    'asp-menu-style': AspMenuStyle;
    'asp-menu-binding': AspMenuBinding;
  }
  // The events bubble, so they are typed on every element, the document and the window.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends MenuEventMap {}
}
