import type { Point } from '../model/geometry.js';
import { windowOf } from './tree.js';

/** The space in which an element of the top layer is positioned, in the terms of client rectangles. */
export interface Viewport {
  /** Where `left: 0; top: 0` lies. A scrollbar on the left moves it, and on iOS so does zooming. */
  origin: Point;
  /** How many client pixels make one of the element's own pixels. */
  zoom: number;
  /** The part that the user sees. */
  visible: DOMRect;
}

/** As last measured, for while an animation displaces the element. */
const origins = new WeakMap<Element, Point>();

/** Measured on the element itself, as the root element's box may be anywhere and of any size. */
export function viewportOf(element: HTMLElement): Viewport {
  const window = windowOf(element);
  const { left, top, transform, translate, scale, rotate } = getComputedStyle(element);
  // Safari has no currentCSSZoom.
  const zoom = element.currentCSSZoom || 1;
  const box = element.getBoundingClientRect();
  const isDisplaced = [transform, translate, scale, rotate].some((value) => value !== 'none');
  const from = (edge: number, inset: string): number =>
    Math.round(edge - parseFloat(inset) * zoom) || 0;
  if (!isDisplaced) origins.set(element, { x: from(box.left, left), y: from(box.top, top) });
  const origin = origins.get(element) ?? { x: 0, y: 0 };
  const {
    offsetLeft = 0,
    offsetTop = 0,
    width = window.innerWidth,
    height = window.innerHeight,
  } = window.visualViewport ?? {};
  return {
    origin,
    zoom,
    visible: new DOMRect(origin.x + offsetLeft, origin.y + offsetTop, width, height),
  };
}
