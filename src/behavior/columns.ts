import type { MenuNode } from '../model/items/node.js';
import { stepInColumns } from '../features/mega-panels/arrow-keys.js';
import type { Move } from '../model/keys/moves.js';
import type { Menu } from './menu.js';

/** Answers an arrow key in a mega panel. False leaves the key to the pattern. */
export function moveInColumns({ state, view }: Menu, node: MenuNode, move: Move): boolean {
  const { outline } = state;
  const owner = outline.ownerOf(node);
  const branch = view.branches.find((open) => open.owner === owner);
  const opens = move === 'forward' && outline.hasPopOut(node);
  if (!branch?.anchor || !owner?.fields.columns || opens) return false;

  const isRtl = view.isRtl();
  const cells = outline.stopsOf(owner).flatMap((item) => {
    const box = view.controlsOf(item)[0]?.getBoundingClientRect();
    const column = view.columnOf?.(item)?.getBoundingClientRect();
    if (!box || !column) return [];
    const start = isRtl ? -column.right : column.left;
    return { item, column: Math.round(start), middle: box.top + box.height / 2 };
  });
  const next = stepInColumns(cells, node, move);
  if (next) outline.presentation.visit(state, next);
  return !!next;
}
