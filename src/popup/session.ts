import { hasFocus, runWhile, type Menu } from '../behavior/menu.js';
import { listen, type Stop } from '../dom/events.js';
import { FocusMemory } from '../dom/focus-memory.js';
import { deepActiveElement, isElement, selfAndAncestors } from '../dom/tree.js';
import type { Point } from '../model/geometry.js';
import type { Positioning } from '../model/presentations/presentation.js';
import type { Attributes } from '../model/rows/aria.js';
import type { MenuView } from '../view/menu-view.js';
import { InvokerAnchor } from './anchor.js';
import { containEvents } from './propagation.js';
import { rowOf, watchReuse, type Row } from './row.js';

/** What the pop-up is to open for, and how. */
export interface OpenRequest {
  invoker: HTMLElement | null;
  /** Matches the invoker and others like it. */
  selector?: string;
  anchor: Element | Point;
  /** The element that a point is on. */
  target?: Element;
  /** True when the invoker is a menu button, which names the menu and gets focus back. */
  isButton?: boolean;
  end?: 'first' | 'last';
  isByPointer?: boolean;
  /** True when a script called `show`. */
  isFromShow?: boolean;
  /** Where focus was before the press, which may have moved it. */
  origin?: FocusMemory;
}

let idCount = 0;

/** Gives an element an id if it has none, and returns what takes that back. */
function lendId(element: Element, id: string): Stop[] {
  if (element.id) return [];
  element.id = id;
  return [() => element.id === id && element.removeAttribute('id')];
}

/** Opens and closes a pop-up, and takes focus there and back. */
export class Session {
  /** The latest request. It is kept after closing, when a chosen item's events are raised. */
  request?: OpenRequest;
  #origin?: FocusMemory;
  #anchor?: InvokerAnchor;
  #row?: Row;
  #wasOpen = false;
  #closedAt = -Infinity;
  /** Names the pop-up after a button that has no id of its own. */
  readonly #buttonId = `asp-menu-button-${++idCount}`;

  constructor(
    private readonly menu: Menu<MenuView>,
    private readonly positioningAt: (anchor: Element | Point) => Positioning,
  ) {
    menu.host.addController({ hostUpdate: () => this.#noticeClosing() });
    runWhile(
      menu,
      () => this.isOpen && this.request,
      () => this.#watchInvoker(),
    );
    containEvents(menu);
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
  contains(event: Event): boolean {
    return event.composedPath().includes(this.menu.element);
  }

  /** Where focus is, or was before it came into the pop-up. */
  rememberFocus(): FocusMemory {
    const { element, view } = this.menu;
    return (hasFocus(view) ? this.#origin : undefined) ?? new FocusMemory(element.ownerDocument);
  }

  /** Makes this the request that events report, without opening. */
  adopt(request: OpenRequest): void {
    const { element, view } = this.menu;
    const { invoker, selector, anchor: at, target, isButton, origin } = request;
    this.#origin = isButton
      ? new FocusMemory(element.ownerDocument, invoker)
      : (origin ?? this.rememberFocus());
    this.request = request;
    const row = (this.#row = invoker ? rowOf(invoker, selector) : undefined);
    this.#anchor = invoker
      ? new InvokerAnchor(invoker, { at, target, row: row?.element })
      : undefined;
    view.openAt({
      anchor: this.#anchor ?? at,
      positioning: this.positioningAt(at),
      name: this.#nameFor(request),
    });
  }

  /** False when the page refused, or there is nothing to show. */
  open(request: OpenRequest): boolean {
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
      // The highlight shows where the arrow keys start. The focus ring is for keyboard users.
      state.focus(state.focused, { isShown: false });
      state.hover(state.focused);
    }
    return this.isOpen;
  }

  close(): void {
    this.menu.state.dismiss();
  }

  /** Takes focus out of the pop-up, back to where it was if that is possible. False if it had none. */
  returnFocus(): boolean {
    const { state, view } = this.menu;
    if (!hasFocus(view)) return false;
    const restore = (): unknown => this.#origin?.restore();
    if (this.#anchor) this.#anchor.whileShown(restore);
    else restore();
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

  #watchInvoker(): Stop[] {
    const close = (): void => this.close();
    const [row, invoker] = [this.#row, this.request?.invoker];
    return [
      ...(invoker && this.request?.isButton ? lendId(invoker, this.#buttonId) : []),
      listen(this.menu.element.ownerDocument, 'fullscreenchange', close),
      ...(this.#anchor?.watch(close) ?? []),
      ...(row && invoker ? watchReuse(row, invoker, () => this.#leaveReusedRow(row)) : []),
    ];
  }

  /** Focus does not stay in the row, where the next key would act on the other record. */
  #leaveReusedRow({ element: row }: Row): void {
    this.close();
    if (!this.returnFocus()) return;
    const focused = deepActiveElement(row.ownerDocument);
    if (isElement(focused) && selfAndAncestors(focused).includes(row)) focused.blur();
  }

  /** Reports a pop-up that is inert, as all is outside a modal dialog or an element in full screen. */
  #canShowFor({ invoker }: OpenRequest): boolean {
    const { element, report } = this.menu;
    const page = element.ownerDocument;
    const isModal = (each: Element): boolean => each.matches('dialog:modal,:fullscreen');
    const from = invoker ?? deepActiveElement(page) ?? undefined;
    const modal = selfAndAncestors(from).find(isModal) ?? page.fullscreenElement;
    const ancestors = selfAndAncestors(element);
    let problem: string | undefined;
    if (modal && !ancestors.includes(modal)) {
      problem = modal.matches('dialog')
        ? 'outside the modal dialog that its invoker is in, where nobody could use it. Put it in that dialog.'
        : 'outside the element that is in full screen, where nobody could use it. Put it in that element.';
    } else if (
      ancestors.find((each) => isModal(each) || each.matches('[inert]'))?.matches('[inert]')
    ) {
      problem = 'in an inert element, where nobody could use it. Put it next to its invoker.';
    }
    if (problem) report('invalid-option', `The pop-up lies ${problem}`);
    return !problem;
  }

  #nameFor({ invoker, isButton }: OpenRequest): Attributes {
    const { element, state } = this.menu;
    const { label, menuText } = state.outline.options;
    const own = label || element.ariaLabel;
    if (own || !isButton || invoker?.getRootNode() !== element.getRootNode()) {
      return { 'aria-label': own || menuText, 'aria-labelledby': undefined };
    }
    return { 'aria-labelledby': invoker.id || this.#buttonId };
  }
}
