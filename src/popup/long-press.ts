import { listen, type Stop } from '../dom/events.js';
import { overrideStyles } from '../dom/override-styles.js';
import { Timer } from '../dom/timing.js';

const HOLD_MS = 500;
const TOLERANCE_PX = 10;

/** Without these, a phone selects the text under the finger, or offers to copy a link. */
const NO_CALLOUT = {
  '-webkit-touch-callout': 'none',
  '-webkit-user-select': 'none',
  'user-select': 'none',
};

/** Tells a finger that rests from one that taps or scrolls, as iOS raises no `contextmenu`. */
export class LongPress {
  /** Whether this press opened the menu. Undefined until it has tried, and after the next input. */
  #hasOpened?: boolean;
  readonly #timer = new Timer();
  #stops: Stop[] = [];

  /** `open` tells whether it opened a menu. */
  start(press: PointerEvent, area: HTMLElement, open: () => boolean): void {
    this.reset();
    const page = area.ownerDocument;
    const capture = { capture: true };
    const onMove = ({ x, y }: PointerEvent): void => {
      if (Math.hypot(x - press.x, y - press.y) > TOLERANCE_PX) this.#timer.stop();
    };
    const restoreStyles = overrideStyles(area, NO_CALLOUT);
    const lift = (): void => {
      this.#timer.stop();
      restoreStyles();
    };
    // The release would click whatever lies under the finger by then.
    const swallow = (event: Event): void => {
      if (!this.#hasOpened) return;
      if (event.cancelable) event.preventDefault();
      if (event.type === 'click') event.stopPropagation();
    };
    this.#stops = [
      lift,
      listen(page, 'pointermove', onMove, capture),
      listen(page, 'pointerup', lift, capture),
      listen(page, 'pointercancel', lift, capture),
      listen(page, 'touchend', swallow, capture),
      listen(page, 'mousedown', swallow, capture),
      listen(page, 'click', swallow, capture),
      listen(page, 'pointerdown', (next) => next !== press && this.reset(), capture),
      listen(page, 'keydown', () => this.reset(), capture),
    ];
    this.#timer.start(HOLD_MS, () => this.openOnce(open));
  }

  /** True from the start of a press until the next press or key. */
  get isLatestInput(): boolean {
    return this.#stops.length > 0;
  }

  /** Android raises `contextmenu` for the same press, sooner or later than the timer. Only the first counts. */
  openOnce(open: () => boolean): boolean {
    return (this.#hasOpened ??= open());
  }

  get hasOpened(): boolean {
    return !!this.#hasOpened;
  }

  reset(): void {
    this.#hasOpened = undefined;
    this.#stops.splice(0).forEach((stop) => stop());
  }
}
