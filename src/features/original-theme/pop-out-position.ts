import type { Point } from '../../model/geometry.js';
import type { Submenu } from '../../model/rows/submenu.js';

interface Margins {
  top: number;
  left: number;
  right: number;
}

/** What a pop-out stands against, and how far it is moved from there, along the text and down. */
interface Base {
  box: DOMRect;
  isRtl: boolean;
  offset: Point;
}

/** While a pop-out has this attribute, structure.css leaves its margin to the page. */
const PAGE_MARGIN = 'data-page-margin';

const pageMargins = new WeakMap<HTMLElement, Margins>();

function force(popOut: HTMLElement, property: string, value: string): void {
  popOut.style.setProperty(property, value, 'important');
}

/** Puts a pop-out below or beside its base with their edges in line, but for its margin. */
export function edgeToEdge(
  { place }: Submenu,
  popOut: HTMLElement,
  anchor: Element,
  { box, isRtl, offset }: Base,
): Point {
  const origin = anchor.getBoundingClientRect();
  const margin = pageMargins.get(popOut) ?? { top: 0, left: 0, right: 0 };
  const isBelow = place === 'below';
  const along = (isBelow ? 0 : box.width) + offset.x + (isRtl ? margin.right : margin.left);
  const left = isRtl ? box.right - along - popOut.offsetWidth : box.left + along;
  const top = (isBelow ? box.bottom : box.top) + offset.y + margin.top;
  return { x: left - origin.left, y: top - origin.top };
}

/**
 * Takes in the lengths of the page's CSS that the top layer would lose: the margin, and percentages,
 * which were of `parentWidth` and would now be of the window's.
 */
export function readPageLengths(popOut: HTMLElement, parentWidth: number): void {
  if (pageMargins.has(popOut)) return;
  // Only an element with no box reports its lengths as they were written.
  force(popOut, 'display', 'none');
  popOut.toggleAttribute(PAGE_MARGIN, true);
  const { width, minWidth, marginTop, marginLeft, marginRight } = getComputedStyle(popOut);
  popOut.removeAttribute(PAGE_MARGIN);
  popOut.style.removeProperty('display');

  const pixels = (length: string): number =>
    (parseFloat(length) || 0) * (length.endsWith('%') ? parentWidth / 100 : 1);
  pageMargins.set(popOut, {
    top: pixels(marginTop),
    left: pixels(marginLeft),
    right: pixels(marginRight),
  });
  for (const [property, length] of Object.entries({ width, 'min-width': minWidth })) {
    if (length.endsWith('%')) force(popOut, property, `${pixels(length)}px`);
  }
}

/** Items spilled out of a pop-out that was styled too small. Ours would cut them off, so it grows. */
export function growToItems(popOut: HTMLElement): void {
  if (popOut.scrollHeight > popOut.clientHeight + 1) force(popOut, 'height', 'auto');
  if (popOut.scrollWidth > popOut.clientWidth + 1) force(popOut, 'width', 'max-content');
}
