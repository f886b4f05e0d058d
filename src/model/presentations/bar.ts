import type { MenuNode } from '../items/node.js';
import { wrappingStep, type Move } from '../keys/moves.js';
import type { MenuOptions } from '../options/menu-options.js';
import type { MenuState } from '../state/menu-state.js';
import type { Outline } from '../state/outline.js';
import type { Place, Presentation } from './presentation.js';

/** A column of items whose branches pop out beside them. */
export class VerticalBar implements Presentation {
  readonly holder: Presentation['holder'] = 'page';
  readonly orientation: Presentation['orientation'] = 'vertical';
  readonly followsMouse = true;

  placeAt(depth: number): Place {
    return depth === 0 && this.orientation === 'horizontal' ? 'below' : 'beside';
  }

  transientOf(open: readonly MenuNode[]): readonly MenuNode[] {
    return open;
  }

  branchAfter(_: MenuState, before: Outline, kept: MenuNode | undefined): MenuNode | undefined {
    // What stood open in an accordion would now cover the page.
    return before.presentation instanceof VerticalBar ? kept : undefined;
  }

  peersOf({ outline }: MenuState, node: MenuNode): MenuNode[] {
    return outline.stopsOf(outline.ownerOf(node));
  }

  move(state: MenuState, node: MenuNode, move: Move): void {
    if (move === 'forward') state.enter(node);
    else if (move === 'back') state.close(state.outline.ownerOf(node) ?? node);
    else this.step(state, node, move);
  }

  /** Along an engaged bar, the item's pop-out shows too. */
  visit(state: MenuState, node: MenuNode): void {
    state.focus(node);
    state.openTo(state.outline.ownerOf(node) ?? (state.isEngaged ? node : undefined));
  }

  press(state: MenuState, node: MenuNode): void {
    state.enter(node);
  }

  followFocus(state: MenuState, node: MenuNode | undefined): void {
    if (!node || !state.open.includes(node)) state.openTo(node && state.outline.ownerOf(node));
  }

  mouseLeft(state: MenuState): void {
    state.closeUnlessInUse();
  }

  escape(state: MenuState): boolean {
    const deepest = state.open.at(-1);
    if (deepest) state.backOutOf(deepest);
    else state.dismiss();
    return !!deepest;
  }

  protected step(state: MenuState, from: MenuNode, move: Move): void {
    const peer = wrappingStep(this.peersOf(state, from), from, move);
    if (peer) this.visit(state, peer);
  }
}

/** A row of items whose branches drop down, and from there on pop out as in a column. */
export class HorizontalBar extends VerticalBar {
  override readonly orientation = 'horizontal';

  override move(state: MenuState, node: MenuNode, move: Move): void {
    const { outline } = state;
    const [barNode = node] = outline.pathTo(node);
    if (node === barNode) {
      if (move === 'down' || move === 'up') state.enter(node, move === 'down' ? 'first' : 'last');
      else this.step(state, node, move);
      return;
    }
    const leavesPopOuts =
      (move === 'forward' && !outline.hasPopOut(node)) ||
      (move === 'back' && outline.ownerOf(node) === barNode);
    if (leavesPopOuts) this.step(state, barNode, move);
    else super.move(state, node, move);
  }
}

const BARS = { horizontal: new HorizontalBar(), vertical: new VerticalBar() };

export function chooseBar({ orientation }: MenuOptions): Presentation {
  return BARS[orientation];
}
