import type { MenuNode } from '../items/node.js';
import type { Outline } from './outline.js';
import { Selection } from './selection.js';

/** An item's link or button; its toggle, if it has one; or the user's own content in it or its panel. */
export type FocusPart = 'control' | 'opener' | 'content';

/** How an item has focus. */
export interface FocusDetails {
  /** False when the pointer put it there, so that no highlight stays behind. */
  isShown?: boolean;
  part?: FocusPart;
}

/** All that a menu shows: its outline, the open path, the focused item and the selection. */
export class MenuState {
  selection = new Selection();
  /** The owners of the open branches, from the bar down. */
  open: readonly MenuNode[] = [];
  /** True from the first pop-out until all close. Moving along the bar then opens each item. */
  isEngaged = false;
  /** Undefined while focus is not on an item. */
  focused?: MenuNode;
  isFocusShown = false;
  focusPart: FocusPart = 'control';
  hovered?: MenuNode;
  #lastFocused?: MenuNode;

  constructor(
    public outline: Outline,
    private readonly changed: () => void,
  ) {}

  /** The one item of a menubar that Tab lands on. */
  get tabStop(): MenuNode | undefined {
    const { bar } = this.outline;
    return this.outline.pathTo(this.#lastFocused)[0] ?? bar.find((node) => node.isFocusable);
  }

  get #transient(): readonly MenuNode[] {
    return this.outline.presentation.transientOf(this.open);
  }

  /** The branch in which the user is at work on their own content. The mouse does not close it. */
  get branchInUse(): MenuNode | undefined {
    if (this.focusPart !== 'content') return undefined;
    return this.outline.pathTo(this.focused).findLast((node) => this.open.includes(node));
  }

  isPointedAt(node: MenuNode): boolean {
    return node === this.hovered || (node === this.focused && this.isFocusShown);
  }

  isHighlighted(node: MenuNode): boolean {
    return this.isPointedAt(node) || this.#transient.includes(node);
  }

  /** Opens the branches down to the node's own, if it has one, and closes all others. */
  openTo(node: MenuNode | undefined): void {
    const { outline, focused, open: before } = this;
    this.open = outline.pathTo(node).filter((owner) => outline.hasPopOut(owner));
    this.isEngaged = !!node && (this.isEngaged || this.#transient.length > 0);
    if (this.hovered !== this.#nearestVisible(this.hovered)) this.hovered = undefined;
    this.focused = this.#nearestVisible(focused);
    const hasLostPanel = focused && before.includes(focused) && !this.open.includes(focused);
    if (this.focused !== focused || (hasLostPanel && this.focusPart === 'content')) {
      this.focusPart = 'opener';
    }
    this.changed();
  }

  /** Opens the node's branch, and focuses an end of it. */
  enter(node: MenuNode, end: 'first' | 'last' = 'first'): void {
    if (!this.outline.hasPopOut(node)) return;
    this.openTo(node);
    const stop = this.outline.stopsOf(node).at(end === 'first' ? 0 : -1);
    this.focus(stop ?? node, { part: node.fields.panel ? 'content' : 'control' });
  }

  /** Closes the node's branch and those within it. */
  close(node: MenuNode): void {
    this.openTo(this.outline.ownerOf(node));
  }

  /** Closes the node's branch, and if the menu has focus, shows it on the control that opens that. */
  backOutOf(node: MenuNode): void {
    if (this.focused) this.focus(node, { part: 'opener' });
    this.close(node);
  }

  /** Ends an interaction. Branches that expand in place stay as they are. */
  dismiss(): void {
    if (this.isEngaged) this.openTo(undefined);
  }

  /** Closes the pop-outs that the user's attention has left, which is all but `branchInUse`. */
  closeUnlessInUse(): void {
    if (this.isEngaged) this.openTo(this.branchInUse);
  }

  focus(node: MenuNode | undefined, { isShown = true, part }: FocusDetails = {}): void {
    this.focusPart = part ?? (node === this.focused ? this.focusPart : 'control');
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
    const { outline } = this;
    const { fit } = outline;
    if (fit.collapsed && expanded !== !!fit.expanded) {
      this.arrange(outline.withFit({ ...fit, expanded }));
    }
  }

  /** Takes a new outline. Focus and open branches stay with their items. */
  arrange(outline: Outline): void {
    const before = this.outline;
    this.outline = outline;
    this.hovered = counterpartIn(outline, this.hovered);
    this.focused = successorIn(outline, before, this.focused);
    this.#lastFocused = this.focused ?? counterpartIn(outline, this.#lastFocused);

    const kept = this.open
      .map((owner) => counterpartIn(outline, owner))
      .findLast((owner) => owner && outline.hasPopOut(owner));
    this.isEngaged &&= outline.presentation === before.presentation;
    this.openTo(outline.presentation.branchAfter(this, before, kept));
  }

  #nearestVisible(node: MenuNode | undefined): MenuNode | undefined {
    const path = this.outline.pathTo(node);
    return path.find((step, level) => step !== this.open[level]) ?? node;
  }
}

/** The same item in a new outline, if it can still show and take focus there. */
export function counterpartIn(outline: Outline, old: MenuNode | undefined): MenuNode | undefined {
  const node = outline.tree.follow(old);
  return node && outline.takesFocus(node) && outline.canShow(node) ? node : undefined;
}

/** Where focus goes in a new outline: to the same item, else the one in its place, else its owner. */
export function successorIn(
  outline: Outline,
  before: Outline,
  old: MenuNode | undefined,
): MenuNode | undefined {
  if (!old) return undefined;
  const counterpart = counterpartIn(outline, old);
  if (counterpart) return counterpart;

  const oldOwner = before.ownerOf(old);
  const owner = counterpartIn(outline, oldOwner);
  const hasList = !oldOwner || (owner && outline.hasPopOut(owner));
  const stops = hasList ? outline.stopsOf(owner) : [];
  const index = before.stopsOf(oldOwner).indexOf(old);
  return stops[index] ?? stops.at(-1) ?? successorIn(outline, before, oldOwner);
}
