import type { ReactiveControllerHost } from 'lit';
import { hasFocusWithin, holds } from '../dom/tree.js';
import type { Report } from '../model/errors.js';
import type { Emit } from '../model/events.js';
import type { MenuState } from '../model/state/menu-state.js';
import type { View } from './view.js';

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
