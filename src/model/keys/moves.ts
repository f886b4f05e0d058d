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

/** The index that a move leads to in a list of `length`. It may lie one step past either end. */
export function indexAfter(move: Move, index: number, length: number): number {
  if (move === 'first') return 0;
  if (move === 'last') return length - 1;
  return move === 'down' || move === 'forward' ? index + 1 : index - 1;
}

/** The entry that a move leads to, going round at the ends. */
export function wrappingStep<T>(list: readonly T[], from: T, move: Move): T | undefined {
  return list.at(indexAfter(move, list.indexOf(from), list.length) % list.length);
}
