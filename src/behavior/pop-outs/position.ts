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
} from '@floating-ui/core';
import { autoUpdate, type ReferenceElement } from '@floating-ui/dom';
import { listen, type Stop } from '../../dom/events.js';
import { watchVisibility } from '../../dom/visibility.js';
import { selfAndAncestors } from '../../dom/tree.js';
import { viewportOf, type Viewport } from '../../dom/viewport.js';
import type { Point } from '../../model/geometry.js';
import type { Positioning } from '../../model/presentations/presentation.js';
import type { Anchor, Placed, Side } from '../view.js';

/** Where a pop-out would like to be. */
export interface PositionRequest extends Positioning {
  isRtl: boolean;
  /** Along the text direction, and down. */
  offset: Point;
  /** Its top left corner, from that of its anchor. It wins wherever the pop-out fits there. */
  preferredOffset?: Point;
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

function sizeOn({ zoom }: Viewport, popOut: HTMLElement): Dimensions {
  const { width, height } = popOut.getBoundingClientRect();
  const laidOut = { width: popOut.offsetWidth * zoom, height: popOut.offsetHeight * zoom };
  // The rectangle is exact, unless an animation is scaling it.
  const error = Math.max(Math.abs(width - laidOut.width), Math.abs(height - laidOut.height));
  return error < zoom ? { width, height } : laidOut;
}

/** Floating UI's own measurements take the root element's left edge for that of the viewport. */
function platformOn(viewport: Viewport, popOut: HTMLElement, isRtl: boolean): Platform {
  const platform: Partial<Platform> = {
    getElementRects: ({ reference }: { reference: ReferenceElement }) => ({
      reference: plain(reference.getBoundingClientRect()),
      floating: { x: 0, y: 0, ...sizeOn(viewport, popOut) },
    }),
    getClippingRect: () => plain(viewport.visible),
    getDimensions: () => sizeOn(viewport, popOut),
    isRTL: () => isRtl,
  };
  return platform as Platform;
}

function spotAtPreferredOffset(
  box: DOMRect,
  popOut: HTMLElement,
  viewport: Viewport,
  request: PositionRequest,
): Spot | undefined {
  if (!request.preferredOffset) return undefined;
  const { visible } = viewport;
  const { width, height } = sizeOn(viewport, popOut);
  const [x, y] = [box.x + request.preferredOffset.x, box.y + request.preferredOffset.y];
  const maxHeight = visible.bottom - y;
  const fullHeight = height + (popOut.scrollHeight - popOut.clientHeight) * viewport.zoom;
  const fits =
    x >= visible.left && x + width <= visible.right && y >= visible.top && fullHeight <= maxHeight;
  return fits ? { x, y, side: request.side, spareWidth: 0, maxHeight } : undefined;
}

/** Puts a pop-out against its anchor and within the viewport. */
export async function position(
  anchor: Anchor,
  popOut: HTMLElement,
  request: PositionRequest,
): Promise<Placed> {
  const box = DOMRect.fromRect(referenceOf(anchor).getBoundingClientRect());
  const reference = { getBoundingClientRect: () => box };
  const viewport = viewportOf(popOut);
  const force = (property: string, pixels: number): void => {
    popOut.style.setProperty(property, `${pixels / viewport.zoom}px`, 'important');
    // A page's `transition: all` would carry it across the window.
    for (const each of popOut.getAnimations()) {
      if ('transitionProperty' in each && each.transitionProperty === property) each.finish();
    }
  };
  if (request.span) {
    const { x, width } = request.span.getBoundingClientRect();
    Object.assign(box, { x, width });
    force('width', width);
  }
  // A list that is too tall for either side stays below, where its first item is near.
  const hasRoomBelow = viewport.visible.bottom - box.bottom > USABLE_HEIGHT;
  const turns = !!request.turnsAtEdges;
  const fallbackStrategy = hasRoomBelow && !turns ? 'initialPlacement' : 'bestFit';

  async function spotAt(side: Side, distance: OffsetOptions): Promise<Spot> {
    const room = { spareWidth: 0, maxHeight: 0 };
    const result = await computePosition(reference, popOut, {
      strategy: 'fixed',
      platform: platformOn(viewport, popOut, request.isRtl),
      placement: request.align === 'center' ? side : `${side}-${request.align}`,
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

  const { x: across, y: down } = request.offset;
  const stacked = { mainAxis: down + request.gap, crossAxis: across };

  async function spotOnSide(): Promise<Spot> {
    if (request.side === 'left' || request.side === 'right') {
      // Its first row lines up with the item.
      const linesUp = request.align === 'start' && !request.gap;
      const inset = linesUp
        ? popOut.clientTop + parseFloat(getComputedStyle(popOut).paddingTop)
        : 0;
      const spot = await spotAt(request.side, {
        mainAxis: across + request.gap,
        crossAxis: down - inset,
      });
      // With no room at either side, covering the item would hide the way back.
      if (spot.spareWidth >= -EDGE.padding) return spot;
    }
    return spotAt(request.side === 'top' ? 'top' : 'bottom', stacked);
  }

  const preferred = spotAtPreferredOffset(box, popOut, viewport, request);
  let spot = preferred ?? (await spotOnSide());
  const hasToShrink = sizeOn(viewport, popOut).height > spot.maxHeight + 1;
  // At its preferred offset it keeps the size that the page gives it, unless it had to shrink before.
  if (!preferred || popOut.style.getPropertyPriority('max-height'))
    force('max-height', spot.maxHeight);
  if (hasToShrink && spot.side === 'top') spot = await spotAt('top', stacked);
  force('left', spot.x - viewport.origin.x);
  force('top', spot.y - viewport.origin.y);
  return { side: spot.side, origin: originOf(spot, box, popOut, viewport) };
}

function originOf(spot: Spot, anchor: DOMRect, popOut: HTMLElement, { zoom }: Viewport): Point {
  const within = (length: number, distance: number): number =>
    Math.round(Math.min(Math.max(distance / zoom, 0), length));
  return {
    x: within(popOut.offsetWidth, anchor.x + anchor.width / 2 - spot.x),
    y: within(popOut.offsetHeight, anchor.y + anchor.height / 2 - spot.y),
  };
}

/** Calls `moved` now and whenever the anchor or the pop-out moves, and `lost` when the anchor goes out of sight. */
export function follow(
  anchor: Anchor,
  popOut: HTMLElement,
  moved: () => void,
  lost: () => void,
): Stop {
  const stops = [autoUpdate(referenceOf(anchor), popOut, moved)];
  // It was measured while it moved, and so were the rows that its own pop-outs stand against.
  for (const type of ['animationend', 'transitionend'] as const) {
    stops.push(listen(popOut, type, ({ target }) => target === popOut && moved()));
  }
  if ('nodeType' in anchor)
    stops.push(watchVisibility(anchor, lost), watchDirection(anchor, moved));
  return () => stops.forEach((stop) => stop());
}

function watchDirection(anchor: Element, changed: () => void): Stop {
  const observer = new MutationObserver(changed);
  for (const ancestor of selfAndAncestors(anchor))
    observer.observe(ancestor, { attributeFilter: ['dir'] });
  return () => observer.disconnect();
}
