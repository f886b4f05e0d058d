import { afterThisTest } from './cleanup.js';
import { settle } from './wait.js';

/**
 * Holds the timeouts that the menu sets during this test until `tick` passes their time, so that
 * delays are tested exactly, however busy the machine is. Other code's timeouts, and those with
 * no delay, run as usual.
 */
export function holdClock() {
  const { setMenuTimeout, clearTimeout } = window;
  const held = new Map();
  let now = 0;
  let lastId = 1e9;

  // runner/bundle.js makes the source call this in place of `setTimeout`.
  window.setMenuTimeout = (callback, delay = 0, ...args) => {
    if (!delay) return setTimeout(callback, delay, ...args);
    held.set(++lastId, { due: now + delay, run: () => callback(...args) });
    return lastId;
  };
  window.clearTimeout = (id) => void (held.delete(id) || clearTimeout(id));
  afterThisTest(() => Object.assign(window, { setMenuTimeout, clearTimeout }));

  return {
    /** How many of the menu's timeouts are waiting. */
    get pending() {
      return held.size;
    },

    async tick(milliseconds) {
      const end = now + milliseconds;
      for (;;) {
        const [id, timer] = [...held].sort(([, a], [, b]) => a.due - b.due)[0] ?? [];
        if (!timer || timer.due > end) break;
        held.delete(id);
        now = timer.due;
        timer.run();
      }
      now = end;
      await settle();
    },
  };
}
