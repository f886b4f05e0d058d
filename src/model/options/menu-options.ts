import type { MenuBinding } from '../items/binding.js';
import type { ItemTemplate, MenuItem } from '../items/item.js';
import type { MenuStyles, Unit } from '../styles/styles.js';

/** Supplies the children of a `lazy` item. `signal` aborts once they no longer matter. */
export type ChildrenLoader = (
  item: MenuItem,
  context: { signal: AbortSignal },
) => readonly MenuItem[] | Promise<readonly MenuItem[]>;

/** A router's way to another page of the site. `url` is a path, with its query and fragment. */
export type Navigate = (url: string, item: MenuItem) => unknown;

/** Every option of a menu. Each is a property, and an attribute where text can express it. */
export interface MenuOptions {
  /** The accessible name. A menu with a name is also a navigation landmark. */
  label: string;
  /** List or Table markup. `default` is Table when `renderingCompatibility` is below 4. */
  renderingMode: 'default' | 'list' | 'table';
  /** The ASP.NET version to render like. Decides the default mode and the disabled markup. */
  renderingCompatibility: number;
  /** The direction of the static levels. Pop-outs are always vertical. */
  orientation: 'vertical' | 'horizontal';
  /** An application `menubar`, or `disclosure` navigation in which Tab visits every control. */
  pattern: 'menubar' | 'disclosure';
  /** What a horizontal bar does when its items do not fit. */
  overflow: 'wrap' | 'more' | 'collapse' | 'drawer';
  /** The edge of the window that the drawer comes from. `start` is the left, in left-to-right text. */
  drawerSide: 'start' | 'end';
  /** Collapses the menu in a window narrower than 40, 48 or 64rem, whether it fits or not. */
  collapseBelow: 'sm' | 'md' | 'lg' | undefined;
  /** Whether branches pop out or expand in place. */
  submenuLayout: 'popout' | 'inline';
  /** How many levels are always visible. */
  staticDisplayLevels: number;
  /** How many further levels pop out. */
  maximumDynamicDisplayLevels: number;
  /** The indent per static level. Unset, it is 1em in a vertical List and 16px in a Table. */
  staticSubMenuIndent: Unit;
  /** Moves pop-outs along the text direction, in pixels. */
  dynamicHorizontalOffset: number;
  /** Moves pop-outs down, in pixels. */
  dynamicVerticalOffset: number;
  /** Lets item text wrap. */
  itemWrap: boolean;

  /** What opens the first pop-out. */
  openOn: 'hover' | 'click';
  /** Milliseconds of hovering before a pop-out opens. */
  appearAfter: number;
  /** Milliseconds from leaving the menu until it closes. -1 waits for a click outside. */
  disappearAfter: number;
  /** Shows only the static levels, and no item can be chosen. */
  disabled: boolean;
  /** The items are commands: none stays selected, and after one runs, focus goes back to where it was before the menu. */
  commands: boolean;
  /** Puts a field that searches every level at the top of a pop-up, a vertical menu or a collapsed menu. */
  searchable: boolean;
  /** The access key of the first item that acts. */
  menuAccessKey: string;
  /** The `tabindex` of the menu's tab stop. */
  menuTabIndex: number;

  /** The window that links open in, unless the item names one. */
  target: string;
  /** Called in place of the browser for a plain click on a link within the site. */
  navigate: Navigate | undefined;
  /** Called once for each link that `navigate` would get, when the mouse rests on it or focus reaches it. */
  prefetch: Navigate | undefined;
  /** The URL that `~/` stands for. */
  appRoot: string;
  /** The URL to mark as the current page, in place of the location. `none` marks nothing. */
  currentUrl: string;
  /** With `section`, if no item links to the page, the menu marks the item of the nearest section above it. */
  currentMatch: 'page' | 'section';
  /** Joins the values of a path. */
  pathSeparator: string;
  /** The name under which a form submits `selectedPath`. */
  name: string;
  /** Submits the form when the user selects an item. */
  autoPostBack: boolean;
  /** Calls the page's `__doPostBack` with this target when the user selects an item. */
  postBackTarget: string;

  /** `default`, `none` for structure only, `original` for the Web Forms control's own look, or the name of a theme whose stylesheet is loaded. */
  theme: string;
  /** Classes for the menu's root element. */
  cssClass: string;
  /** Inline CSS for the root element of the bar, which is where Web Forms put a `style` attribute. */
  rootStyle: string;
  /** The class of disabled items, when `renderingCompatibility` is 4 or more. */
  disabledCssClass: string;
  /** The width of the menu's root element. */
  width: Unit;
  /** The height of the menu's root element. */
  height: Unit;
  /** The menu, item, hover, selected and level styles. */
  menuStyles: MenuStyles | undefined;
  /** False drops List mode's generated stylesheet. */
  includeStyleBlock: boolean;

  /** Formats the text of static items. `{0}` stands for the text. */
  staticItemFormatString: string;
  /** Formats the text of items in pop-outs. `{0}` stands for the text. */
  dynamicItemFormatString: string;
  /** Gives the content of static items. */
  staticItemTemplate: ItemTemplate | undefined;
  /** Gives the content of items in pop-outs. */
  dynamicItemTemplate: ItemTemplate | undefined;

  /** Shows the built-in arrow on static parents. */
  staticEnableDefaultPopOutImage: boolean;
  /** Shows the built-in arrow on parents in pop-outs. */
  dynamicEnableDefaultPopOutImage: boolean;
  /** Replaces the arrow of static parents. */
  staticPopOutImageUrl: string;
  /** Replaces the arrow of parents in pop-outs. */
  dynamicPopOutImageUrl: string;
  /** An image before each static item. */
  staticTopSeparatorImageUrl: string;
  /** An image after each static item. */
  staticBottomSeparatorImageUrl: string;
  /** An image before each item in a pop-out. */
  dynamicTopSeparatorImageUrl: string;
  /** An image after each item in a pop-out. */
  dynamicBottomSeparatorImageUrl: string;
  /** Replaces the image that scrolls a tall pop-out up. */
  scrollUpImageUrl: string;
  /** Replaces the image that scrolls a tall pop-out down. */
  scrollDownImageUrl: string;

  /** The text of the skip link. Empty removes the link. */
  skipLinkText: string;
  /** The title of a static parent's arrow. */
  staticPopOutImageTextFormatString: string;
  /** The title of the arrow of a parent in a pop-out. */
  dynamicPopOutImageTextFormatString: string;
  /** The title of the image that scrolls up. */
  scrollUpText: string;
  /** The title of the image that scrolls down. */
  scrollDownText: string;
  /** The text of the item that holds what does not fit. */
  moreText: string;
  /** The text of a collapsed menu's button, and the name of a menu with no `label`. */
  menuText: string;
  /** The name of the button that closes the drawer. */
  closeText: string;
  /** The row that shows while children load. */
  loadingText: string;
  /** What a screen reader says when children have loaded. `{0}` stands for how many. */
  loadedText: string;
  /** The row that shows when children failed to load. */
  retryText: string;
  /** The row that shows when no children were loaded. */
  emptyText: string;
  /** The name and the placeholder of a search field. */
  searchText: string;
  /** What shows, and a screen reader says, when a search finds nothing. */
  noResultsText: string;
  /** What a screen reader says when a search finds something. `{0}` stands for how many. */
  resultsText: string;
  /** The title of the current page's ancestors, when they have no tooltip. */
  currentBranchText: string;
  /** What shortcuts call their keys, such as `{ Control: 'Strg' }`. */
  keyNames: Readonly<Record<string, string>> | undefined;

  /** The URL of a sitemap, other XML, or JSON items. */
  src: string;
  /** False makes the starting node's children the top level. */
  showStartingNode: boolean;
  /** The URL of the sitemap node to start from. */
  startingNodeUrl: string;
  /** Starts from the sitemap node of the current page. */
  startFromCurrentNode: boolean;
  /** Moves the start up (negative), or down toward the current page (positive). */
  startingNodeOffset: number;
  /** Selects the XML elements of the top level. */
  xpath: string;
  /** How XML elements map to items. */
  dataBindings: readonly MenuBinding[] | undefined;
  /** Looks up the text for a sitemap's resource key. */
  resources: ((key: string) => string | null | undefined) | undefined;
  /** The user's roles. Once set, an item with `roles` shows only to a user who has one of them. This is not access control. */
  userRoles: string | readonly string[] | undefined;
  /** Supplies the children of `lazy` items. */
  loadChildren: ChildrenLoader | undefined;
}

/** What `configure` takes: a default for any option, and what only a whole page can decide. */
export interface PageOptions extends MenuOptions {
  /** Lets `javascript:`, `vbscript:` and `data:` links through. Only for items that you wrote. */
  allowScriptUrls: boolean;
  /** The cascade layer for the menu's own rules, or `none`. Unset, it is `components` beside Tailwind 4. */
  cssLayer: string;
}
