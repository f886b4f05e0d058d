import type { PropertyDeclarations } from 'lit';
import { runWhile } from '../behavior/menu.js';
import type { Stop } from '../dom/events.js';
import { MenuElement } from '../elements/menu-element.js';
import { quote } from '../model/errors.js';
import type { MenuItemDetail } from '../model/events.js';
import type { PageOptions } from '../model/options/menu-options.js';
import type { Point } from '../model/geometry.js';
import { PopUp } from './presentation.js';
import type { Presentation } from '../model/presentations/presentation.js';
import { parseOrReport, type Parser } from '../model/values/parsers.js';
import { listenToAreas } from './areas.js';
import { setButtonAria } from './button-aria.js';
import { listenToButtons } from './buttons.js';
import { connectedInvokers, InvokerQuery, shortcutInvokerOf, type Invokers } from './invokers.js';
import {
  AT_POINT,
  POPUP_DEFAULTS,
  POPUP_OPTIONS,
  positioningFor,
  type Placement,
  type PopupOptions,
} from './options.js';
import { Session } from './session.js';

const presentation = new PopUp();

/** What makes it a pop-up, whatever the page's defaults for bars are. */
const FIXED_OPTIONS: Partial<PageOptions> = {
  commands: true,
  pattern: 'menubar',
  overflow: 'wrap',
  collapseBelow: undefined,
  skipLinkText: '',
};

function isPlace(at: unknown): at is Element | Point {
  if (typeof at !== 'object' || !at) return false;
  if ('isConnected' in at) return at.isConnected === true;
  return 'x' in at && 'y' in at && Number.isFinite(at.x) && Number.isFinite(at.y);
}

function markOpen(invoker: Element): Stop {
  invoker.toggleAttribute('data-asp-menu-open', true);
  return () => invoker.removeAttribute('data-asp-menu-open');
}

/** A menu that a button opens, or a context menu. One serves any number of buttons and areas. */
export class AspMenuPopup extends MenuElement implements PopupOptions {
  static override properties: PropertyDeclarations = {
    for: { noAccessor: true },
    contextFor: { noAccessor: true, attribute: 'context-for' },
    placement: { noAccessor: true },
  };

  #options = POPUP_DEFAULTS;
  readonly #invokers: Invokers = {
    buttons: new InvokerQuery(this, () => this.for),
    areas: new InvokerQuery(this, () => this.contextFor),
  };
  readonly #session = new Session(this.menu, (anchor) =>
    'nodeType' in anchor ? positioningFor(this.placement) : AT_POINT,
  );
  #expandedButton?: Element | null;

  constructor() {
    super();
    runWhile(
      this.menu,
      () => this.#options,
      () => this.#listen(),
    );
    runWhile(
      this.menu,
      () => this.invoker ?? false,
      () => (this.invoker ? [markOpen(this.invoker)] : []),
    );
    this.addController({ hostUpdated: () => this.#markExpanded() });
  }

  get for(): string {
    return this.#options.for;
  }

  set for(value: string) {
    this.#setOption('for', value);
  }

  get contextFor(): string {
    return this.#options.contextFor;
  }

  set contextFor(value: string) {
    this.#setOption('contextFor', value);
  }

  get placement(): Placement {
    return this.#options.placement;
  }

  set placement(value: Placement) {
    this.#setOption('placement', value);
  }

  /** True while it shows. */
  get open(): boolean {
    return this.#session.isOpen;
  }

  /** The button or area that it is open for, or null. */
  get invoker(): HTMLElement | null {
    return (this.open ? this.#session.request?.invoker : null) ?? null;
  }

  /** Opens it at an element, which is then its invoker, or at a point in the viewport. */
  show(at: Element | { x: number; y: number }): void {
    if (!isPlace(at)) {
      this.report(
        'invalid-option',
        `show cannot take ${quote(at)}. Use an element that is in the page, or { x, y }.`,
      );
    } else if ('nodeType' in at) {
      const isButton = this.#invokers.buttons.indexIn([at]) === 0;
      this.#session.open({ invoker: at as HTMLElement, anchor: at, isButton, isFromShow: true });
    } else this.#session.open({ invoker: null, anchor: { x: at.x, y: at.y }, isFromShow: true });
  }

  /** Closes it. */
  hide(): void {
    this.#session.close();
  }

  /** @internal */
  override openSubmenu(...path: Parameters<MenuElement['openSubmenu']>): void {
    if (this.open) super.openSubmenu(...path);
    else this.report('invalid-path', 'openSubmenu needs the pop-up to be open. Call show first.');
  }

  /** @internal */
  protected override choosePresentation(): Presentation {
    return presentation;
  }

  /** @internal */
  protected override fixedOptions(): Partial<PageOptions> {
    return FIXED_OPTIONS;
  }

  /** @internal */
  protected override itemDetail(detail: MenuItemDetail): MenuItemDetail {
    return { ...detail, invoker: this.#session.request?.invoker ?? null };
  }

  /** @internal */
  protected override returnFocus(): boolean {
    return this.#session.returnFocus();
  }

  /** @internal */
  protected override leaveByTab(): void {
    this.#session.returnFocus();
  }

  /** @internal */
  protected override claimsShortcut(event: KeyboardEvent): boolean {
    if (this.open) return true;
    const invoker = shortcutInvokerOf(this.#invokers, event);
    // The items may still be those of another row, on which the key would be allowed.
    if (!invoker || !this.menu.emit('menu-before-open', { invoker })) return false;
    this.#session.adopt({ invoker, anchor: invoker });
    return true;
  }

  #setOption(name: keyof PopupOptions, value: unknown): void {
    const parser: Parser<string> = POPUP_OPTIONS[name];
    const parsed = parseOrReport(parser, value, name, 'invalid-option', this.report);
    if (parsed === this.#options[name]) return;
    this.#options = { ...this.#options, [name]: parsed ?? POPUP_DEFAULTS[name] };
    this.requestUpdate();
  }

  #listen(): Stop[] {
    const root = this.getRootNode();
    const invokers = this.#invokers;
    const check = (): void => {
      invokers.buttons.check('for', this.report);
      invokers.areas.check('contextFor', this.report);
    };
    // An id such as "1st" is no selector, and its element may be further down the page.
    if (this.ownerDocument.readyState !== 'loading') check();
    this.ownerDocument.addEventListener('DOMContentLoaded', check);
    connectedInvokers.add(invokers);
    return [
      () => this.ownerDocument.removeEventListener('DOMContentLoaded', check),
      () => connectedInvokers.delete(invokers),
      ...listenToButtons(root, invokers, this.#session),
      ...listenToAreas(root, invokers, this.#session),
      ...(this.for
        ? [setButtonAria(this, invokers.buttons, () => this.#expandedButton ?? null)]
        : []),
    ];
  }

  #markExpanded(): void {
    const button = this.#session.request?.isButton ? this.invoker : null;
    if (button === this.#expandedButton) return;
    if (this.#expandedButton?.ariaExpanded) this.#expandedButton.ariaExpanded = 'false';
    if (button) button.ariaExpanded = 'true';
    this.#expandedButton = button;
  }
}
