import { classNames } from '../../dom/attributes.js';
import type { Attributes } from '../../model/rows/aria.js';
import type { Row } from '../../model/rows/row.js';
import { arrowClass } from '../../model/styles/original/list-arrows.js';
import type { Layout, RowFrame } from '../layout.js';
import { listLayout } from '../list-layout.js';
import type { Scene } from '../scene.js';
import { edgeToEdge } from './home.js';
import { asLink, holdBackPlaceholders } from './links.js';
import { growToItems, resolvePercentages } from './pop-out-size.js';

/** The items floated to the side that `dir` gave, whatever the CSS direction. */
const isRtl = (element: Element): boolean => element.matches(':dir(rtl)');

function newRow(): RowFrame {
  const frame = listLayout.newRow();
  holdBackPlaceholders(frame.cell);
  return { ...frame, reach: frame.cell };
}

/** The arrow is the link's background, and its element only takes the clicks that open. */
function arrowAttributes({ options }: Scene, row: Row, classes: string): Attributes {
  const arrow = arrowClass(options, row.isDynamic);
  const isPainted = !!arrow && options.includeStyleBlock;
  const isNeeded = row.acts && options.openOn === 'click';
  return {
    class: classNames(arrow, classes.replace(/^popout /, '')),
    'data-arrow': isPainted ? 'painted' : isNeeded || row.control.hasToggle ? 'shown' : 'spare',
  };
}

function amendControl(scene: Scene, row: Row, attributes: Attributes): Attributes {
  return {
    ...asLink(row, attributes, row.acts || (row.opens && !row.isUnselectable)),
    ...(row.arrow && arrowAttributes(scene, row, String(attributes.class))),
  };
}

function prepareBranch(popOut: HTMLElement, item: Element): void {
  resolvePercentages(popOut, item);
  growToItems(popOut);
}

/** The List as its start-up script left it. original.css has that script's inline styles. */
export const originalListLayout: Layout = {
  ...listLayout,
  hasOnlyLinks: true,
  newRow,
  amendControl,
  isRtl,
  prepareBranch,
  homeOf: edgeToEdge(isRtl),
};
