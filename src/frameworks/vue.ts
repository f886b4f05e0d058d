import type {
  AnchorHTMLAttributes,
  ComponentPublicInstance,
  HTMLAttributes,
  PublicProps,
} from 'vue';
import '../popup/index.js';
import '../breadcrumb/index.js';
import type { MenuItem } from '../model/items/item.js';
import { BREADCRUMB_API, MENU_API, POPUP_API } from './element-props.js';
import type { BreadcrumbEvents, Handlers, LinkPropsOf, PropsByTag, Written } from './props.js';
import { Item } from './vue/item.js';
import { menuComponent } from './vue/menu.js';

export * from '../index.js';
export { withoutBase } from './base-path.js';
export { slot } from './vue/slots.js';

type Props<Tag extends keyof PropsByTag> = Written<PropsByTag[Tag]> &
  Omit<HTMLAttributes, keyof PropsByTag[Tag]> &
  PublicProps;

/** A component's `$el` is the element. Every slot but the default one is given its item. */
type Menu<Tag extends 'asp-menu' | 'asp-menu-popup'> = new () => Omit<
  ComponentPublicInstance,
  '$el' | '$props' | '$slots'
> & {
  $el: HTMLElementTagNameMap[Tag];
  $props: Props<Tag> & Handlers & { 'onUpdate:selectedPath'?: (path: string) => void };
  $slots: Record<string, ((scope: { item: MenuItem }) => unknown) | undefined>;
};

/** `<asp-menu>`, with server HTML, slots for the items' content, and `v-model:selected-path`. */
export const VAspMenu = menuComponent('VAspMenu', MENU_API) as Menu<'asp-menu'>;

/** `<asp-menu-popup>`, with slots for the items' content. */
export const VAspMenuPopup = menuComponent('VAspMenuPopup', POPUP_API) as Menu<'asp-menu-popup'>;

type Breadcrumb = new () => Omit<ComponentPublicInstance, '$el' | '$props'> & {
  $el: HTMLElementTagNameMap['asp-breadcrumb'];
  $props: Props<'asp-breadcrumb'> & BreadcrumbEvents<Handlers>;
};

/** `<asp-breadcrumb>`, with server HTML. */
export const VAspBreadcrumb = menuComponent('VAspBreadcrumb', BREADCRUMB_API) as Breadcrumb;

type ItemComponent = new () => Omit<ComponentPublicInstance, '$el' | '$props' | '$slots'> & {
  $el: HTMLElementTagNameMap['asp-menu-item'];
  $props: Written<Omit<MenuItem, 'children'>> &
    LinkPropsOf<AnchorHTMLAttributes> &
    PublicProps & { 'onUpdate:checked'?: (checked: boolean) => void };
  $slots: Partial<Record<'default' | 'content' | 'icon' | 'panel', () => unknown>>;
};

/** An item, with every field as a prop, and `v-model:checked`. Props such as `class` go to its link. */
export const VAspMenuItem = Item as ItemComponent;

/** Vue's checker reads an element's attributes from the `$props` of a component type. */
type Checked<
  Tag extends keyof PropsByTag,
  More = unknown,
> = new () => HTMLElementTagNameMap[Tag] & {
  $props: Props<Tag> & More;
};

declare module 'vue' {
  interface GlobalComponents {
    'asp-menu': Checked<'asp-menu', Handlers>;
    'asp-menu-popup': Checked<'asp-menu-popup', Handlers>;
    'asp-breadcrumb': Checked<'asp-breadcrumb', BreadcrumbEvents<Handlers>>;
    'asp-menu-item': Checked<'asp-menu-item'>;
    'asp-menu-panel': Checked<'asp-menu-panel'>;
    'asp-menu-style': Checked<'asp-menu-style'>;
    'asp-menu-binding': Checked<'asp-menu-binding'>;
  }
}
