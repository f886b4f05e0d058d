import { classNames } from '../../dom/attributes.js';
import type { Attributes } from '../../model/rows/aria.js';
import type { Row } from '../../model/rows/row.js';
import { arrowClass } from './list-arrows.js';
import type { BarFrame, Layout, RowFrame } from '../../view/layout/layout.js';
import { listLayout } from '../../view/layout/list-layout.js';
import type { DrawContext } from '../../view/context.js';
import { edgeToEdge, growToItems, readPageLengths } from './pop-out-position.js';
import { asLink, holdBackPlaceholders } from './links.js';

/** The items floated to the side that `dir` gave, whatever the CSS direction. */
const isRtl = (element: Element): boolean => element.matches(':dir(rtl)');

function newRow(): RowFrame {
  const frame = listLayout.newRow();
  holdBackPlaceholders(frame.cell);
  return { ...frame, hitArea: frame.cell };
}

function newBar(): BarFrame {
  const frame = listLayout.newBar();
  const { style } = frame.root;
  return {
    ...frame,
    draw(...parts) {
      frame.draw(...parts);
      // The control's script set the root's float inline, over that of its style attribute.
      if (style.float && !style.getPropertyPriority('float')) style.float = '';
    },
  };
}

/** The arrow is the link's background, and its element only takes the clicks that open. */
function arrowAttributes({ options }: DrawContext, row: Row, classes: string): Attributes {
  const arrow = arrowClass(options, row.isDynamic);
  const isPainted = !!arrow && options.includeStyleBlock;
  const isNeeded = row.acts && options.openOn === 'click';
  return {
    class: classNames(arrow, classes.replace(/^popout /, '')),
    'data-arrow': isPainted ? 'painted' : isNeeded || row.control.hasToggle ? 'shown' : 'spare',
  };
}

function amendControl(context: DrawContext, row: Row, attributes: Attributes): Attributes {
  return {
    ...asLink(row, attributes, row.acts || (row.opens && !row.isUnselectable)),
    ...(row.arrow && arrowAttributes(context, row, String(attributes.class))),
  };
}

function prepareBranch(popOut: HTMLElement, item: Element): void {
  readPageLengths(popOut, item.clientWidth);
  growToItems(popOut);
}

/** A pop-out was positioned inside the border of its item's `li`. */
function paddingBoxOf(item: Element): DOMRect {
  const { x, y, width, height } = item.getBoundingClientRect();
  const style = getComputedStyle(item);
  const border = (side: string): number =>
    parseFloat(style.getPropertyValue(`border-${side}-width`));
  const [left, top] = [border('left'), border('top')];
  return new DOMRect(
    x + left,
    y + top,
    width - left - border('right'),
    height - top - border('bottom'),
  );
}

/** The List as its start-up script left it. original.css has that script's inline styles. */
export const originalListLayout: Layout = {
  ...listLayout,
  hasOnlyLinks: true,
  newRow,
  newBar,
  amendControl,
  isRtl,
  prepareBranch,
  // The offsets are margins in the style block, which the page's rules can override.
  preferredOffsetOf: (_context, submenu, popOut, item) =>
    edgeToEdge(submenu, popOut, item, {
      box: paddingBoxOf(item),
      isRtl: isRtl(item),
      offset: { x: 0, y: 0 },
    }),
};
