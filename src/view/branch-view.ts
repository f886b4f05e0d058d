import { classNames, setAttributes } from '../dom/attributes.js';
import { create, setChildren } from '../dom/build.js';
import { hasLightText } from '../dom/color.js';
import type { MenuNode } from '../model/items/node.js';
import type { Point } from '../model/pointer/corridor.js';
import { surfaceAria, type Attributes } from '../model/rows/aria.js';
import type { Surface } from '../model/rows/surface.js';
import { Pointer } from './images.js';
import type { BranchFrame, Layout } from './layout.js';
import type { RowViews } from './row-views.js';
import { branchIdOf, idOf, styled, type Scene } from './scene.js';

/** Rows this many cannot fit. Saying so spares the browser a first layout without a scrollbar. */
const SURELY_SCROLLS = 100;

/** One opening of a branch: a pop-out, or a part of an accordion. */
export class BranchView {
  readonly element: HTMLElement;
  anchor?: Element;
  scrollers?: { up: HTMLElement; down: HTMLElement };
  readonly #frame: BranchFrame;
  #ends?: Record<'up' | 'down', Pointer>;
  #takesPageColors = false;
  #drawn?: [Scene, Surface];

  constructor(
    public owner: MenuNode,
    readonly layout: Layout,
  ) {
    this.#frame = layout.newBranch();
    this.element = this.#frame.element;
  }

  get home(): Point | undefined {
    const { anchor, element, layout } = this;
    return anchor && this.#drawn && layout.homeOf?.(...this.#drawn, element, anchor);
  }

  draw(scene: Scene, surface: Surface, rows: RowViews): void {
    const { element } = this;
    const { level, scrollers } = surface;
    const floats = surface.place !== 'inline';
    const look = scene.cascade.list({ level, isDynamic: true });
    const hasImages =
      floats &&
      (this.layout.hasScrollImages || !!(scrollers.up.imageUrl ?? scrollers.down.imageUrl));

    this.#takesPageColors = scene.takesPageColors;
    this.#drawn = [scene, surface];
    const attributes: Attributes = {
      id: branchIdOf(scene, surface),
      class: classNames(`level${level} dynamic`, look.classes),
      // With "auto", Escape would close every level.
      popover: floats && 'manual',
      tabindex: -1,
      ...surfaceAria(surface, idOf(scene, surface)),
      'data-part': 'popout',
      'data-scroll': hasImages ? 'images' : surface.rowCount > SURELY_SCROLLS && 'bar',
      'data-checks': surface.hasChecks && '',
      ...styled(scene, look.css),
    };
    setAttributes(element, this.layout.amendBranch?.(scene, surface, attributes) ?? attributes);
    this.scrollers = hasImages
      ? { up: this.#drawEnd('up', surface), down: this.#drawEnd('down', surface) }
      : undefined;
    const content = this.#frame.draw(rows.drawBody(scene, surface.body));
    setChildren(element, [this.scrollers?.up, ...content, this.scrollers?.down]);
  }

  /** Puts a pop-out in the top layer, which it leaves whenever it is moved. */
  showAt(anchor: Element | undefined): void {
    const { element } = this;
    this.anchor = element.popover ? anchor : undefined;
    if (this.anchor && element.isConnected && !element.matches(':popover-open')) {
      element.showPopover();
    }
  }

  prepare(): void {
    const { element, anchor } = this;
    if (anchor) this.layout.prepareBranch?.(element, anchor);
    if (this.#takesPageColors) {
      const sample = element.querySelector('[data-part=item]') ?? element;
      element.setAttribute('data-text', hasLightText(sample) ? 'light' : 'dark');
      this.#takesPageColors = false;
    }
    if (element.scrollWidth > element.clientWidth) element.toggleAttribute('data-wrap', true);
  }

  #drawEnd(end: 'up' | 'down', { scrollers }: Surface): HTMLElement {
    const newEnd = (name: string): Pointer =>
      new Pointer(
        create(this.layout.scrollerTag, {
          class: `scroll-${name}`,
          'data-part': 'scroller',
          'aria-hidden': 'true',
          hidden: '',
        }),
      );
    this.#ends ??= { up: newEnd('up'), down: newEnd('down') };
    return this.#ends[end].draw(scrollers[end].imageUrl, scrollers[end].title);
  }
}
