import { isElement, isRtl } from '../../dom/tree.js';
import type { Fit, Outline } from '../../model/state/outline.js';
import type { BarView } from '../../view/bar/bar-view.js';

/** Where a row lies. `end` grows along the text direction. */
interface RowExtent {
  top: number;
  bottom: number;
  end: number;
}

/** A bar that was laid out with all its rows, and the "More" item after them. */
export interface BarMeasures {
  rows: RowExtent[];
  /** The width of the "More" item, and of the gap before it. */
  moreWidth: number;
  /** Where the room for rows ends. */
  limit: number;
}

/** What rounding to whole pixels may add to the distance between two edges. */
const ROUNDING_PX = 2;

/** True where a transform, such as that of a dialog that grows as it opens, changes the element's size. */
function isTransformed(element: HTMLElement): boolean {
  const { width, height } = element.getBoundingClientRect();
  return Math.abs(width - element.offsetWidth) > 1 || Math.abs(height - element.offsetHeight) > 1;
}

/** The box that an element has before any transform, in whole pixels. */
function layoutBoxOf(element: HTMLElement): DOMRect {
  const { offsetParent: parent, offsetLeft, offsetTop, offsetWidth, offsetHeight } = element;
  const { x, y } = isElement(parent) ? layoutBoxOf(parent) : new DOMRect();
  const [left, top] = [parent?.clientLeft ?? 0, parent?.clientTop ?? 0];
  return new DOMRect(x + left + offsetLeft, y + top + offsetTop, offsetWidth, offsetHeight);
}

/** Of a bar whose last row is the "More" item. Undefined when it takes no room. */
export function measureBar({ frame: { bar }, layout, sections }: BarView): BarMeasures | undefined {
  const frames = sections.flatMap(({ rows }) => rows);
  const isRounded = isTransformed(bar);
  const boxOf = (part: HTMLElement): DOMRect =>
    isRounded ? layoutBoxOf(part) : part.getBoundingClientRect();
  const boxes = frames.map(({ cell }) => boxOf(cell));
  const more = boxes.pop();
  if (!boxes.length || !more?.width) return undefined;

  const rtl = layout.isRtl?.(bar) ?? isRtl(bar);
  const style = getComputedStyle(bar);
  const endOf = (box: DOMRect): number => (rtl ? -box.left : box.right);
  // Rounding must neither push out a row that fits, nor keep one that leaves "More" no room.
  const slack = isRounded ? ROUNDING_PX : 0;
  return {
    rows: boxes.map((box) => ({ top: box.top, bottom: box.bottom, end: endOf(box) })),
    moreWidth: more.width + (parseFloat(style.columnGap) || 0) + 2 * slack,
    limit:
      endOf(boxOf(bar)) +
      slack -
      parseFloat(style.paddingInlineEnd) -
      parseFloat(style.borderInlineEndWidth),
  };
}

/** How the bar copes, given where its line breaks. */
export function fitFor(trial: Outline, { rows, moreWidth, limit }: BarMeasures, now: Fit): Fit {
  const lineBottom = rows[0]?.bottom ?? 0;
  const firstMisfit = (reserve: number): number =>
    rows.findIndex(
      ({ top, end }) => top >= lineBottom - 1 || end + reserve > limit + (reserve ? 0.01 : 0.5),
    );

  if (firstMisfit(0) < 0) return {};
  if (trial.options.overflow !== 'more') return { collapsed: true, expanded: now.expanded };
  let kept = firstMisfit(moreWidth);
  // A heading goes with its items.
  while (trial.bar[kept - 1]?.fields.type === 'heading') kept--;
  return { kept };
}
