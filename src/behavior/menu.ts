import type { ReactiveElement } from 'lit';
import type { Report } from '../model/errors.js';
import type { Emit } from '../model/events.js';
import type { MenuState } from '../model/state/menu-state.js';
import type { MenuNode } from '../model/items/node.js';
import type { Outline } from '../model/state/outline.js';

/** What the controllers need of a view, whichever mode it renders. */
export interface View {
  readonly element: HTMLElement;
  readonly popOuts: readonly { owner: MenuNode; element: HTMLElement }[];
  controlsOf(node: MenuNode | undefined): HTMLElement[];
  nodeAt(target: EventTarget | null): MenuNode | undefined;
  renderBar(outline: Outline): void;
}

/** What every controller is given. */
export interface Menu {
  readonly host: ReactiveElement;
  readonly state: MenuState;
  readonly view: View;
  readonly emit: Emit;
  readonly report: Report;
  /** Has the items and options read again. */
  readonly invalidate: () => void;
  /** Reads them now if they changed, for input that arrives before the next update. */
  readonly refresh: () => MenuState;
}
