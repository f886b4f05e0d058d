import type { MenuNode } from '../model/items/node.js';
import type { Attributes } from './attributes.js';
import { cell, isBare } from './cell.js';
import { hasToggle } from './item-attributes.js';
import { itemContent } from './item-content.js';
import { plainRows, type PlainRow } from './plain-rows.js';
import type { Scene } from './scene.js';

/** The rows of the bar or of a pop-out. A heading names the rows up to the next divider. */
export function rows(scene: Scene, owner?: MenuNode): unknown {
  const { outline, layout } = scene;
  const isHorizontal = outline.isHorizontal && !owner;
  const sections: { first: MenuNode; cells: unknown[] }[] = [];
  let cells: unknown[] = [];
  let run: PlainRow[] | undefined;
  for (const node of outline.rowsOf(owner)) {
    if (!sections.length || !node.isFocusable) sections.push({ first: node, cells: (cells = []) });
    const face = node.isFocusable && itemContent(outline, node, !hasToggle(outline, node));
    if (owner && typeof face === 'string' && isBare(scene, node)) {
      if (!run) cells.push(plainRows(scene, (run = [])));
      run.push({ node, text: face });
    } else {
      run = undefined;
      cells.push(cell(scene, node, face, isHorizontal));
    }
  }
  return sections.map(({ first, cells }) => {
    const group: Attributes = {
      role: outline.isMenubar && 'group',
      'data-part': 'wrapper',
      'aria-label': first.text,
    };
    const isGroup = first.fields.type === 'heading';
    return layout.section(cells, isHorizontal, isGroup ? group : undefined);
  });
}
