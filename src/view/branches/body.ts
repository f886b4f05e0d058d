import type { Scrollers } from '../../behavior/view.js';
import type { Feature } from '../../features/feature.js';
import type { MenuNode } from '../../model/items/node.js';
import type { Attributes } from '../../model/rows/aria.js';
import type { Submenu } from '../../model/rows/submenu.js';
import type { DrawContext } from '../context.js';
import type { Layout, RowFrame } from '../layout/layout.js';
import type { RowViews } from '../rows/row-views.js';

export interface BodyParts {
  children: HTMLElement[];
  /** For the branch's element, over its usual ones. */
  attributes?: Attributes;
  /** Custom properties for the branch's element. */
  variables?: Record<string, string>;
  /** The element of the user's own content. */
  panel?: HTMLElement;
  /** The search field above the rows. */
  field?: HTMLElement;
  scrollers?: Scrollers;
}

/** The element of a branch, and what fills it. */
export interface BodyView {
  readonly element: HTMLElement;
  draw(context: DrawContext, submenu: Submenu, owner: MenuNode, rows: RowViews): BodyParts;
  /** For a body that draws some rows late: these are needed at once. */
  drawNow?(nodes: readonly MenuNode[]): void;
}

export type BodyType = (layout: Layout) => BodyView;

function rowsBody(layout: Layout): BodyView {
  const frame = layout.newBranch();
  let drawn: { context: DrawContext; frames: Map<MenuNode, RowFrame> } | undefined;
  return {
    element: frame.element,
    draw(context, { body }, _owner, rows) {
      if (body.kind === 'content') return { children: [] };
      if (drawn?.context !== context) drawn = { context, frames: new Map() };
      return { children: frame.draw(rows.drawSections(context, body.sections, drawn.frames)) };
    },
  };
}

/** Until the feature for its kind has come, a body is drawn as plain rows. */
export function bodyTypeOf(submenu: Submenu, features: readonly Feature[]): BodyType {
  return features.reduce<BodyType>(
    (usual, feature) => feature.body?.(usual, submenu) ?? usual,
    rowsBody,
  );
}
