import { setAttributes } from '../../dom/attributes.js';
import { create, setChildren } from '../../dom/build.js';
import type { MenuNode } from '../../model/items/node.js';
import type { Attributes } from '../../model/rows/aria.js';
import type { Body } from '../../model/rows/body.js';
import type { Submenu } from '../../model/rows/submenu.js';
import { RowBatches } from '../../features/long-pop-outs/row-batches.js';
import { SectionWrappers, type Layout, type RowFrame } from '../layout/layout.js';
import type { RowViews } from '../rows/row-views.js';
import { idOf, type DrawContext } from '../context.js';

export interface BodyParts {
  children: HTMLElement[];
  /** For the branch's element, over its usual ones. */
  attributes?: Attributes;
  /** The element of the user's own content. */
  panel?: HTMLElement;
}

/** The element of a branch, and what fills it. */
export interface BodyView {
  readonly kind: Body['kind'];
  readonly element: HTMLElement;
  /** For a body that may be drawn a part at a time. */
  readonly installments?: RowBatches;
  draw(context: DrawContext, submenu: Submenu, owner: MenuNode, rows: RowViews): BodyParts;
}

function rowsBody(layout: Layout): BodyView {
  const frame = layout.newBranch();
  const installments = new RowBatches();
  let done: { submenu: Submenu; frames: Map<MenuNode, RowFrame> } | undefined;
  return {
    kind: 'rows',
    element: frame.element,
    installments,
    draw(context, submenu, _owner, rows) {
      const { body, place } = submenu;
      if (body.kind !== 'rows') return { children: [] };
      // Rows that came later would move the page.
      if (place === 'inline') installments.complete();
      if (done?.submenu !== submenu) done = { submenu, frames: new Map() };
      const due = installments.due(context, body.sections);
      return { children: frame.draw(rows.drawSections(context, due, done.frames)) };
    },
  };
}

/** Each section is a list of its own, in a cell of a grid. */
function columnsBody(layout: Layout): BodyView {
  const columns = new SectionWrappers(() => {
    const frame = layout.newBranch();
    const attributes = { role: 'none', 'data-part': 'column' };
    return { frame, cell: create(layout.scrollerTag, attributes, frame.element) };
  });
  return {
    kind: 'columns',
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
      return { children, attributes: { 'data-columns': body.count } };
    },
  };
}

function contentBody(): BodyView {
  return {
    kind: 'content',
    element: create('div'),
    draw(context, submenu, owner, rows) {
      const { body, role, isInRow } = submenu;
      const panel = body.kind === 'content' ? rows.drawPanel(owner, body.template) : undefined;
      if (!panel) return { children: [] };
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

export function newBody(kind: Body['kind'], layout: Layout): BodyView {
  return { rows: rowsBody, columns: columnsBody, content: contentBody }[kind](layout);
}
