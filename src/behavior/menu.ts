import type { ReactiveControllerHost } from 'lit';
import { hasFocusWithin, holds } from '../dom/tree.js';
import type { Report } from '../model/errors.js';
import type { Emit } from '../model/events.js';
import type { MenuState } from '../model/state/menu-state.js';
import type { View } from './view.js';
import { listen, type Stop } from '../dom/events.js';

/** What every controller is given. */
export interface Menu<V extends View = View> {
  /** The element that stands for the menu in the page, and raises its events. */
  readonly element: HTMLElement;
  /** Runs the updates. Between its controllers' `hostUpdate` and `hostUpdated`, the view draws. */
  readonly host: ReactiveControllerHost;
  readonly state: MenuState;
  readonly view: V;
  readonly emit: Emit;
  readonly report: Report;
  /** Has the items read again. */
  readonly invalidate: () => void;
  /** Brings the state up to date at once, for input that arrives before the next update. */
  readonly refresh: () => void;
  /** Ends every listener when it aborts. A menu that owns its view's elements needs none. */
  readonly signal?: AbortSignal;
}

export function isInView({ roots }: View, target: EventTarget | null): boolean {
  return roots.some((root) => holds(root, target));
}

export function hasFocus({ roots }: View): boolean {
  return roots.some(hasFocusWithin);
}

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
