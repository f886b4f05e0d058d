import { listen, type Stop } from '../dom/events.js';
import { borrowStyle } from '../dom/scroll-lock.js';
import { Timer } from '../dom/timing.js';

const HOLD_MS = 500;
const SLACK_PX = 10;

/** Without these, a phone selects the text under the finger, or offers to copy a link. */
const CALLOUT_STYLES = ['-webkit-touch-callout', '-webkit-user-select', 'user-select'];

/** Tells a finger that rests from one that taps or scrolls, as iOS raises no `contextmenu`. */
export class LongPress {
  /** True from a press that opened the menu until the next one. */
  hasOpened = false;
  readonly #timer = new Timer();
  #stops: Stop[] = [];

  /** `open` tells whether it opened a menu. */
  start(press: PointerEvent, area: HTMLElement, open: () => boolean): void {
    this.reset();
    const page = area.ownerDocument;
    const capture = { capture: true };
    const onMove = ({ x, y }: PointerEvent): void => {
      if (Math.hypot(x - press.x, y - press.y) > SLACK_PX) this.#timer.stop();
    };
    const styles = CALLOUT_STYLES.map((property) => borrowStyle(area, property, 'none'));
    const lift = (): void => {
      this.#timer.stop();
      styles.splice(0).forEach((restore) => restore());
    };
    // The release would click whatever lies under the finger by then.
    const swallow = (event: Event): void => {
      if (!this.hasOpened) return;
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
    this.#timer.start(HOLD_MS, () => (this.hasOpened ||= open()));
  }

  reset(): void {
    this.hasOpened = false;
    this.#stops.splice(0).forEach((stop) => stop());
  }
}
