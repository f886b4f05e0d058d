import { html } from 'lit';
import { apply } from './attributes.js';
import type { Layout } from './layout.js';

// prettier-ignore
export const listLayout: Layout = {
  popOutTag: 'ul',
  root: (root, bar, rows) => html`<div ${apply(root)}><ul ${apply(bar)}>${rows}</ul></div>`,
  popOut: (rows) => rows,
  section: (cells, _isHorizontal, group) =>
    group
      ? html`<li ${apply({ role: group.role && 'none', 'data-part': 'wrapper' })}><ul ${apply(group)}>${cells}</ul></li>`
      : cells,
  cell: (attributes, content) => html`<li data-part="cell" ${apply(attributes)}>${content}</li>`,
  blankRow: html`<li role="none" data-part="cell" class="dynamic"><a data-part="item"></a></li>`,
  frame: (controls) => controls,
  scroller: (attributes, image) => html`<li ${apply(attributes)}>${image}</li>`,
};
