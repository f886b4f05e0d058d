'use client';

import type {
  AnchorHTMLAttributes,
  ForwardRefExoticComponent,
  HTMLAttributes,
  ReactElement,
  ReactNode,
  RefAttributes,
} from 'react';
import '../popup/index.js';
import '../breadcrumb/index.js';
import type { ItemTemplate, MenuItem } from '../model/items/item.js';
import type { ChildrenLoader } from '../model/options/menu-options.js';
import { BREADCRUMB_API, MENU_API, POPUP_API } from './element-props.js';
import type {
  BreadcrumbEvents,
  BreadcrumbProps,
  Handlers,
  LinkPropsOf,
  Listeners,
  MenuProps,
  PopupProps,
  PropsByTag,
  WithAttributes,
} from './props.js';
import { Item } from './react/item.js';
import { menuComponent } from './react/menu.js';

export { withoutBase } from './base-path.js';

type Elements = HTMLElementTagNameMap;

/** An element's own props, and the HTML attributes that they leave free. */
type WithHtml<Props> = Props & Omit<HTMLAttributes<HTMLElement>, keyof Props>;

/** An item whose `content` and `panel` may be JSX. Every `MenuItem` is one. */
export interface ReactMenuItem<Data = unknown> extends Omit<
  MenuItem<Data>,
  'content' | 'panel' | 'children'
> {
  /** Shown in place of the icon and the text. */
  content?: ReactElement | ItemTemplate<Data>;
  /** Your own content, such as a form, as the item's pop-out. */
  panel?: ReactElement | ItemTemplate<Data>;
  /** The items one level down. */
  children?: readonly ReactMenuItem<Data>[];
}

type Loaded = readonly ReactMenuItem[];

interface ReactProps {
  /** The items. Assign a new array to update them. */
  items?: readonly ReactMenuItem[];
  /** Supplies the children of `lazy` items. */
  loadChildren?: (...given: Parameters<ChildrenLoader>) => Loaded | Promise<Loaded>;
}

/** The same props, whose templates may be React nodes too. */
type WithNodes<Props> = {
  [Name in keyof Props]: Name extends 'content' | 'icon' | 'panel' | `${string}ItemTemplate`
    ? Props[Name] | ReactNode
    : Name extends keyof ReactProps
      ? ReactProps[Name]
      : Props[Name];
};

export type AspMenuProps = WithHtml<WithNodes<MenuProps>> & Handlers;

export type AspMenuPopupProps = WithHtml<WithNodes<PopupProps>> & Handlers;

export type AspBreadcrumbProps = WithHtml<WithNodes<BreadcrumbProps>> & BreadcrumbEvents<Handlers>;

export type AspMenuItemProps = WithNodes<Omit<MenuItem, 'children'>> &
  LinkPropsOf<AnchorHTMLAttributes<HTMLElement>> & { children?: ReactNode };

/** `<asp-menu>`, with every option as a prop and every event as a handler. */
export const AspMenu = menuComponent<Elements['asp-menu'], AspMenuProps>(MENU_API);

/** `<asp-menu-popup>`, with every option as a prop and every event as a handler. */
export const AspMenuPopup = menuComponent<Elements['asp-menu-popup'], AspMenuPopupProps>(POPUP_API);

/** `<asp-breadcrumb>`, with every option as a prop and every event as a handler. */
export const AspBreadcrumb = menuComponent<Elements['asp-breadcrumb'], AspBreadcrumbProps>(
  BREADCRUMB_API,
);

/** An item, with every field as a prop. Props such as `className` go to its link. */
export const AspMenuItem = Item as ForwardRefExoticComponent<
  AspMenuItemProps & RefAttributes<Elements['asp-menu-item']>
>;

/** The plain tags, which React 19 can drive without a wrapper. */
type Tags = {
  [Tag in keyof PropsByTag]: WithHtml<WithAttributes<PropsByTag[Tag]>> &
    RefAttributes<Elements[Tag]> &
    (Tag extends 'asp-menu' | 'asp-menu-popup' ? Listeners : unknown) &
    (Tag extends 'asp-breadcrumb' ? BreadcrumbEvents<Listeners> : unknown);
};

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares JSX this way.
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Only interfaces merge.
    interface IntrinsicElements extends Tags {}
  }
}
