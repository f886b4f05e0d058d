import type { BreadcrumbOptions } from '../model/breadcrumb/options.js';
import type { MenuBinding } from '../model/items/binding.js';
import type { MenuEventMap } from '../model/events.js';
import type { MenuItem } from '../model/items/item.js';
import type { MenuOptions } from '../model/options/menu-options.js';
import type { MenuStyle } from '../model/styles/styles.js';
import type { PopupOptions } from '../popup/index.js';

/** What a template can set on `<asp-menu>`. */
export interface MenuProps extends Partial<MenuOptions> {
  /** The items. Assign a new array to update them. */
  items?: readonly MenuItem[];
  /** The value path of the selection. */
  selectedPath?: string | readonly string[];
}

/** What a template can set on `<asp-menu-popup>`. */
export interface PopupProps extends MenuProps, Partial<PopupOptions> {}

/** What a template can set on `<asp-breadcrumb>`. */
export interface BreadcrumbProps extends Partial<BreadcrumbOptions>, Pick<MenuProps, 'items'> {}

/** What a template can set on `<asp-menu-item>`. */
export type ItemProps = Omit<MenuItem, 'children' | 'attributes' | 'onCheckedChange'>;

/** The names that other menus use. The type of each is a message, which the type error then shows. */
interface OtherMenusProps {
  href?: 'Use navigateUrl in place of href';
  to?: 'Use navigateUrl in place of to';
  label?: 'Use text in place of label';
  asChild?: 'Leave out asChild, and make the link the only child';
  onSelect?: 'Use onClick in place of onSelect';
}

/** The ARIA attributes that the menu sets itself on an item's link. */
type MenusOwnAria = `aria-${
  | 'checked'
  | 'controls'
  | 'current'
  | 'disabled'
  | 'expanded'
  | 'haspopup'
  | 'hidden'
  | 'keyshortcuts'
  | 'posinset'
  | 'pressed'
  | 'setsize'}`;

type LinkEvent =
  | 'mouse'
  | 'pointer'
  | 'touch'
  | 'key'
  | 'focus'
  | 'blur'
  | 'drag'
  | 'drop'
  | 'wheel'
  | 'contextmenu'
  | `${'double' | 'dbl' | 'aux'}click`;

type LinkPropName =
  | 'class'
  | 'classname'
  | 'style'
  | 'title'
  | 'download'
  | 'hreflang'
  | 'lang'
  | 'dir'
  | 'translate'
  | 'draggable'
  | 'ping'
  | 'referrerpolicy'
  | `aria-${string}`
  | `on${LinkEvent}${string}`;

/** Those of a framework's props for `<a>` that an item component takes. Its `id` is its element's. */
export type LinkPropsOf<Anchor> = {
  [
    Name in keyof Anchor & string as Lowercase<Name> extends LinkPropName | 'id' ? Name : never
  ]?: Name extends MenusOwnAria ? never : Anchor[Name];
} & OtherMenusProps;

/** What a template can set on `<asp-menu-style>`. */
export interface StyleProps extends MenuStyle {
  /** The part to style, such as `static-menu-item`. */
  name?: string;
  /** The level of a level style, counted from 1. */
  level?: number;
}

/** What a template can set on each element. */
export interface PropsByTag {
  'asp-menu': MenuProps;
  'asp-menu-popup': PopupProps;
  'asp-breadcrumb': BreadcrumbProps;
  'asp-menu-item': ItemProps;
  'asp-menu-panel': object;
  'asp-menu-style': StyleProps;
  'asp-menu-binding': MenuBinding;
}

type KebabCase<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${KebabCase<Rest>}`
  : Name;

type PascalCase<Name extends string> = Name extends `${infer Word}-${infer Rest}`
  ? `${Capitalize<Word>}${PascalCase<Rest>}`
  : Capitalize<Name>;

type Handler<Name extends keyof MenuEventMap> = (event: MenuEventMap[Name]) => void;

/** A handler for each event, named as in `onMenuItemClick`. */
export type Handlers = { [Name in keyof MenuEventMap as `on${PascalCase<Name>}`]?: Handler<Name> };

/** A handler for each event, named as in `onmenu-item-click`. */
export type Listeners = { [Name in keyof MenuEventMap as `on${Name}`]?: Handler<Name> };

/** Of `Handlers` or `Listeners`, those whose events a breadcrumb raises. */
export type BreadcrumbEvents<All> = Pick<
  All,
  keyof All & (`on${BreadcrumbEvent}` | `on${PascalCase<BreadcrumbEvent>}`)
>;

type BreadcrumbEvent = 'menu-load' | 'menu-item-data-bound' | 'menu-error';

/** Markup writes numbers and booleans as text. */
type OrText<Value> = Value | (Value extends number | boolean ? `${Value}` : never);

/** Each prop under its own name, taking its value or the text of it. */
export type Written<Props> = { [Name in keyof Props]?: OrText<Props[Name]> };

/** Each prop under its own name and under its attribute's. */
export type WithAttributes<Props> = Written<Props> & {
  [Name in keyof Props as KebabCase<Name>]?: OrText<Props[Name]>;
};
