import {
  computePosition,
  flip,
  limitShift,
  offset,
  shift,
  size,
  type Dimensions,
  type OffsetOptions,
  type Platform,
  type Rect,
  type Side,
} from '@floating-ui/core';
import { autoUpdate, type ReferenceElement } from '@floating-ui/dom';
import type { Stop } from '../dom/events.js';
import { watchSight } from '../dom/sight.js';
import { selfAndAncestors } from '../dom/tree.js';
import { stageOf, type Stage } from '../dom/viewport.js';
import type { Point } from '../model/pointer/corridor.js';
import type { Stance } from '../model/presentations/presentation.js';
import type { Anchor } from './view.js';

export type { Side };

/** Where a pop-out would like to be. */
export interface Wish extends Stance {
  isRtl: boolean;
  /** Along the text direction, and down. */
  offset: Point;
  /** Its top left corner, from that of its anchor. It wins wherever the pop-out fits there. */
  home?: Point;
  /** An element whose width and left edge it takes. */
  span?: Element;
}

interface Spot extends Point {
  side: Side;
  /** What is left over beside the pop-out, and the height that it may have. */
  spareWidth: number;
  maxHeight: number;
}

const EDGE = { padding: 4 };
const USABLE_HEIGHT = 200;

function referenceOf(anchor: Anchor): ReferenceElement {
  if ('getBoundingClientRect' in anchor) return anchor;
  return { getBoundingClientRect: () => new DOMRect(anchor.x, anchor.y) };
}

function plain({ x, y, width, height }: Rect): Rect {
  return { x, y, width, height };
}

function sizeOn({ zoom }: Stage, popOut: HTMLElement): Dimensions {
  const { width, height } = popOut.getBoundingClientRect();
  const laidOut = { width: popOut.offsetWidth * zoom, height: popOut.offsetHeight * zoom };
  // The rectangle is exact, unless an animation is scaling it.
  return Math.abs(width - laidOut.width) < zoom ? { width, height } : laidOut;
}

/** Floating UI's own measurements take the root element's left edge for that of the viewport. */
function platformOn(stage: Stage, popOut: HTMLElement, isRtl: boolean): Platform {
  const platform: Partial<Platform> = {
    getElementRects: ({ reference }: { reference: ReferenceElement }) => ({
      reference: plain(reference.getBoundingClientRect()),
      floating: { x: 0, y: 0, ...sizeOn(stage, popOut) },
    }),
    getClippingRect: () => plain(stage.visible),
    getDimensions: () => sizeOn(stage, popOut),
    isRTL: () => isRtl,
  };
  return platform as Platform;
}

function spotAtHome(box: DOMRect, popOut: HTMLElement, stage: Stage, wish: Wish): Spot | undefined {
  if (!wish.home) return undefined;
  const { visible } = stage;
  const { width, height } = sizeOn(stage, popOut);
  const [x, y] = [box.x + wish.home.x, box.y + wish.home.y];
  const maxHeight = visible.bottom - y;
  const fullHeight = height + (popOut.scrollHeight - popOut.clientHeight) * stage.zoom;
  const fits =
    x >= visible.left && x + width <= visible.right && y >= visible.top && fullHeight <= maxHeight;
  return fits ? { x, y, side: wish.side, spareWidth: 0, maxHeight } : undefined;
}

/** Puts a pop-out against its anchor and within the viewport. Resolves to the side that it took. */
export async function position(anchor: Anchor, popOut: HTMLElement, wish: Wish): Promise<Side> {
  const box = DOMRect.fromRect(referenceOf(anchor).getBoundingClientRect());
  const reference = { getBoundingClientRect: () => box };
  const stage = stageOf(popOut);
  const force = (property: string, pixels: number): void =>
    popOut.style.setProperty(property, `${pixels / stage.zoom}px`, 'important');
  if (wish.span) {
    const { x, width } = wish.span.getBoundingClientRect();
    Object.assign(box, { x, width });
    force('width', width);
  }
  // A list that is too tall for either side stays below, where its first item is near.
  const hasRoomBelow = stage.visible.bottom - box.bottom > USABLE_HEIGHT;
  const turns = !!wish.turnsAtEdges;
  const fallbackStrategy = hasRoomBelow && !turns ? 'initialPlacement' : 'bestFit';

  async function spotAt(side: Side, distance: OffsetOptions): Promise<Spot> {
    const room = { spareWidth: 0, maxHeight: 0 };
    const result = await computePosition(reference, popOut, {
      strategy: 'fixed',
      platform: platformOn(stage, popOut, wish.isRtl),
      placement: wish.align === 'center' ? side : `${side}-${wish.align}`,
      middleware: [
        offset(distance),
        flip({ ...EDGE, crossAxis: turns, flipAlignment: turns, fallbackStrategy }),
        shift({ ...EDGE, limiter: limitShift({ crossAxis: false }) }),
        size({
          ...EDGE,
          apply({ availableWidth, availableHeight, rects }) {
            room.spareWidth = availableWidth - rects.floating.width;
            room.maxHeight = availableHeight;
          },
        }),
      ],
    });
    return { ...room, x: result.x, y: result.y, side: result.placement.split('-')[0] as Side };
  }

  const { x: across, y: down } = wish.offset;
  const stacked = { mainAxis: down + wish.gap, crossAxis: across };

  async function spotOnSide(): Promise<Spot> {
    if (wish.side === 'left' || wish.side === 'right') {
      // Its first row lines up with the item.
      const linesUp = wish.align === 'start' && !wish.gap;
      const inset = linesUp
        ? popOut.clientTop + parseFloat(getComputedStyle(popOut).paddingTop)
        : 0;
      const spot = await spotAt(wish.side, {
        mainAxis: across + wish.gap,
        crossAxis: down - inset,
      });
      // With no room at either side, covering the item would hide the way back.
      if (spot.spareWidth >= -EDGE.padding) return spot;
    }
    return spotAt(wish.side === 'top' ? 'top' : 'bottom', stacked);
  }

  const home = spotAtHome(box, popOut, stage, wish);
  let spot = home ?? (await spotOnSide());
  const hasToShrink = sizeOn(stage, popOut).height > spot.maxHeight + 1;
  // At home it keeps the size that the page gives it, unless it had to shrink before.
  if (!home || popOut.style.getPropertyPriority('max-height')) force('max-height', spot.maxHeight);
  if (hasToShrink && spot.side === 'top') spot = await spotAt('top', stacked);
  force('left', spot.x - stage.origin.x);
  force('top', spot.y - stage.origin.y);
  return spot.side;
}

/** Calls `moved` now and whenever the anchor or the pop-out moves, and `lost` when the anchor goes out of sight. */
export function follow(
  anchor: Anchor,
  popOut: HTMLElement,
  moved: () => void,
  lost: () => void,
): Stop {
  const stops = [autoUpdate(referenceOf(anchor), popOut, moved)];
  if ('nodeType' in anchor) stops.push(watchSight(anchor, lost), watchDirection(anchor, moved));
  return () => stops.forEach((stop) => stop());
}

function watchDirection(anchor: Element, changed: () => void): Stop {
  const observer = new MutationObserver(changed);
  for (const ancestor of selfAndAncestors(anchor))
    observer.observe(ancestor, { attributeFilter: ['dir'] });
  return () => observer.disconnect();
}
