'use client';

import type { HTMLAttributes, RefAttributes } from 'react';
import '../popup/index.js';
import { ITEM_FIELDS } from '../model/items/item.js';
import { OPTIONS } from '../model/options/options.js';
import type {
  Handlers,
  ItemProps,
  Listeners,
  MenuProps,
  PopupProps,
  PropsByTag,
  WithAttributes,
} from './props.js';
import { wrapElement } from './react-element.js';

type Elements = HTMLElementTagNameMap;

/** An element's own props, and the HTML attributes that they leave free. */
type WithHtml<Props> = Props & Omit<HTMLAttributes<HTMLElement>, keyof Props>;

export type AspMenuProps = WithHtml<MenuProps> & Handlers;

export type AspMenuPopupProps = WithHtml<PopupProps> & Handlers;

export type AspMenuItemProps = WithHtml<ItemProps>;

/** `<asp-menu>`, with every option as a prop and every event as a handler. */
export const AspMenu = wrapElement<Elements['asp-menu'], AspMenuProps>({
  tag: 'asp-menu',
  fields: Object.keys(OPTIONS),
  properties: ['items', 'selectedPath'],
});

/** `<asp-menu-popup>`. Its `for` is assigned late, as it marks buttons that React has yet to hydrate. */
export const AspMenuPopup = wrapElement<Elements['asp-menu-popup'], AspMenuPopupProps>({
  tag: 'asp-menu-popup',
  fields: [...Object.keys(OPTIONS), 'contextFor', 'placement'],
  properties: ['items', 'selectedPath', 'for'],
});

/** `<asp-menu-item>`, with every field of an item as a prop. */
export const AspMenuItem = wrapElement<Elements['asp-menu-item'], AspMenuItemProps>({
  tag: 'asp-menu-item',
  fields: Object.keys(ITEM_FIELDS).filter((name) => name !== 'attributes'),
  properties: ['data'],
});

/** The plain tags, which React 19 can drive without a wrapper. */
type Tags = {
  [Tag in keyof PropsByTag]: WithHtml<WithAttributes<PropsByTag[Tag]>> &
    RefAttributes<Elements[Tag]> &
    (Tag extends 'asp-menu' | 'asp-menu-popup' ? Listeners : unknown);
};

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares JSX this way.
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Only interfaces merge.
    interface IntrinsicElements extends Tags {}
  }
}
