import type { Annotation } from './annotations.js';

/** What an item is to the browser and to assistive technology. The pattern decides it. */
export interface Control {
  element: 'link' | 'button';
  role?: string;
  hasPopup?: 'menu' | 'dialog';
  /** The attribute that tells whether the item is checked. */
  checkedState?: 'aria-checked' | 'aria-pressed';
  /** A second control opens the branch, as the first one acts. */
  hasToggle: boolean;
}

export interface Link {
  url: string;
  target?: string;
  rel?: string;
  attributes?: Record<string, string>;
}

export interface Arrow {
  /** Undefined for the built-in arrow. */
  url?: string;
  title: string;
}

/** All that any view needs to draw one row, as plain data. URLs are ready to use. */
export interface Row {
  /** Tells the row from all others in the menu. Inner ids are made from it. */
  key: string;
  kind: 'item' | 'separator' | 'heading';
  /** Counted from 1. */
  level: number;
  /** True in a pop-out or an expanded branch, false in the bar. */
  isDynamic: boolean;
  /** True in a list that runs along the line. */
  isAcross: boolean;
  isFirstInBar: boolean;
  /** True for the row of the bar from which on they all stand at its far end. */
  isPushed: boolean;
  /** True for the title of a group in a mega panel. */
  isTitle: boolean;
  /** True when the item says that it cannot be chosen. A parent may not act and yet not say so. */
  isUnselectable: boolean;
  /** The place among the items of its list, counted from 1. A divider has none. */
  position?: number;
  setSize?: number;

  /** What the row shows, after its format string. */
  text: string;
  description?: string;
  /** What the row stands under, where only the eye could tell, and then its description. */
  spokenDescription?: string;
  annotations: Annotation[];
  /** The name of a row that shows no text. */
  label?: string;
  toolTip?: string;
  /** Says that the current page lies within the row's branch. */
  branchHint?: string;
  imageUrl?: string;
  iconClass?: string;
  arrow?: Arrow;
  separatorBefore?: string;
  separatorAfter?: string;
  /** The keys as `aria-keyshortcuts` names them. */
  shortcut?: string;
  accessKey?: string;
  /** The item's own classes. */
  cssClass?: string;
  variant?: 'danger';
  /** The item's own attributes, for its control. */
  attributes?: Record<string, string>;
  /** How a disabled row is marked for stylesheets: by a class, or as before version 4. */
  disabledMark?: { className: string } | { attribute: 'disabled' };

  control: Control;
  /** The role of the element around the control. */
  cellRole: 'none' | 'listitem';
  /** True in a menubar or a menu, false among plain links and buttons. */
  isInMenu: boolean;
  tabIndex: number;
  link?: Link;
  /** A click, or Enter, follows, selects or checks the item. */
  acts: boolean;
  /** The row has a branch, which hover, an arrow key or a click opens. */
  opens: boolean;
  /** The name of the control that only opens the branch. */
  toggleLabel?: string;

  check?: 'checkbox' | 'radio';
  isChecked: boolean;
  isOpen: boolean;
  isHighlighted: boolean;
  /** Under the mouse or with keyboard focus itself, and not only on the way to such a row. */
  isPointedAt: boolean;
  isSelected: boolean;
  leadsToSelected: boolean;
  current?: 'page' | 'true';
}
