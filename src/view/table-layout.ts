import { html } from 'lit';
import { apply, classNames, type Attributes } from './attributes.js';
import type { Layout } from './layout.js';

/** One table is both the root and the bar. */
function merge(root: Attributes, bar: Attributes): Attributes {
  return {
    ...bar,
    role: bar.role || 'none',
    'data-part': 'root bar',
    class: classNames(root.class as string, bar.class as string),
    style: classNames(root.style as string, bar.style as string),
  };
}

// prettier-ignore
const row = (cells: unknown): unknown => html`<tr role="none">${cells}</tr>`;

// prettier-ignore
export const tableLayout: Layout = {
  popOutTag: 'div',
  root: (root, bar, rows) => html`<table ${apply(merge(root, bar))}>${rows}</table>`,
  popOut: (rows) => html`<table role="none">${rows}</table>`,
  section: (cells, isHorizontal, group) =>
    html`<tbody ${apply({ ...group, role: group ? 'group' : 'none' })}>${isHorizontal ? row(cells) : cells}</tbody>`,
  cell(attributes, content, isHorizontal) {
    const cell = html`<td data-part="cell" ${apply({ ...attributes, role: 'none' })}>${content}</td>`;
    return isHorizontal ? cell : row(cell);
  },
  blankRow:
    html`<tr role="none"><td role="none" data-part="cell" class="dynamic"><table role="none"><tbody role="none"><tr role="none"><td role="none"><a data-part="item"></a></td></tr></tbody></table></td></tr>`,
  frame: (controls) =>
    html`<table role="none"><tbody role="none"><tr role="none"><td role="none">${controls}</td></tr></tbody></table>`,
  scroller: (attributes, image) => html`<div ${apply(attributes)}>${image}</div>`,
};
