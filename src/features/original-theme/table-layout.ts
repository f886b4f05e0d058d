import { classNames, setAttributes } from '../../dom/attributes.js';
import { create } from '../../dom/build.js';
import { isRtl, selfAndAncestors } from '../../dom/tree.js';
import type { Attributes } from '../../model/rows/aria.js';
import type { Row } from '../../model/rows/row.js';
import type { Submenu } from '../../model/rows/submenu.js';
import type { PartStyle } from '../../model/styles/cascade.js';
import type { BarFrame, BranchFrame, Layout } from '../../view/layout/layout.js';
import type { DrawContext } from '../../view/context.js';
import { tableLayout } from '../table/layout.js';
import { edgeToEdge, growToItems, readPageLengths } from './pop-out-position.js';
import { ItemTable } from './item-table.js';
import { asLink } from './links.js';
import { TableRow } from './table-row.js';

function newBar(): BarFrame {
  const table = new ItemTable({ 'data-level': '1' });
  const { element } = table;
  return {
    // The pop-outs follow the table, so the two need an element around them.
    root: create('div', { 'data-part': 'wrapper' }, element),
    bar: element,
    draw(root, bar, sections, isAcross) {
      // The root's styles include those of the bar.
      setAttributes(element, {
        ...bar,
        ...root,
        role: bar.role || 'none',
        'data-part': 'root bar',
      });
      table.draw(sections, isAcross);
    },
  };
}

function newBranch(): BranchFrame {
  const table = new ItemTable();
  return {
    element: create('div'),
    draw(sections) {
      table.draw(sections, false);
      return [table.element];
    },
  };
}

/** A Table had none of the List's classes, and an unselectable parent was a link all the same. */
function amendControl(
  _context: DrawContext,
  row: Row,
  attributes: Attributes,
  style: PartStyle,
): Attributes {
  return {
    ...asLink(row, attributes, row.acts || row.opens),
    class: classNames(style.classes, row.cssClass, row.variant),
    disabled: row.disabledMark && 'true',
    'data-unselectable': row.opens && row.isUnselectable && '',
  };
}

/** Arrow keys reach a menu wherever it stands. Tab goes by the markup, so other lists stay put. */
function amendBranch(_context: DrawContext, submenu: Submenu, attributes: Attributes): Attributes {
  return {
    ...attributes,
    class: String(attributes.class).replace(/^level\d+ dynamic ?/, '') || undefined,
    'data-panel': !!submenu.role && submenu.place !== 'inline' && '',
  };
}

function hasBackground(element: Element): boolean {
  const { backgroundColor, backgroundImage } = getComputedStyle(element);
  return backgroundImage !== 'none' || backgroundColor !== 'rgba(0, 0, 0, 0)';
}

/** Marks a pop-out whose texts lie directly on it, so that light ones do not get a white one. */
function prepareBranch(popOut: HTMLElement): void {
  readPageLengths(popOut, popOut.ownerDocument.documentElement.clientWidth);
  const around = selfAndAncestors(popOut.querySelector('[data-part=item]') ?? popOut);
  popOut.toggleAttribute('data-bare', !around.slice(0, around.indexOf(popOut)).some(hasBackground));
  growToItems(popOut);
}

/** The Table as it was served: real tables, whose pop-outs follow them. */
export const originalTableLayout: Layout = {
  ...tableLayout,
  hasOnlyLinks: true,
  placesArrows: true,
  newRow: () => new TableRow(),
  newBar,
  newBranch,
  styled: ({ stylesheets }, css) => (css ? stylesheets.ruleFor(css) : {}),
  controlCss: (style) => style.css,
  amendControl,
  amendBranch,
  prepareBranch,
  // A cell may be taller than the item's own table in it.
  preferredOffsetOf: ({ options }, submenu, popOut, cell) =>
    edgeToEdge(submenu, popOut, cell, {
      box: (cell.firstElementChild ?? cell).getBoundingClientRect(),
      isRtl: isRtl(cell),
      offset: { x: options.dynamicHorizontalOffset, y: options.dynamicVerticalOffset },
    }),
};
