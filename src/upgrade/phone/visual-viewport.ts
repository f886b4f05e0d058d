import { create } from '../../dom/build.js';
import { listen, type Stop } from '../../dom/events.js';
import { Timer } from '../../dom/timing.js';

/** A pause shorter than this is still part of one scroll or pinch. */
const REST_MS = 300;

/**
 * Tells phone.css which part of the page is on the screen, and how far it is zoomed. The element is
 * marked `data-moving` during a scroll or a pinch, and `data-zoomed-in` while the user reads a part.
 */
export function followVisualViewport(element: HTMLElement, isPinned: boolean): Stop {
  const viewport = window.visualViewport;
  if (!viewport) return () => undefined;
  const resting = new Timer();

  // On a right-to-left page that overflows, Chromium's `offsetLeft` is not counted from `left: 0`.
  const origin = create('div', { class: 'origin', popover: 'manual' });
  element.before(origin);
  origin.showPopover();

  const measure = (): void => {
    const { pageLeft, offsetTop, width, height, scale } = viewport;
    const left = pageLeft - (origin.getBoundingClientRect().left + scrollX);
    // On a page that was made for phones, zooming in enlarges the drawer too.
    const zoom = isPinned ? scale : Math.min(scale, 1);
    const variables = {
      '--_screen-left': `${left}px`,
      '--_screen-right': `${left + width}px`,
      '--_screen-top': `${offsetTop}px`,
      '--_screen-width': `${width * zoom}px`,
      '--_screen-height': `${height * zoom}px`,
      '--_unzoom': String(1 / zoom),
    };
    for (const [name, value] of Object.entries(variables)) element.style.setProperty(name, value);
    element.toggleAttribute('data-zoomed-in', width < document.documentElement.clientWidth * 0.9);
  };

  const onMove = (): void => {
    measure();
    element.toggleAttribute('data-moving', true);
    resting.start(REST_MS, () => element.removeAttribute('data-moving'));
  };

  measure();
  const stops = [listen([viewport, window], 'scroll', onMove), listen(viewport, 'resize', onMove)];
  return () => {
    for (const stop of stops) stop();
    origin.remove();
  };
}
