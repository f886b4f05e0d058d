/** A poll that comes round faster than this found the main thread idle. */
const IDLE_POLL_MS = 0.1;
const GIVE_UP_MS = 60_000;

/**
 * Times how long `isDone` takes to hold. It is asked after every task, and before a frame is painted
 * if that comes first, so the result is not rounded to frames.
 */
export function timeUntil(isDone, start = performance.now()) {
  return new Promise((resolve, reject) => {
    const { port1, port2 } = new MessageChannel();
    let lastPoll = start;
    let idle = 0;
    let settled = false;

    function poll(pollAgain) {
      if (settled) return;
      const done = isDone();
      const now = performance.now();
      const wall = now - start;
      if (!done && now - lastPoll < IDLE_POLL_MS) idle += now - lastPoll;
      lastPoll = now;
      settled = done || wall > GIVE_UP_MS;
      if (done) resolve({ wall, idle, busy: wall - idle });
      else if (settled) reject(new Error(`Never came true: ${isDone}`));
      else pollAgain();
    }

    const afterTask = () => port2.postMessage(0);
    const beforePaint = () => requestAnimationFrame(() => poll(beforePaint));
    port1.onmessage = () => poll(afterTask);
    afterTask();
    beforePaint();
  });
}

/** Starts the clock at the next event of a type, before any other listener hears it. */
export function timeFromEvent(type, isDone, target = window) {
  return new Promise((resolve) => {
    target.addEventListener(type, () => resolve(timeUntil(isDone)), { capture: true, once: true });
  });
}
