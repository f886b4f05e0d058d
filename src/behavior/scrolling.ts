import { closest } from './dom.js';
import { listen } from './effects.js';
import type { Menu } from './menu.js';

const PIXELS_PER_MS = 0.4;
const SCROLLER = '[data-part=scroller]';

/** Shows each scroll image of a pop-out only while there is more in its direction. */
export function updateScrollers(popOut: HTMLElement): void {
  const [up, down] = popOut.querySelectorAll<HTMLElement>(`:scope>${SCROLLER}`);
  if (!up || !down) return;
  const { scrollTop, scrollHeight, clientHeight } = popOut;
  up.toggleAttribute('hidden', scrollTop < 1);
  down.toggleAttribute('hidden', scrollHeight - clientHeight - scrollTop < 1.5);
}

/** Scrolls a pop-out while one of its scroll images is hovered or held. */
export function controlScrolling({ host, view }: Menu): void {
  let active: HTMLElement | undefined;
  let frame = 0;
  let lastMove = '';

  function stop(): void {
    cancelAnimationFrame(frame);
    active = undefined;
  }

  function start({ target }: PointerEvent): void {
    const scroller = closest(target, SCROLLER);
    const popOut = scroller?.parentElement;
    if (scroller === active) return;
    stop();
    if (!scroller || !popOut) return;
    active = scroller;
    const speed = scroller.matches('.scroll-up') ? -PIXELS_PER_MS : PIXELS_PER_MS;
    const from = popOut.scrollTop;
    const since = performance.now();
    const step = (): void => {
      popOut.scrollTop = from + speed * (performance.now() - since + 16);
      if (scroller.hidden || !scroller.isConnected) stop();
      else frame = requestAnimationFrame(step);
    };
    step();
  }

  const { element } = view;
  listen(element, 'scroll', ({ target }) => updateScrollers(target as HTMLElement), true);
  // Only a move starts it: an image that appears under a resting mouse must not fight the wheel.
  listen(element, 'pointermove', (event) => {
    const move = [event.x, event.y].join();
    if (move !== lastMove) start(event);
    lastMove = move;
  });
  listen(element, 'pointerdown', start);
  for (const type of ['pointerleave', 'pointercancel', 'keydown'] as const)
    listen(element, type, stop);
  element.addEventListener('wheel', stop, { passive: true });
  // At the end the image hides, and the tap would click the item beneath it.
  listen(element, 'touchend', (event) => {
    if (closest(event.target, SCROLLER) && event.cancelable) event.preventDefault();
  });
  host.addController({ hostDisconnected: stop });
}
