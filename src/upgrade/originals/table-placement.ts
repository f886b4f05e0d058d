import type { Point } from '../../model/geometry.js';
import type { Edits } from '../edits.js';
import type { TableData } from '../globals.js';

/**
 * An element's offset as the Table script computes it, which leaves out the borders of tables and
 * divs. Sites tuned their offsets to that. It counts from an open panel, or else from the page.
 */
function scriptOffsetOf(element: HTMLElement | null): Point & { panel?: HTMLElement } {
  if (element?.popover) return { x: 0, y: 0, panel: element };
  const parent = element?.offsetParent as HTMLElement | null | undefined;
  if (!element || !parent) return { x: 0, y: 0 };
  const { x, y, panel } = scriptOffsetOf(parent);
  const hasBorder = !parent.matches('table,body,div') && parent.clientLeft && parent.clientTop;
  return {
    x: x + element.offsetLeft + (hasBorder ? parent.clientLeft : 0),
    y: y + element.offsetTop + (hasBorder ? parent.clientTop : 0),
    panel,
  };
}

/** The `left` and `top` at which the panel would lie on the box. The panel must be at 0, 0. */
function cornerOf(box: HTMLElement, panel: HTMLElement): Point {
  const { x, y, panel: holder } = scriptOffsetOf(box);
  if (!holder) {
    const origin = scriptOffsetOf(panel.offsetParent as HTMLElement | null);
    return { x: x - origin.x, y: y - origin.y };
  }
  const [zero, open] = [panel.getBoundingClientRect(), holder.getBoundingClientRect()];
  const { marginLeft, marginTop } = getComputedStyle(panel);
  return {
    x: x + open.left - zero.left + parseFloat(marginLeft),
    y: y + open.top - holder.scrollTop - zero.top + parseFloat(marginTop),
  };
}

/** Gives a shown panel the size and the place in the page that the Table script gave it. */
export function placePanel(
  cell: HTMLElement,
  panel: HTMLElement,
  { horizontalOffset = 0, verticalOffset = 0 }: TableData,
  edits: Edits,
): void {
  if (getComputedStyle(panel).position === 'static') return;
  edits.style(panel, { left: '0', top: '0', height: '' });
  const box = cell.querySelector('table') ?? cell;
  const { offsetWidth: width, offsetHeight: height, clientTop } = panel;
  const corner = cornerOf(box, panel);
  const zero = panel.getBoundingClientRect();
  const page = panel.ownerDocument;
  const viewport = page.scrollingElement ?? page.documentElement;

  const frame = cell.parentElement?.parentElement?.parentElement;
  let x = corner.x + horizontalOffset + (frame?.matches('div') ? 2 * frame.clientLeft : 0);
  let y = corner.y + verticalOffset;
  const isBelow = cell.matches('td');
  if (isBelow) y += box.offsetHeight;
  else x += cell.matches(':dir(rtl)') ? -width : box.offsetWidth;

  // A panel that would leave the window shifts back into it, or flips to the item's other side.
  const beyondRight = zero.left + x + width - viewport.clientWidth;
  const hasRoomAtLeft = !isBelow && box.getBoundingClientRect().left > width;
  if (beyondRight > 0) x -= hasRoomAtLeft ? box.offsetWidth + width : beyondRight;
  x = Math.max(x, -zero.left - viewport.scrollLeft);
  y -= Math.max(0, zero.top + y + height - viewport.clientHeight);

  edits.style(panel, {
    left: `${x}px`,
    top: `${y}px`,
    // As with the Table script, padding counts twice in this height, and the clip cuts off a shadow.
    height: `${height - 2 * clientTop}px`,
    clip: 'rect(auto,auto,auto,auto)',
  });
}
