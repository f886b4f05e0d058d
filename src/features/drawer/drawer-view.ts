import { setAttributes } from '../../dom/attributes.js';
import { create, createIcon, setChildren, setText, type Children } from '../../dom/build.js';
import { hasLightText } from '../../dom/color.js';
import type { Stop } from '../../dom/events.js';
import { hasFocusWithin, holds } from '../../dom/tree.js';
import { CROSS } from '../../view/bar/menu-button.js';
import { styled, type DrawContext } from '../../view/context.js';
import { appear, leave, reopen, startClosing } from '../../view/motion/motion.js';
import { lockScrolling } from './scroll-lock.js';

/** The modal sheet that holds a collapsed menu's rows. */
export class DrawerView {
  readonly element = create('dialog', { 'data-part': 'drawer' });
  readonly #title = create('span', { 'aria-hidden': 'true' });
  readonly #close = create('button', { type: 'button', class: 'close-button' }, createIcon(CROSS));
  readonly #header = create('div', { 'data-part': 'drawer-header' });
  /** It fills the dialog, so that a click on the dialog itself is one on its backdrop. It scrolls, yet is no tab stop. */
  readonly #sheet = create('div', { 'data-part': 'sheet', tabindex: '-1' });
  #unlock?: Stop;
  #scrollTop = 0;

  /** True when a script or a `<form method="dialog">` has closed the dialog, and `close` has not. */
  get isClosedByPage(): boolean {
    return !!this.#unlock && !this.element.open;
  }

  /** True while it is closed and still in sight. */
  get isLeaving(): boolean {
    return !!this.element.popover;
  }

  draw(context: DrawContext, name: string, content: Children): void {
    const { closeText, menuText, drawerSide } = context.options;
    setAttributes(this.element, {
      'aria-label': name,
      'data-drawer-side': drawerSide,
      ...styled(context, context.cascade.menuButton()),
    });
    setAttributes(this.#close, { 'aria-label': closeText, title: closeText });
    setText(this.#title, menuText);
    setChildren(this.#header, [this.#title, this.#close]);
    setChildren(this.#sheet, [this.#header, ...content]);
    setChildren(this.element, [this.#sheet]);
  }

  /** Its rows are about to leave it for a measurement, which would scroll it to the top. */
  holdScrollPosition(): void {
    this.#scrollTop = this.#sheet.scrollTop;
  }

  closesAt(target: EventTarget | null): boolean {
    return target === this.element || holds(this.#close, target);
  }

  /** `start` is the row to bring into view as it opens. */
  open(start: Element | undefined): void {
    const { element } = this;
    if (this.#scrollTop) this.#sheet.scrollTop = this.#scrollTop;
    this.#scrollTop = 0;
    this.#suitLinkColor();
    if (element.matches(':modal')) return;
    const turnsRound = this.isLeaving;
    if (turnsRound) reopen(element);
    element.popover = null;
    element.dataset.state = 'open';
    // One that was taken out of the page is still open, and no longer modal.
    element.close();
    element.showModal();
    if (!turnsRound) appear(element);
    // Orca is silent when a modal dialog opens with focus on one of its controls.
    element.focus({ preventScroll: true });
    this.#unlock ??= lockScrolling(element.ownerDocument);
    start?.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  }

  /** Gives the page back at once, even if the drawer stays in sight to slide away. */
  close(button?: HTMLElement): void {
    const { element } = this;
    if (this.isLeaving) return;
    const wasModal = element.matches(':modal');
    if (wasModal) {
      // A script that patches the page may take `open` off. The dialog is then hidden, yet modal and deaf to `close`.
      element.open = true;
      startClosing(element);
    }
    element.close();
    // A dialog gives focus back only if something had it, and Safari does not focus a clicked button.
    if (hasFocusWithin(element)) button?.focus({ preventScroll: true });
    const stays = wasModal && leave(element, () => this.#finishLeaving());
    element.dataset.state = 'closed';
    this.#unlock?.();
    this.#unlock = undefined;
    if (stays) {
      // As a popover it keeps its backdrop and its place above the page.
      element.popover = 'manual';
      element.showPopover();
    } else element.removeAttribute('data-text');
  }

  #finishLeaving(): void {
    this.element.popover = null;
    this.element.removeAttribute('data-text');
    setChildren(this.#sheet, [this.#header]);
  }

  /** A rule for a dark header, such as `#header a { color: white }`, reaches the drawer's links too. */
  #suitLinkColor(): void {
    const { element } = this;
    const link = element.querySelector(
      'a[data-part=item]:not(.selected,.highlighted,[aria-disabled])',
    );
    if (!link || element.hasAttribute('data-text')) return;
    if (getComputedStyle(link).color === getComputedStyle(element).color) return;
    const isLight = hasLightText(link);
    if (isLight !== hasLightText(element)) element.dataset.text = isLight ? 'light' : 'dark';
  }
}
