import type { MenuOptions } from '../../model/options/menu-options.js';
import type { MenuNode } from '../../model/items/node.js';
import { wrappingStep, type Move } from '../../model/keys/moves.js';
import { counterpartIn, type MenuState } from '../../model/state/menu-state.js';
import type { Fit, Outline } from '../../model/state/outline.js';
import type { Place, Presentation } from '../../model/presentations/presentation.js';

/** A column whose branches expand in place, and stay so. A collapsed menu holds one too. */
export class Accordion implements Presentation {
  readonly holder: Presentation['holder'] = 'page';
  readonly orientation = 'vertical';
  readonly followsMouse = false;

  placeAt(): Place {
    return 'inline';
  }

  transientOf(): readonly MenuNode[] {
    return [];
  }

  /** It opens to the current page when it first shows, and whenever the page changes. */
  branchAfter(state: MenuState, before: Outline, kept: MenuNode | undefined): MenuNode | undefined {
    const { outline, focused, selection } = state;
    const { tree } = outline;
    const page = tree.current ?? tree.declared;
    const startsAnew = !(before.presentation instanceof Accordion) || !before.bar.length;
    const hasMoved = page && page !== tree.follow(before.tree.current ?? before.tree.declared);
    if (startsAnew && focused) return outline.ownerOf(focused);
    if (!startsAnew && !hasMoved) return kept;
    return (page ?? selection.node)?.lineage.findLast(
      (node) => counterpartIn(outline, node) && !node.fields.panel,
    );
  }

  /** All that shows, from top to bottom. */
  peersOf({ outline, open }: MenuState): MenuNode[] {
    const unfold = (owner?: MenuNode): MenuNode[] =>
      outline
        .stopsOf(owner)
        .flatMap((stop) => (open.includes(stop) ? [stop, ...unfold(stop)] : stop));
    return unfold();
  }

  move(state: MenuState, node: MenuNode, move: Move): void {
    if (move === 'forward') state.enter(node);
    else if (move === 'back') {
      state.close(state.open.includes(node) ? node : (state.outline.ownerOf(node) ?? node));
    } else state.focus(wrappingStep(this.peersOf(state), node, move));
  }

  visit(state: MenuState, node: MenuNode): void {
    state.focus(node);
  }

  press(state: MenuState, node: MenuNode): void {
    if (state.open.includes(node)) state.close(node);
    else state.enter(node);
  }

  followFocus(): void {
    // A branch stays open when focus leaves it.
  }

  mouseLeft(): void {
    // Nor does the mouse close one.
  }

  escape(state: MenuState, hasFocus: boolean): boolean {
    const { outline, open, focused } = state;
    const branch = outline.pathTo(focused).findLast((node) => open.includes(node));
    if (!hasFocus || !(branch ?? outline.fit.expanded)) return false;
    if (branch) state.backOutOf(branch);
    else state.expand(false);
    return true;
  }
}

const accordion = new Accordion();

export function chooseAccordion({ submenuLayout }: MenuOptions, fit: Fit): Accordion | undefined {
  return fit.collapsed || submenuLayout === 'inline' ? accordion : undefined;
}
