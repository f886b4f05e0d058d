import type { MenuErrorCode } from './errors.js';
import type { MenuItem } from './items/item.js';

export interface MenuItemDetail<Data = unknown> {
  /** The very object that the menu was given, unless `isBuiltIn` is set. */
  item: MenuItem<Data>;
  /** The values from the top level down to the item, joined by `pathSeparator`. */
  valuePath: string;
  /** In a pop-up menu, the button or area that it opened for. */
  invoker?: HTMLElement | null;
}

export interface MenuOpenDetail extends MenuItemDetail {
  /** Set for the "More" item and for a pop-up itself, whose `item` the menu makes. */
  isBuiltIn?: true;
}

export interface MenuBeforeOpenDetail {
  /** The button or area that the pop-up is about to open for. Null for a point that `show` was given. */
  invoker: HTMLElement | null;
}

export interface MenuChangeDetail extends MenuItemDetail {
  /** The new state of a checkbox or radio item. Undefined when the selection changed. */
  checked: boolean | undefined;
}

export interface MenuDataBoundDetail extends MenuItemDetail {
  /** What the item was made from. */
  dataItem: unknown;
}

export interface MenuErrorDetail {
  code: MenuErrorCode;
  /** Names the thing, the value and the cure. */
  message: string;
}

/** The menu's events. All bubble and are composed. */
export interface MenuEventMap {
  /** An item was activated. Cancel it to stop navigation, selection and postback. */
  'menu-item-click': CustomEvent<MenuItemDetail>;
  /** The user changed the selection or a checked state. */
  'menu-change': CustomEvent<MenuChangeDetail>;
  /** A pop-up menu is about to open or to run a shortcut, and may be given other items. Cancel it to stop that. */
  'menu-before-open': CustomEvent<MenuBeforeOpenDetail>;
  /** A pop-out opened. */
  'menu-open': CustomEvent<MenuOpenDetail>;
  /** A pop-out closed. */
  'menu-close': CustomEvent<MenuOpenDetail>;
  /** An item was made from `src`, and may be edited. Cancel it to drop the item. */
  'menu-item-data-bound': CustomEvent<MenuDataBoundDetail>;
  /** `src` was loaded and rendered. */
  'menu-load': CustomEvent<null>;
  /** The menu was given bad input. Cancel it to keep the message out of the console. */
  'menu-error': CustomEvent<MenuErrorDetail>;
}

/** Raises an event on the menu. Returns false if a listener canceled it. */
export type Emit = <K extends keyof MenuEventMap>(
  type: K,
  detail: MenuEventMap[K]['detail'],
) => boolean;
