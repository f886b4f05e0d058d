import { boolean, callback, keyword, names, text, type Parser } from '../values/parsers.js';

/** Gives an item's content: a DOM node, a Lit template, or text. */
export type ItemTemplate = (item: MenuItem) => unknown;

export type ItemType = 'separator' | 'heading' | 'checkbox' | 'radio';

/** One entry of a menu. The menu never changes it, and events hand back the same object. */
export interface MenuItem {
  /** What the item shows. Falls back to `value`. */
  text?: string;
  /** The item's step in a value path. Falls back to `text`. */
  value?: string;
  /** Makes the item a link. `~/` starts at `appRoot`. */
  navigateUrl?: string;
  /** The window that the link opens in. An empty string blocks the menu's `target`. */
  target?: string;
  /** The link's `rel`. */
  rel?: string;
  /** The link's `title`. */
  toolTip?: string;
  /** An icon before the text. */
  imageUrl?: string;
  /** The classes of an icon font, for an icon before the text. */
  iconClass?: string;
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
  content?: ItemTemplate;
  /** Your own payload. */
  data?: unknown;
  /** The items one level down. */
  children?: readonly MenuItem[];
}

/** The fields that hold a value to parse, which is all but the payload and the children. */
export type ItemFields = Omit<MenuItem, 'data' | 'children'>;

export const ITEM_FIELDS: { [K in keyof ItemFields]-?: Parser<NonNullable<ItemFields[K]>> } = {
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
  content: callback(),
};

export const ALL_FIELDS = [...Object.keys(ITEM_FIELDS), 'data', 'children'];
