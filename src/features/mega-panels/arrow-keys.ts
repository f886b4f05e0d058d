import type { Menu } from '../../behavior/menu.js';
import type { MenuNode } from '../../model/items/node.js';
import type { Move } from '../../model/keys/moves.js';

/** Where an item of a mega panel lies. */
interface Cell<Item> {
  item: Item;
  /** The same for all the items of a column, and growing along the text direction. */
  column: number;
  middle: number;
}

/**
 * The item that an arrow key leads to among columns. It goes by where they lie, as a narrow window has
 * fewer. Undefined for a move that leaves them.
 */
function stepInColumns<Item>(cells: Cell<Item>[], from: Item, move: Move): Item | undefined {
  const start = cells.find(({ item }) => item === from);
  if (!start || move === 'first' || move === 'last') return undefined;
  const inColumn = (column: number | undefined): Cell<Item>[] =>
    cells.filter((cell) => cell.column === column);

  if (move === 'down' || move === 'up') {
    const column = inColumn(start.column);
    const index = column.indexOf(start) + (move === 'down' ? 1 : -1);
    return column.at(index % column.length)?.item;
  }
  const columns = [...new Set(cells.map(({ column }) => column))].sort((a, b) => a - b);
  const next = columns[columns.indexOf(start.column) + (move === 'forward' ? 1 : -1)];
  const gapTo = ({ middle }: Cell<Item>): number => Math.abs(middle - start.middle);
  return inColumn(next).sort((a, b) => gapTo(a) - gapTo(b))[0]?.item;
}

/** Answers an arrow key in a mega panel. False leaves the key to the pattern. */
export function moveInColumns({ state, view }: Menu, node: MenuNode, move: Move): boolean {
  const { outline } = state;
  const owner = outline.ownerOf(node);
  const branch = view.branches.find((open) => open.owner === owner);
  const opens = move === 'forward' && outline.hasPopOut(node);
  if (!branch?.anchor || !owner?.fields.columns || opens) return false;

  const isRtl = view.isRtl();
  const cells = outline.stopsOf(owner).flatMap((item) => {
    const [control] = view.controlsOf(item);
    const box = control?.getBoundingClientRect();
    const column = control?.closest('[data-part=column]')?.getBoundingClientRect();
    if (!box || !column) return [];
    const start = isRtl ? -column.right : column.left;
    return { item, column: Math.round(start), middle: box.top + box.height / 2 };
  });
  const next = stepInColumns(cells, node, move);
  if (next) outline.presentation.visit(state, next);
  return !!next;
}
