import { listen, type Stop } from '../dom/events.js';
import type { Menu } from './menu.js';

/** Listens within the view, for as long as the menu lasts. */
export function listenInView<K extends keyof DocumentEventMap>(
  { view, signal }: Menu,
  type: K,
  listener: (event: DocumentEventMap[K]) => void,
  options?: AddEventListenerOptions,
): void {
  listen(view.roots, type, listener as EventListener, { ...options, signal });
}

/**
 * Keeps page-wide listeners and observers running only while the menu is in a page and needs them.
 * When `need` gives an object, they start anew whenever it gives another.
 */
export function runWhile(
  { host, element }: Pick<Menu, 'host' | 'element'>,
  need: () => object | boolean | undefined,
  start: () => Stop[],
): void {
  let running: object | boolean = false;
  let stops: Stop[] = [];
  const runFor = (reason: object | boolean): void => {
    if (reason === running) return;
    running = reason;
    stops.forEach((stop) => stop());
    stops = reason ? start() : [];
  };
  host.addController({
    hostUpdated: () => runFor(element.isConnected && (need() ?? false)),
    hostDisconnected: () => runFor(false),
  });
}
