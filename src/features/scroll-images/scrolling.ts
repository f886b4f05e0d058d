import { holds } from '../../dom/tree.js';
import { listenInView, type Menu } from '../../behavior/menu.js';
import { updateScrollers } from '../../behavior/pop-outs/placement.js';

const PIXELS_PER_MS = 0.4;

interface Scroller {
  element: HTMLElement;
  popOut: HTMLElement;
  speed: number;
}

/** Scrolls a pop-out while one of its scroll images is hovered or held. */
export function controlScrolling(menu: Menu): undefined {
  const { host, view } = menu;
  let active: HTMLElement | undefined;
  let frame = 0;
  let lastMove = '';

  function scrollerAt(target: EventTarget | null): Scroller | undefined {
    return view.branches
      .flatMap(({ element: popOut, scrollers }) =>
        scrollers
          ? [
              { element: scrollers.up, popOut, speed: -PIXELS_PER_MS },
              { element: scrollers.down, popOut, speed: PIXELS_PER_MS },
            ]
          : [],
      )
      .find(({ element }) => holds(element, target));
  }

  function stop(): void {
    cancelAnimationFrame(frame);
    active = undefined;
  }

  function start({ target }: PointerEvent): void {
    const scroller = scrollerAt(target);
    if (scroller?.element === active) return;
    stop();
    if (!scroller) return;
    const { element, popOut, speed } = scroller;
    active = element;
    const from = popOut.scrollTop;
    const since = performance.now();
    const step = (): void => {
      popOut.scrollTop = from + speed * (performance.now() - since + 16);
      if (element.hidden || !scrollerAt(element)) stop();
      else frame = requestAnimationFrame(step);
    };
    step();
  }

  listenInView(menu, 'scroll', () => view.branches.forEach(updateScrollers), { capture: true });
  // Only a move starts it: an image that appears under a resting mouse must not fight the wheel.
  listenInView(menu, 'pointermove', (event) => {
    const move = [event.x, event.y].join();
    if (move !== lastMove) start(event);
    lastMove = move;
  });
  listenInView(menu, 'pointerdown', start);
  for (const type of ['pointerleave', 'pointercancel', 'keydown', 'wheel'] as const) {
    listenInView(menu, type, stop, { passive: true });
  }
  // At the end the image hides, and the tap would click the item beneath it.
  listenInView(menu, 'touchend', (event) => {
    if (scrollerAt(event.target) && event.cancelable) event.preventDefault();
  });
  host.addController({ hostDisconnected: stop });
}
