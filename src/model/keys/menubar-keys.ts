import type { MenuState } from '../state/menu-state.js';
import type { MenuNode } from '../items/node.js';

/** A key by what it means. `forward` and `back` run along the text direction. */
export type Move = 'forward' | 'back' | 'down' | 'up' | 'first' | 'last';

export function moveOf(key: string, isRtl: boolean): Move | undefined {
  const moves: Record<string, Move | undefined> = {
    ArrowRight: isRtl ? 'back' : 'forward',
    ArrowLeft: isRtl ? 'forward' : 'back',
    ArrowDown: 'down',
    ArrowUp: 'up',
    Home: 'first',
    PageUp: 'first',
    End: 'last',
    PageDown: 'last',
  };
  return moves[key];
}

/** The items that focus moves among: the node's list, or all that an accordion shows. */
export function peersOf({ outline, open }: MenuState, node: MenuNode): MenuNode[] {
  const unfold = (owner?: MenuNode): MenuNode[] =>
    outline
      .stopsOf(owner)
      .flatMap((stop) => (open.includes(stop) ? [stop, ...unfold(stop)] : stop));
  return outline.isInline ? unfold() : outline.stopsOf(outline.ownerOf(node));
}

/** Focuses a peer. Along an engaged bar, its pop-out shows too. */
export function moveTo(state: MenuState, node: MenuNode | undefined): void {
  if (!node) return;
  const { outline } = state;
  state.focus(node);
  if (!outline.isInline)
    state.openTo(outline.ownerOf(node) ?? (state.isEngaged ? node : undefined));
}

/** Opens a pop-out and focuses its first item, or with -1 its last. */
export function enter(state: MenuState, node: MenuNode, index = 0): void {
  if (!state.outline.hasPopOut(node)) return;
  state.openTo(node);
  state.focus(state.outline.stopsOf(node).at(index) ?? node);
}

/** The menubar pattern's answer to a key on `node`. */
export function applyMove(state: MenuState, node: MenuNode, move: Move): void {
  const { outline } = state;
  const [barNode = node] = outline.pathTo(node);
  const owner = outline.ownerOf(node);
  const step = (from: MenuNode, by: number): void => {
    const peers = peersOf(state, from);
    moveTo(state, peers.at((peers.indexOf(from) + by) % peers.length));
  };
  const by = move === 'down' || move === 'forward' ? 1 : -1;
  const isVerticalMove = move === 'down' || move === 'up';

  if (move === 'first' || move === 'last') {
    moveTo(state, peersOf(state, node).at(move === 'first' ? 0 : -1));
  } else if (outline.isHorizontal && !owner) {
    if (isVerticalMove) enter(state, node, Math.min(by, 0));
    else step(node, by);
  } else if (isVerticalMove) step(node, by);
  else if (move === 'forward') {
    if (outline.isHorizontal && !outline.hasPopOut(node)) step(barNode, by);
    else enter(state, node);
  } else if (outline.isHorizontal && owner === barNode) step(barNode, by);
  else state.close(outline.isInline && state.open.includes(node) ? node : (owner ?? node));
}
