import type { MenuNode } from '../items/node.js';
import { Outline, type Fit } from './outline.js';
import { Selection } from './selection.js';
import type { MenuTree } from '../items/tree.js';

/** All that a menu shows: its outline, the open path, the focused item and the selection. */
export class MenuState {
  readonly selection = new Selection();
  outline: Outline;
  /** The owners of the open pop-outs, from the bar down. */
  open: readonly MenuNode[] = [];
  /** True from the first opening until all closes. Moving along the bar then opens each item. */
  isEngaged = false;
  /** Undefined while focus is not on an item. */
  focused?: MenuNode;
  /** False when the pointer put focus where it is, so that no highlight stays behind. */
  isFocusShown = false;
  hovered?: MenuNode;
  #lastFocused?: MenuNode;

  constructor(
    tree: MenuTree,
    private readonly changed: () => void,
  ) {
    this.outline = new Outline(tree, {});
  }

  /** The one item of a menubar that Tab lands on. */
  get tabStop(): MenuNode | undefined {
    const { bar } = this.outline;
    return this.outline.pathTo(this.#lastFocused)[0] ?? bar.find((node) => node.isFocusable);
  }

  isHighlighted(node: MenuNode): boolean {
    return (
      node === this.hovered ||
      (node === this.focused && this.isFocusShown) ||
      (!this.outline.isInline && this.open.includes(node))
    );
  }

  /** Opens the pop-outs down to the node's own, if it has one, and closes all others. */
  openTo(node: MenuNode | undefined): void {
    const { outline } = this;
    this.open = outline.pathTo(node).filter((owner) => outline.hasPopOut(owner));
    this.isEngaged = !!node && !outline.isInline && (this.isEngaged || this.open.length > 0);
    if (this.hovered !== this.#nearestVisible(this.hovered)) this.hovered = undefined;
    this.focused = this.#nearestVisible(this.focused);
    this.changed();
  }

  /** Closes the node's pop-out and those within it. */
  close(node: MenuNode): void {
    this.openTo(this.outline.ownerOf(node));
  }

  /** Ends an interaction. Branches that expand in place stay as they are. */
  dismiss(): void {
    if (!this.outline.isInline) this.openTo(undefined);
  }

  focus(node: MenuNode | undefined, isShown = true): void {
    this.focused = node;
    this.isFocusShown = isShown;
    this.#lastFocused = node ?? this.#lastFocused;
    this.changed();
  }

  hover(node: MenuNode | undefined): void {
    this.hovered = node;
    this.changed();
  }

  /** Presses or releases the menu button of a collapsed menu. */
  expand(expanded: boolean): void {
    const { tree, fit } = this.outline;
    if (fit.collapsed) this.arrange(tree, { ...fit, expanded });
  }

  /** Takes a new tree or a new fit. Focus and open pop-outs stay with their items. */
  arrange(tree: MenuTree, fit: Fit): void {
    const before = this.outline;
    const outline = (this.outline = new Outline(tree, fit));
    const follow = (old: MenuNode | undefined): MenuNode | undefined => {
      const node = tree.follow(old);
      return node?.isFocusable && outline.reaches(node) ? node : undefined;
    };
    // An item that is gone hands focus to the one in its place, else to its owner.
    const successor = (old: MenuNode | undefined): MenuNode | undefined => {
      if (!old) return undefined;
      const oldOwner = before.ownerOf(old);
      const owner = follow(oldOwner);
      const stops = !oldOwner || (owner && outline.hasPopOut(owner)) ? outline.stopsOf(owner) : [];
      const index = before.stopsOf(oldOwner).indexOf(old);
      return follow(old) ?? stops[index] ?? stops.at(-1) ?? successor(oldOwner);
    };

    this.hovered = follow(this.hovered);
    this.focused = successor(this.focused);
    this.#lastFocused = this.focused ?? follow(this.#lastFocused);

    let deepest = this.open.map(follow).findLast((node) => node && outline.hasPopOut(node));
    const page = tree.current ?? tree.declared;
    const startsAnew = outline.isInline !== before.isInline || !before.bar.length;
    const hasMoved = page && page !== tree.follow(before.tree.current ?? before.tree.declared);
    if (outline.isInline && (startsAnew || hasMoved)) {
      const branch = (page ?? this.selection.node)?.lineage;
      deepest = this.focused && startsAnew ? this.focused.parent : branch?.findLast(follow);
    } else if (startsAnew) deepest = undefined;
    this.openTo(follow(deepest));
  }

  #nearestVisible(node: MenuNode | undefined): MenuNode | undefined {
    const path = this.outline.pathTo(node);
    return path.find((step, level) => step !== this.open[level]) ?? node;
  }
}
