import { setAttributes } from '../../dom/attributes.js';
import { create, setChildren } from '../../dom/build.js';
import type { BodyView } from '../../view/branches/body.js';
import { SectionWrappers, type Layout } from '../../view/layout/layout.js';
import { defineFeature } from '../feature.js';
import { moveInColumns } from './arrow-keys.js';
import css from './mega-panels.css?inline';

/** With a tag of its own, a column takes the rules that are meant for it, and none for a site's `li` or `div`. */
const COLUMN_TAG = 'asp-menu-column';

function newColumn(content: HTMLElement): HTMLElement {
  // Pages hide the elements that are `:not(:defined)`.
  if (!customElements.get(COLUMN_TAG))
    customElements.define(COLUMN_TAG, class extends HTMLElement {});
  const column = document.createElement(COLUMN_TAG);
  setAttributes(column, { role: 'none', 'data-part': 'column' });
  column.append(content);
  return column;
}

/** Each section is a list of its own, in a cell of a grid. */
function columnsBody(layout: Layout): BodyView {
  const columns = new SectionWrappers(() => {
    const frame = layout.newBranch();
    // Selectors that count levels, such as `li li li a`, need this element.
    const level = create(layout.scrollerTag, { role: 'none' }, frame.element);
    return { frame, cell: newColumn(level) };
  });
  return {
    element: layout.newBranch().element,
    draw(context, { body, listRole }, _owner, rows) {
      if (body.kind !== 'columns') return { children: [] };
      const children = rows.drawSections(context, body.sections).map((section, index) => {
        const { frame, cell } = columns.of(section, index);
        const role = listRole && !section.group ? 'list' : 'none';
        setAttributes(frame.element, { role, 'data-part': 'column-rows' });
        setChildren(frame.element, frame.draw([section]));
        return cell;
      });
      const count = String(body.count);
      return {
        children,
        attributes: { 'data-columns': count },
        variables: { '--_columns': count },
      };
    },
  };
}

export default defineFeature('mega-panels', {
  css,
  body: (_usual, { body }) => (body.kind === 'columns' ? columnsBody : undefined),
  controller: (menu) => ({ move: (node, move) => moveInColumns(menu, node, move) }),
});
