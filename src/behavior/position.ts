import {
  computePosition,
  flip,
  limitShift,
  offset,
  shift,
  size,
  type ComputePositionReturn,
  type Placement,
} from '@floating-ui/dom';
import type { MenuOptions } from '../model/options/menu-options.js';

const EDGE = { padding: 4 };
const USABLE_HEIGHT = 200;

/** Where a pop-out goes: to a side of its item, or under it. */
export type Side = 'left' | 'right' | 'bottom';

function force({ style }: HTMLElement, property: string, pixels: number): void {
  style.setProperty(property, `${pixels}px`, 'important');
}

/** Puts a pop-out against its item and within the viewport. Resolves to the side that it took. */
export async function position(
  anchor: HTMLElement,
  popOut: HTMLElement,
  side: Side,
  { dynamicHorizontalOffset: across, dynamicVerticalOffset: down }: MenuOptions,
): Promise<string> {
  // A list that is too tall for either side stays below, where its first item is near.
  const hasRoomBelow = innerHeight - anchor.getBoundingClientRect().bottom > USABLE_HEIGHT;
  const fallbackStrategy = hasRoomBelow ? 'initialPlacement' : 'bestFit';
  const room = { width: 0, height: 0 };
  const compute = (
    placement: Placement,
    mainAxis: number,
    crossAxis: number,
  ): Promise<ComputePositionReturn> =>
    computePosition(anchor, popOut, {
      strategy: 'fixed',
      placement,
      middleware: [
        offset({ mainAxis, crossAxis }),
        flip({ ...EDGE, crossAxis: false, flipAlignment: false, fallbackStrategy }),
        shift({ ...EDGE, limiter: limitShift({ crossAxis: false }) }),
        size({
          ...EDGE,
          apply({ availableWidth, availableHeight, rects }) {
            room.width = availableWidth - rects.floating.width;
            room.height = availableHeight;
          },
        }),
      ],
    });

  const inset = popOut.clientTop + parseFloat(getComputedStyle(popOut).paddingTop);
  let result = side === 'bottom' ? undefined : await compute(`${side}-start`, across, down - inset);
  // With no room at either side, covering the item would hide the way back.
  if (!result || room.width < -EDGE.padding) result = await compute('bottom-start', down, across);

  const hasShrunk = popOut.offsetHeight > room.height + 1;
  force(popOut, 'max-height', room.height);
  const isAbove = result.placement.startsWith('top');
  if (hasShrunk && isAbove) result = await compute('top-start', down, across);
  force(popOut, 'left', result.x);
  force(popOut, 'top', result.y);
  return result.placement;
}
