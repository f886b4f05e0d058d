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

/** Keeps page-wide listeners and observers running only while the menu is in a page and needs them. */
export function runWhile(
  { host, element }: Pick<Menu, 'host' | 'element'>,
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
      if (element.isConnected && isNeeded()) stops ??= start();
      else stopAll();
    },
    hostDisconnected: stopAll,
  });
}
