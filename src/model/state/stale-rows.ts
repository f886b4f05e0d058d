import type { MenuNode } from '../items/node.js';
import type { MenuState } from './menu-state.js';

/** The rows that look or sound unlike the rest in this state. */
function rowsWithState({
  open,
  focused,
  hovered,
  tabStop,
  selection,
  outline,
}: MenuState): MenuNode[] {
  const selected = selection.node?.lineage ?? [];
  // "More" shows that the selection has moved into it.
  const more = selection.node && outline.bar.at(-1) === outline.tree.more && outline.tree.more;
  return [...open, focused, hovered, tabStop, ...selection.checks.keys(), ...selected, more].filter(
    (node) => !!node,
  );
}

/** Finds the few rows that a change of state concerns, so that a key costs the same in a list of any length. */
export class StaleRows {
  #before: MenuNode[] = [];

  /** The rows that have a state now, and those that had one at the last call. */
  take(state: MenuState): Set<MenuNode> {
    const before = this.#before.flatMap((node) => state.outline.tree.follow(node) ?? []);
    this.#before = rowsWithState(state);
    return new Set([...this.#before, ...before]);
  }
}
