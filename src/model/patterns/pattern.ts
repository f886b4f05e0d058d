import type { MenuNode } from '../items/node.js';
import type { Move } from '../keys/moves.js';
import type { Control } from '../rows/row.js';
import type { MenuState } from '../state/menu-state.js';
import type { Outline } from '../state/outline.js';

/** What Enter or Space does to an item: as a click would, or one of the pattern's own answers. */
export type Press = 'click' | 'open' | 'check';

/** One of the WAI-ARIA patterns. It answers roles, tab stops and keys. */
export interface Pattern {
  /** The roles of the elements around the items. Without one, an element keeps its own. */
  readonly roles: {
    bar?: 'menubar';
    branch?: 'menu';
    panel?: 'dialog';
    cell?: 'none';
    /** For a run of items that is neither a menubar nor a menu. */
    list?: 'list';
  };
  /** Whether a menu is a navigation landmark even without a name of its own. */
  readonly isLandmark: boolean;
  /**
   * Whether the menu is one widget. Focus then roves within it, by typeahead and with the mouse
   * too, Tab leaves it, and a parent has one control for both acting and opening.
   */
  readonly isComposite: boolean;

  controlOf(outline: Outline, node: MenuNode): Control;
  isTabStop(state: MenuState, node: MenuNode): boolean;
  move(state: MenuState, node: MenuNode, move: Move): void;
  pressOf(outline: Outline, node: MenuNode, key: 'Enter' | 'Space'): Press;
  /** Opens a branch for a click that came from no pointer. */
  openByKey(state: MenuState, node: MenuNode): void;
}
