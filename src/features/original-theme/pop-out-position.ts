import type { Point } from '../../model/geometry.js';
import type { Submenu } from '../../model/rows/submenu.js';
import type { Layout } from '../../view/layout/layout.js';
import type { DrawContext } from '../../view/context.js';

/** Puts a pop-out below or beside its item with their edges in line, whatever its border. */
export function edgeToEdge(isRtl: (item: Element) => boolean): Layout['preferredOffsetOf'] {
  return (
    { options }: DrawContext,
    { place }: Submenu,
    popOut: HTMLElement,
    anchor: Element,
  ): Point => {
    const item = anchor.getBoundingClientRect();
    const isBelow = place === 'below';
    const along = (isBelow ? 0 : item.width) + options.dynamicHorizontalOffset;
    return {
      x: isRtl(anchor) ? item.width - along - popOut.getBoundingClientRect().width : along,
      y: (isBelow ? item.height : 0) + options.dynamicVerticalOffset,
    };
  };
}

const sized = new WeakSet<HTMLElement>();

function force(popOut: HTMLElement, property: string, value: string): void {
  popOut.style.setProperty(property, value, 'important');
}

/** A percentage was of the item's width. In the top layer it would be of the window's. */
export function resolvePercentages(popOut: HTMLElement, item: Element): void {
  if (sized.has(popOut)) return;
  sized.add(popOut);
  // Only an element with no box reports its width as it was written.
  force(popOut, 'display', 'none');
  const { width, minWidth } = getComputedStyle(popOut);
  popOut.style.removeProperty('display');
  for (const [property, value] of Object.entries({ width, 'min-width': minWidth })) {
    const pixels = (item.clientWidth * parseFloat(value)) / 100;
    if (value.endsWith('%')) force(popOut, property, `${pixels}px`);
  }
}

/** Items spilled out of a pop-out that was styled too small. Ours would cut them off, so it grows. */
export function growToItems(popOut: HTMLElement): void {
  if (popOut.scrollHeight > popOut.clientHeight + 1) force(popOut, 'height', 'auto');
  if (popOut.scrollWidth > popOut.clientWidth + 1) force(popOut, 'width', 'max-content');
}
