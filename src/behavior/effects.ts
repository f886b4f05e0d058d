import type { ReactiveElement } from 'lit';

export type Stop = () => void;

type Events = DocumentEventMap & Record<'popstate' | 'currententrychange' | 'loadingdone', Event>;

export function listen<K extends keyof Events>(
  target: EventTarget,
  type: K,
  listener: (event: Events[K]) => void,
  capture = false,
): Stop {
  target.addEventListener(type, listener as EventListener, capture);
  return () => target.removeEventListener(type, listener as EventListener, capture);
}

/** Keeps page-wide listeners and observers running only while the menu is in a page and needs them. */
export function runWhile(
  host: ReactiveElement,
  isNeeded: () => unknown,
  start: () => Stop[],
): void {
  let stops: Stop[] | undefined;
  const stopAll = (): void => {
    stops?.forEach((stop) => stop());
    stops = undefined;
  };
  host.addController({
    hostUpdated() {
      if (host.isConnected && isNeeded()) stops ??= start();
      else stopAll();
    },
    hostDisconnected: stopAll,
  });
}

/** Not a timeout, which background tabs slow down and the fake clocks of users' tests stop. */
export function nextTask(): Promise<unknown> {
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
