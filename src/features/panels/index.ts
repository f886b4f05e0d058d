import { setAttributes } from '../../dom/attributes.js';
import { create } from '../../dom/build.js';
import type { BodyView } from '../../view/branches/body.js';
import { idOf } from '../../view/context.js';
import { defineFeature } from '../feature.js';
import { UserContent } from '../templates/user-content.js';
import css from './panels.css?inline';

function newPanel(): HTMLElement {
  return create('div', { 'data-part': 'panel', tabindex: '-1' });
}

function contentBody(): BodyView {
  return {
    element: create('div'),
    draw(context, submenu, owner, rows) {
      const { body, role, isInRow } = submenu;
      const row = rows.get(owner);
      if (!row || body.kind !== 'content') return { children: [] };
      // The row holds it, so that it keeps what was typed in it for as long as the item lasts.
      row.panel ??= new UserContent(context.host, newPanel, true);
      row.panel.draw(body.template, owner, '');
      rows.watchForRemoval(row.panel);

      const panel = row.panel.element;
      // A menubar may own nothing but items, so within one the dialog has to lie in an item.
      const needsItem = !!role && isInRow;
      setAttributes(panel, needsItem ? { role, 'aria-labelledby': idOf(context, submenu) } : {});
      const attributes = {
        'data-content': '',
        ...(needsItem && { role: 'menuitem', 'aria-labelledby': undefined }),
      };
      return { children: [panel], attributes, panel };
    },
  };
}

export default defineFeature('panels', {
  css,
  body: (_usual, { body }) => (body.kind === 'content' ? contentBody : undefined),
});
