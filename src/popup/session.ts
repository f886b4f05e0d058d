import { runWhile, hasFocus, type Menu } from '../behavior/menu.js';
import { FocusMemory } from '../dom/focus-memory.js';
import { watchVisibility } from '../dom/visibility.js';
import { closest, selfAndAncestors } from '../dom/tree.js';
import type { Point } from '../model/geometry.js';
import type { Positioning } from '../model/presentations/presentation.js';
import type { Attributes } from '../model/rows/aria.js';
import type { MenuView } from '../view/menu-view.js';

/** One wish to open the pop-up. */
export interface Request {
  invoker: HTMLElement | null;
  anchor: Element | Point;
  /** True when the invoker is a menu button, which names the menu and gets focus back. */
  isButton?: boolean;
  end?: 'first' | 'last';
  isByPointer?: boolean;
  /** True when a script called `show`. */
  isFromShow?: boolean;
  /** Where focus was before the press that asks, which may have moved it. */
  origin?: FocusMemory;
}

let idCount = 0;

/** Opens and closes a pop-up, and takes focus there and back. */
export class Session {
  /** The latest one. It outlasts the pop-up, as a chosen item's events come after that has closed. */
  request?: Request;
  #origin?: FocusMemory;
  #wasOpen = false;
  #closedAt = -Infinity;

  constructor(
    private readonly menu: Menu<MenuView>,
    private readonly positioningAt: (anchor: Element | Point) => Positioning,
  ) {
    menu.host.addController({ hostUpdate: () => this.#noticeClosing() });
    runWhile(
      menu,
      () => this.isOpen && this.request,
      () => {
        const { invoker } = this.request ?? {};
        return invoker ? [watchVisibility(invoker, () => this.close())] : [];
      },
    );
  }

  get isOpen(): boolean {
    return this.menu.state.open.length > 0;
  }

  /** True when the press that is under way found the pop-up open for this invoker. */
  wasOpenAt(press: Event, invoker: Element): boolean {
    const wasOpen = this.isOpen || this.#wasOpen || this.#closedAt >= press.timeStamp;
    return wasOpen && invoker === this.request?.invoker;
  }

  /** True for an event within the pop-up itself. */
  holds(event: Event): boolean {
    return event.composedPath().includes(this.menu.element);
  }

  /** Where focus is, or was before it came into the pop-up. */
  rememberFocus(): FocusMemory {
    const { element, view } = this.menu;
    return (hasFocus(view) ? this.#origin : undefined) ?? new FocusMemory(element.ownerDocument);
  }

  /** Takes the request as the one that events are about, without opening. */
  adopt(request: Request): void {
    const { element, view } = this.menu;
    const { invoker, anchor, isButton, origin } = request;
    this.#origin = isButton
      ? new FocusMemory(element.ownerDocument, invoker)
      : (origin ?? this.rememberFocus());
    this.request = request;
    view.openAt({ anchor, positioning: this.positioningAt(anchor), name: this.#nameFor(request) });
  }

  /** False when the page refused, or there is nothing to show. */
  open(request: Request): boolean {
    const { state, emit, refresh } = this.menu;
    const origin = request.origin ?? this.rememberFocus();
    const { invoker, isFromShow } = request;
    const detail = isFromShow ? { invoker, isFromShow } : { invoker };
    if (!this.#canShowFor(request) || !emit('menu-before-open', detail)) return false;
    refresh();
    this.adopt({ ...request, origin });
    const { root } = state.outline.tree;
    state.enter(root, request.end);
    if (request.isByPointer && this.isOpen) {
      // It shows where the keys will go on from, without the ring that only they need.
      state.focus(state.focused, { isShown: false });
      state.hover(state.focused);
    }
    return this.isOpen;
  }

  close(): void {
    this.menu.state.dismiss();
  }

  /** True if the pop-up had focus. It then has it no longer, be there a place to go back to or not. */
  returnFocus(): boolean {
    const { state, view } = this.menu;
    if (!hasFocus(view)) return false;
    this.#origin?.restore();
    state.focus(undefined);
    return true;
  }

  #noticeClosing(): void {
    if (this.#wasOpen && !this.isOpen) {
      this.returnFocus();
      this.menu.state.focus(undefined);
      this.#closedAt = performance.now();
    }
    this.#wasOpen = this.isOpen;
  }

  #canShowFor({ invoker }: Request): boolean {
    const { element, report } = this.menu;
    const modal = closest(invoker, 'dialog:modal');
    if (!modal || selfAndAncestors(element).includes(modal)) return true;
    report(
      'invalid-option',
      'The pop-up lies outside the modal dialog that its invoker is in, where nobody could use it. Put it in that dialog.',
    );
    return false;
  }

  #nameFor({ invoker, isButton }: Request): Attributes {
    const { element, state } = this.menu;
    const { label, menuText } = state.outline.options;
    const own = label || element.ariaLabel;
    if (own || !isButton || invoker?.getRootNode() !== element.getRootNode()) {
      return { 'aria-label': own || menuText, 'aria-labelledby': undefined };
    }
    return { 'aria-labelledby': (invoker.id ||= `asp-menu-button-${++idCount}`) };
  }
}
