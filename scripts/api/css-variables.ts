export interface CssVariable {
  name: string;
  description: string;
}

const BACKGROUND = 'A color or any gradient.';
const LENGTH = 'One length with a unit.';

const DESCRIPTIONS = {
  'bar-background': `The background of the bar. ${BACKGROUND}`,
  'bar-color': 'The color of the text in the bar.',
  'bar-border': 'The whole border of the bar, such as `1px solid gray`.',
  'bar-radius': 'The radius of the corners of the bar.',
  'bar-padding': 'The room between the edge of the bar and its items.',
  'bar-shadow': 'The `box-shadow` of the bar.',
  'bar-gap': 'The room between the items of the bar.',
  'item-background': `The background of an item. ${BACKGROUND}`,
  'item-padding-block': `The room above and below an item's text. ${LENGTH}`,
  'item-padding-inline': `The room before and after an item's text. ${LENGTH}`,
  'item-radius': 'The radius of the corners of an item.',
  'icon-size': `The width that a row keeps for its icon, and the size of an icon that has none. ${LENGTH}`,
  'hover-background': `The background of the item under the mouse or with focus. ${BACKGROUND}`,
  'hover-color': 'The text color of the item under the mouse or with focus.',
  'selected-background': `The background of the selected item. ${BACKGROUND}`,
  'selected-color': 'The text color of the selected item.',
  'disabled-color': 'The text color of a disabled item.',
  'focus-color': 'The color of the focus ring.',
  'danger-background': 'The background of a highlighted item whose `variant` is `danger`.',
  'danger-color': 'The text color of an item whose `variant` is `danger`.',
  'badge-background': `The background of a badge. ${BACKGROUND}`,
  'badge-color': 'The text color of a badge.',
  'popout-background': `The background of a pop-out. ${BACKGROUND}`,
  'popout-color': 'The color of the text in a pop-out.',
  'popout-border': 'The whole border of a pop-out, such as `1px solid gray`.',
  'popout-radius': 'The radius of the corners of a pop-out.',
  'popout-padding': `The room between the edge of a pop-out and its items. ${LENGTH}`,
  'popout-shadow': 'The `box-shadow` of a pop-out.',
  'popout-min-width': 'The least width of a pop-out.',
  ...Object.fromEntries(
    [
      ...['item-background', 'hover-background', 'hover-color'],
      ...['selected-background', 'selected-color', 'disabled-color', 'focus-color'],
    ].map((twin) => [`popout-${twin}`, `Takes the place of \`--asp-menu-${twin}\` in a pop-out.`]),
  ),
  'column-gap': 'The room between the columns of a mega panel.',
  'column-width': 'The width of a column in a mega panel.',
  'panel-padding': "The room around the content of an item's `panel`.",
  'drawer-background': `The background of the drawer. ${BACKGROUND}`,
  'drawer-width': 'The width of the drawer.',
  'search-width': 'The least width of a menu or a pop-out that has a search field.',
  'search-height': 'The height past which the results of a search scroll.',
  'scroller-background': `The background of the strips that scroll a tall pop-out. ${BACKGROUND}`,
  'scroller-color': 'The color of the arrows that scroll a tall pop-out.',
  'separator-color': 'The color of a separator.',
  'font-family': "The menu's font.",
  'font-size': "The size of the menu's text.",
  'font-weight': "The weight of the menu's text.",
  duration: 'How long a pop-out takes to fade in.',
  'slide-duration': 'How long the drawer and an inline branch take to open and to close.',
  'transform-origin':
    'Set by the menu on a pop-out, for you to read: the point that it grows from.',
  'branch-height':
    'Set by the menu on an inline branch that moves, for you to read: its full height.',
  start: 'Set by the menu, for you to read: `left`, or `right` in right-to-left text.',
  end: 'Set by the menu, for you to read: `right`, or `left` in right-to-left text.',
  direction: 'Set by the menu, for you to read: `1`, or `-1` in right-to-left text.',
};

/** The variables that a page may set or read. A test holds the list to the stylesheets. */
export const CSS_VARIABLES: CssVariable[] = Object.entries(DESCRIPTIONS).map(
  ([name, description]) => ({ name: `--asp-menu-${name}`, description }),
);
