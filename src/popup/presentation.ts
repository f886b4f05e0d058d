import type { MenuNode } from '../model/items/node.js';
import type { Move } from '../model/keys/moves.js';
import type { MenuState } from '../model/state/menu-state.js';
import { VerticalBar } from '../model/presentations/bar.js';

/** A menu with no bar. Its top level is the pop-out of the tree's root, opened from outside. */
export class PopUp extends VerticalBar {
  override readonly holder = 'pop-out';

  override move(state: MenuState, node: MenuNode, move: Move): void {
    const { outline } = state;
    const isTopLevel = outline.ownerOf(node) === outline.tree.root;
    if (move !== 'back' || !isTopLevel) super.move(state, node, move);
  }

  override mouseLeft(): void {
    // The user asked for it, and it stays until they say otherwise.
  }
}
