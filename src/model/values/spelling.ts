/** How many letters have to be added, dropped, changed or swapped to get from one word to the other. */
function distance(one: string, other: string, budget: number): number {
  if (one === other) return 0;
  if (budget <= 0 || Math.abs(one.length - other.length) > budget) return Infinity;
  if (one && one[0] === other[0]) return distance(one.slice(1), other.slice(1), budget);
  const isSwap = one[0] === other[1] && one[1] === other[0];
  const skips = [[1, 0], [0, 1], [1, 1], ...(isSwap ? [[2, 2]] : [])];
  return 1 + Math.min(...skips.map(([a, b]) => distance(one.slice(a), other.slice(b), budget - 1)));
}

/** The known name that a written one is a slip of the pen for, if it is one. */
export function nameMeantBy(written: string, known: readonly string[]): string | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');
  for (const budget of [0, 1, 2]) {
    // The shorter a word, the more other words are near it.
    if (written.length < budget * 4) break;
    const meant = known.find((name) => distance(plain(written), plain(name), budget) <= budget);
    // Nor is hx-target a slip for target.
    if (meant) return budget && written.endsWith(`-${meant}`) ? undefined : meant;
  }
  return undefined;
}
