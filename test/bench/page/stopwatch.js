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

const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(0);
  });

/** The longest that the main thread answers nothing, from `start` until `finished` resolves. */
async function longestTask(start, finished) {
  let isOver = false;
  void finished.then(() => (isOver = true));
  let longest = 0;
  for (let last = start; !isOver; last = performance.now()) {
    await nextTask();
    longest = Math.max(longest, performance.now() - last);
  }
  return longest;
}

async function paintedWith(condition) {
  do await new Promise(requestAnimationFrame);
  while (!condition());
  await nextTask();
  return performance.now();
}

/** From the next event of a type until a frame in which `isShown` holds has been painted. */
export async function timeUntilPainted(type, isShown) {
  const start = await new Promise((resolve) => {
    addEventListener(type, () => resolve(performance.now()), { capture: true, once: true });
  });
  return { wall: (await paintedWith(isShown)) - start, idle: 0 };
}

/**
 * From the next event of a type: the time until a frame in which `isShown` holds has been painted, and
 * the longest task until one in which `isWhole` does too.
 */
export function timePaint(type, isShown, isWhole) {
  async function time(start) {
    const shown = paintedWith(isShown);
    const longest = await longestTask(
      start,
      shown.then(() => paintedWith(isWhole)),
    );
    return { paint: (await shown) - start, longestTask: longest };
  }
  return new Promise((resolve) => {
    addEventListener(type, () => resolve(time(performance.now())), { capture: true, once: true });
  });
}
