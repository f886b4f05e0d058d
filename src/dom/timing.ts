import { isSimulated } from './simulated-dom.js';

/** This uses no timeout, because background tabs slow those down and users' fake clocks stop them. */
export function nextTask(): Promise<unknown> {
  // A script's event is over by the next microtask, and a test expects the result by then.
  if (isSimulated) return Promise.resolve();
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = resolve));
}

/** A timeout that a later start replaces. */
export class Timer {
  #id?: number;

  start(delay: number, action: () => void): void {
    this.stop();
    if (delay > 0) this.#id = window.setTimeout(action, delay);
    else action();
  }

  stop(): void {
    clearTimeout(this.#id);
  }
}
