export interface Point {
  x: number;
  y: number;
}

interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** True when a pointer that went from `from` to `to` would reach the box by going straight on. */
export function headsFor(from: Point, to: Point, box: Box): boolean {
  // How many such moves it takes to reach each edge. Moving along an edge gives infinity.
  const across = [box.left, box.right].map((edge) => (edge - from.x) / (to.x - from.x));
  const down = [box.top, box.bottom].map((edge) => (edge - from.y) / (to.y - from.y));
  const enters = Math.max(Math.min(...across), Math.min(...down));
  const leaves = Math.min(Math.max(...across), Math.max(...down));
  return enters >= 1 && enters <= leaves;
}
