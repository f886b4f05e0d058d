import type { MenuNode } from '../items/node.js';
import type { Move } from '../keys/moves.js';
import type { MenuState } from '../state/menu-state.js';
import type { Outline } from '../state/outline.js';

/** Where a branch shows: over the page, under or next to its parent, or in the page's flow. */
export type Place = 'below' | 'beside' | 'inline';

/** How a pop-out stands against an anchor that is not one of the menu's items. */
export interface Positioning {
  side: 'top' | 'right' | 'bottom' | 'left';
  align: 'start' | 'center' | 'end';
  /** The room between the two, in pixels. */
  gap: number;
  /** At the window's edge, it lines up by its other end instead of sliding along. */
  turnsAtEdges?: boolean;
}

/** One way to show a menu. It answers where a branch shows, what opens and dismisses it, and which keys move. */
export interface Presentation {
  /** What the static levels stand in. */
  readonly holder: 'page' | 'drawer' | 'pop-out';
  /** The direction in which the static levels run. */
  readonly orientation: 'horizontal' | 'vertical';
  /** Whether the mouse opens branches, and takes focus along, without a click. */
  readonly followsMouse: boolean;

  /** Where the branches at a depth of the open path show, counted from 0. */
  placeAt(depth: number): Place;
  /** Those of the open branches that end with the interaction. Their parents stay highlighted. */
  transientOf(open: readonly MenuNode[]): readonly MenuNode[];
  /** What to have open in a new outline. `kept` is the deepest branch that was open and remains. */
  branchAfter(state: MenuState, before: Outline, kept: MenuNode | undefined): MenuNode | undefined;

  /** The items that focus moves among, the node included. */
  peersOf(state: MenuState, node: MenuNode): MenuNode[];
  /** Answers an arrow key, Home or End in the menubar pattern. */
  move(state: MenuState, node: MenuNode, move: Move): void;
  /** Takes focus to a peer, by key. */
  visit(state: MenuState, node: MenuNode): void;
  /** Answers Enter or Space on a parent, in the menubar pattern. */
  press(state: MenuState, node: MenuNode): void;
  /** Follows focus that Tab, a click or a script put on an item, or on another part of the menu. */
  followFocus(state: MenuState, node: MenuNode | undefined): void;
  /** Answers a mouse that has been away for `disappearAfter`. */
  mouseLeft(state: MenuState): void;
  /** Answers Escape. False when there was nothing to close, so the key is the page's. */
  escape(state: MenuState, hasFocus: boolean): boolean;
}
