import type { Outline } from '../state/outline.js';
import { describeRows, type Rows } from './body.js';
import { disabledMark } from './describe-row.js';
import { listRoleOf, type ListRole } from './lists.js';
import type { Row } from './row.js';

/** All that shows while no branch is open, apart from the rows themselves. */
export interface Bar {
  /** True when the menu has no items, and so shows nothing at all. */
  isEmpty: boolean;
  name: string;
  isLandmark: boolean;
  role?: 'menubar';
  /** Its role where it is no menubar. */
  listRole?: ListRole;
  orientation: 'horizontal' | 'vertical';
  hasInlineBranches: boolean;
  disabledMark?: Row['disabledMark'];
  /** Undefined while the rows are folded away behind the button. */
  body?: Rows;
}

/** The button of a collapsed menu. */
export interface MenuButton {
  text: string;
  isExpanded: boolean;
  opensDrawer: boolean;
}

export function describeBar(outline: Outline, label: string): Bar {
  const { options, pattern, presentation } = outline;
  const isEmpty = !outline.tree.root.hasChildren;
  const body = outline.bar.length ? describeRows(outline) : undefined;
  return {
    isEmpty,
    name: label || options.menuText,
    // Menus with no name would be landmarks that cannot be told apart.
    isLandmark: !isEmpty && presentation.holder !== 'pop-out' && (!!label || pattern.isLandmark),
    role: pattern.roles.bar,
    listRole: listRoleOf(outline, body),
    orientation: presentation.orientation,
    hasInlineBranches: presentation.placeAt(0) === 'inline',
    disabledMark: options.disabled ? disabledMark(options) : undefined,
    body,
  };
}

export function describeButton({ fit, options, presentation }: Outline): MenuButton | undefined {
  if (!fit.collapsed) return undefined;
  const opensDrawer = presentation.holder === 'drawer';
  return { text: options.menuText, isExpanded: !!fit.expanded, opensDrawer };
}
