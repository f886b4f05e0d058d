import type { MenuItemDetail } from '../events.js';
import {
  boolean,
  callback,
  ifOfType,
  integer,
  isRecord,
  keyword,
  names,
  reference,
  text,
  template,
  type Parser,
} from '../values/parsers.js';
import type { LinkAttributes } from './link-attributes.js';

// A function that gets an item is typed as a method, so that a `MenuItem<Data>` is still a `MenuItem`.

/** Gives an item's content: a DOM node, a Lit template, or text. */
export type ItemTemplate<Data = unknown> = { call(item: MenuItem<Data>): unknown }['call'];

/** True for the content that an item component makes of its children, which leaves the item its icon. */
export function keepsIcon(template: ItemTemplate | undefined): boolean {
  return !!template && 'keepsIcon' in template;
}

export type ItemType = 'separator' | 'heading' | 'checkbox' | 'radio';

/** How a pop-out lines up with its item. `stretch` makes it as wide as the menu element. */
export type PopOutAlign = 'start' | 'center' | 'end' | 'stretch';

/** One entry of a menu. The menu never changes it, and events hand back the same object. */
export interface MenuItem<Data = unknown> {
  /** What the item shows. Falls back to `value`. */
  text?: string;
  /** The item's step in a value path. Falls back to `text`. */
  value?: string;
  /** Makes the item a link. `~/` starts at `appRoot`. */
  navigateUrl?: string;
  /** The window that the link opens in. An empty string overrides the menu's `target`. */
  target?: string;
  /** The link's `rel`. */
  rel?: string;
  /** The link's `title`. */
  toolTip?: string;
  /** An icon before the text. */
  imageUrl?: string;
  /** The classes of an icon font, for an icon before the text. */
  iconClass?: string;
  /** Your own icon before the text: a function like that of `content`, or JSX. */
  icon?: ItemTemplate<Data> | object | string;
  /** The item's own arrow. */
  popOutImageUrl?: string;
  /** An image after the item, in place of the menu's bottom separator. */
  separatorImageUrl?: string;
  /** Classes for the link. */
  cssClass?: string;
  /** False stops the item from acting. True lets a parent with no URL be selected. */
  selectable?: boolean;
  /** Selects the item when the items are assigned. */
  selected?: boolean;
  /** The item takes focus but does nothing, and neither do its descendants. */
  disabled?: boolean;
  /** Leaves out the item and its descendants. */
  hidden?: boolean;
  /** Makes the item a separator, a group heading, a checkbox or a radio button. */
  type?: ItemType;
  /** The state of a checkbox or radio item when the items are assigned. */
  checked?: boolean;
  /** The radio set, among siblings. Without it, separators and headings divide the sets. */
  group?: string;
  /** A key combination that activates the item, such as `Control+S` or `Mod+S`. */
  shortcut?: string;
  /** The item's access key. */
  accessKey?: string;
  /** Who sees the item once the menu has `userRoles`. `*` is everyone. */
  roles?: string | readonly string[];
  /** The children come from the menu's `loadChildren`. */
  lazy?: boolean;
  /** Shown in place of the icon and the text. */
  content?: ItemTemplate<Data>;
  /** Called with the `menu-item-click` event, which it may cancel. */
  onClick?: { call(event: CustomEvent<MenuItemDetail<Data>>): void }['call'];
  /** Called with the state that the user chose for a checkbox or radio. If the item also has `checked`, only `checked` changes the mark. */
  onCheckedChange?: (checked: boolean) => void;
  /** A second line of text. It is the item's accessible description, and is not part of its name. */
  description?: string;
  /** A short text at the end of the row, such as a count. */
  badge?: string | number;
  /** `danger` marks a command that destroys something. It is also a class of the link. */
  variant?: 'danger';
  /** `end` moves an item of the bar, and those after it, to the far end. */
  align?: 'start' | 'end';
  /** Further attributes for the link, such as `download` or `data-*`. A file from `src` cannot set them. */
  attributes?: LinkAttributes;
  /** Classes for the item's pop-out. */
  popOutCssClass?: string;
  /** How the item's pop-out lines up with it. */
  popOutAlign?: PopOutAlign;
  /** Makes the pop-out a mega panel of this many columns, in which each child with children is a group. */
  columns?: number;
  /** Gives your own content, such as a form, as the item's pop-out. */
  panel?: ItemTemplate<Data>;
  /** Starts the item's pop-out with a field that searches every level below. */
  searchable?: boolean;
  /** Further words that a search finds the item by. */
  keywords?: string | readonly string[];
  /** Your own payload. In TypeScript, `MenuItem<Data>` gives it a type. */
  data?: Data;
  /** The items one level down. */
  children?: readonly MenuItem<Data>[];
}

/** The fields that hold a value to parse, which is all but the payload and the children. */
export type ItemFields = Omit<MenuItem, 'data' | 'children' | 'icon'> & { icon?: ItemTemplate };

const CORE_FIELDS = {
  text,
  value: text,
  navigateUrl: text,
  target: text,
  rel: text,
  toolTip: text,
  imageUrl: text,
  iconClass: text,
  popOutImageUrl: text,
  separatorImageUrl: text,
  cssClass: text,
  selectable: boolean,
  selected: boolean,
  disabled: boolean,
  hidden: boolean,
  type: keyword('separator', 'heading', 'checkbox', 'radio'),
  checked: boolean,
  group: text,
  shortcut: text,
  accessKey: text,
  roles: names,
  lazy: boolean,
  content: template<ItemTemplate>(),
};

export const ITEM_FIELDS: { [K in keyof ItemFields]-?: Parser<NonNullable<ItemFields[K]>> } = {
  ...CORE_FIELDS,
  onClick: ifOfType(callback(), 'function'),
  onCheckedChange: ifOfType(callback(), 'function'),
  description: ifOfType(text, 'string'),
  badge: ifOfType(text, 'string', 'number'),
  variant: ifOfType(keyword('danger'), 'string'),
  align: ifOfType(keyword('start', 'end'), 'string'),
  attributes: ifOfType(reference('an object', isRecord), 'object'),
  popOutCssClass: ifOfType(text, 'string'),
  popOutAlign: ifOfType(keyword('start', 'center', 'end', 'stretch'), 'string'),
  columns: ifOfType(integer(1), 'number', 'string'),
  icon: ifOfType(template(), 'function'),
  panel: ifOfType(template(), 'function'),
  searchable: ifOfType(boolean, 'boolean', 'string'),
  keywords: ifOfType(names, 'string'),
};

/** The fields that a near miss is taken for. Near the others, a name is likelier the user's own. */
export const CORE_FIELD_NAMES = [...Object.keys(CORE_FIELDS), 'data', 'children'];

export const ALL_FIELDS = [...Object.keys(ITEM_FIELDS), 'data', 'children'];

export const MAX_ITEMS = 200_000;
export const MAX_LEVELS = 32;
export const MAX_FILE_MEGABYTES = 32;
export const MAX_INCLUDE_DEPTH = 16;

export type Status = 'loading' | 'retry' | 'empty';

/** The row that shows in place of a lazy item's children while there are none. */
export class StatusItem implements MenuItem {
  readonly selectable: boolean;

  constructor(
    readonly status: Status,
    readonly text: string,
    /** What choosing the row does, in place of an event. */
    readonly retry?: () => void,
  ) {
    this.selectable = !!retry;
  }
}
