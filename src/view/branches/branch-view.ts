import { classNames, setAttributes } from '../../dom/attributes.js';
import { create, setChildren } from '../../dom/build.js';
import { hasLightText } from '../../dom/color.js';
import { nextTask } from '../../dom/timing.js';
import type { MenuNode } from '../../model/items/node.js';
import type { Point } from '../../model/geometry.js';
import type { Positioning } from '../../model/presentations/presentation.js';
import { submenuAria, type Attributes } from '../../model/rows/aria.js';
import type { Submenu } from '../../model/rows/submenu.js';
import type { PartStyle } from '../../model/styles/cascade.js';
import { newBody, type BodyView } from './body.js';
import { ArrowImage } from '../rows/images.js';
import type { Layout } from '../layout/layout.js';
import type { RowViews } from '../rows/row-views.js';
import { branchIdOf, idOf, styled, type DrawContext } from '../context.js';

/** Rows this many cannot fit. Saying so spares the browser a first layout without a scrollbar. */
const SURELY_SCROLLS = 100;

/** What a menu with no bar was opened from. */
export interface Opening {
  anchor: Element | Point;
  positioning: Positioning;
  /** The attributes that name it. */
  name: Attributes;
}

/** The top level of a menu with no bar is its root too. */
function styleOf({ cascade }: DrawContext, { level }: Submenu): PartStyle {
  const list = cascade.list({ level, isDynamic: true });
  if (level > 1) return list;
  const root = cascade.root();
  return { css: root.css + list.css, classes: classNames(root.classes, list.classes) ?? '' };
}

/** One opening of a branch: a pop-out, or a part of an accordion. */
export class BranchView {
  readonly element: HTMLElement;
  anchor?: Element | Point;
  positioning?: Positioning;
  panel?: HTMLElement;
  scrollers?: { up: HTMLElement; down: HTMLElement };
  /** Resolves once it has all its rows, or has closed. */
  whenDrawn?: Promise<void>;
  readonly #body: BodyView;
  #ends?: Record<'up' | 'down', ArrowImage>;
  #takesPageColors = false;
  #context?: DrawContext;
  #rows?: RowViews;

  constructor(
    public owner: MenuNode,
    public submenu: Submenu,
    private readonly layout: Layout,
  ) {
    this.#body = newBody(submenu.body.kind, layout);
    this.element = this.#body.element;
  }

  /** A layout's own place for pop-outs gives way to any that the page asks for. */
  get preferredOffset(): Point | undefined {
    const { anchor, element, layout, submenu, positioning } = this;
    const isUsual = anchor && 'nodeType' in anchor && !positioning && submenu.align === 'start';
    return isUsual
      ? this.#context && layout.preferredOffsetOf?.(this.#context, submenu, element, anchor)
      : undefined;
  }

  /** False when the submenu needs other elements than these. */
  suits({ body, isInRow }: Submenu, layout: Layout): boolean {
    return (
      layout === this.layout && body.kind === this.#body.kind && isInRow === this.submenu.isInRow
    );
  }

  draw(context: DrawContext, rows: RowViews, opening?: Opening): void {
    const { element, layout, submenu } = this;
    const { level, scrollers, body } = submenu;
    const floats = submenu.place !== 'inline';
    const style = styleOf(context, submenu);
    const wantsImages =
      layout.hasScrollImages || !!(scrollers.up.imageUrl ?? scrollers.down.imageUrl);
    const hasImages = floats && wantsImages && body.kind === 'rows';
    const parts = this.#body.draw(context, submenu, this.owner, rows);

    this.#takesPageColors = context.takesPageColors;
    this.#context = context;
    this.#rows = rows;
    this.panel = parts.panel;
    this.positioning = opening?.positioning;
    const usual: Attributes = {
      id: branchIdOf(context, submenu),
      class: classNames(`level${level} dynamic`, style.classes),
      // With "auto", Escape would close every level.
      popover: floats && 'manual',
      tabindex: -1,
      ...submenuAria(submenu, idOf(context, submenu)),
      ...opening?.name,
      'data-part': 'popout',
      'data-apart': !submenu.isInRow && '',
      'data-scroll': hasImages ? 'images' : submenu.rowCount > SURELY_SCROLLS && 'bar',
      'data-checks': submenu.hasChecks && '',
      ...parts.attributes,
      ...styled(context, style.css),
    };
    const attributes = layout.amendBranch?.(context, submenu, usual) ?? usual;
    setAttributes(element, {
      ...attributes,
      class: classNames(attributes.class as string | undefined, submenu.cssClass),
    });
    if (body.kind === 'columns') element.style.setProperty('--_columns', String(body.count));
    this.scrollers = hasImages
      ? { up: this.#drawEnd('up'), down: this.#drawEnd('down') }
      : undefined;
    this.#fill(parts.children);
    if (this.#body.installments?.isComplete === false) this.whenDrawn ??= this.#drawTheRest();
  }

  /** Draws all its rows now, if one of these is needed and has yet to come. */
  hurry(nodes: (MenuNode | undefined)[]): void {
    const { installments } = this.#body;
    if (!nodes.some((node) => node && installments?.isAwaited(node))) return;
    installments?.complete();
    this.#drawBody();
  }

  /** Puts a pop-out in the top layer, which it leaves whenever it is moved. */
  showAt(anchor: Element | Point | undefined): void {
    const { element } = this;
    this.anchor = element.popover ? anchor : undefined;
    if (this.anchor && element.isConnected && !element.matches(':popover-open')) {
      element.showPopover();
    }
  }

  prepare(): void {
    const { element, anchor } = this;
    if (anchor) this.layout.prepareBranch?.(element, 'nodeType' in anchor ? anchor : element);
    if (this.#takesPageColors) {
      const sample = element.querySelector('[data-part=item]') ?? element;
      element.setAttribute('data-text', hasLightText(sample) ? 'light' : 'dark');
      this.#takesPageColors = false;
    }
    if (element.scrollWidth > element.clientWidth) element.toggleAttribute('data-wrap', true);
  }

  async #drawTheRest(): Promise<void> {
    const { installments } = this.#body;
    while (installments?.isComplete === false) {
      await nextTask();
      if (!this.element.matches(':popover-open')) break;
      installments.advance();
      this.#drawBody();
    }
    this.whenDrawn = undefined;
  }

  #drawBody(): void {
    if (!this.#context || !this.#rows) return;
    this.#fill(this.#body.draw(this.#context, this.submenu, this.owner, this.#rows).children);
  }

  #fill(children: HTMLElement[]): void {
    setChildren(this.element, [this.scrollers?.up, ...children, this.scrollers?.down]);
  }

  #drawEnd(end: 'up' | 'down'): HTMLElement {
    const newEnd = (name: string): ArrowImage =>
      new ArrowImage(
        create(this.layout.scrollerTag, {
          class: `scroll-${name}`,
          'data-part': 'scroller',
          'aria-hidden': 'true',
          hidden: '',
        }),
      );
    this.#ends ??= { up: newEnd('up'), down: newEnd('down') };
    const { imageUrl, title } = this.submenu.scrollers[end];
    return this.#ends[end].draw(imageUrl, title);
  }
}
