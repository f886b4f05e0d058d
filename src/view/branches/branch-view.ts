import type { Anchor, Branch, Placed, Scrollers } from '../../behavior/view.js';
import { classNames, setAttributes } from '../../dom/attributes.js';
import { setChildren } from '../../dom/build.js';
import { hasLightText } from '../../dom/color.js';
import type { Feature } from '../../features/feature.js';
import { showPopover } from '../../dom/simulated-dom.js';
import type { Point } from '../../model/geometry.js';
import type { MenuNode } from '../../model/items/node.js';
import type { Positioning } from '../../model/presentations/presentation.js';
import { submenuAria, type Attributes } from '../../model/rows/aria.js';
import type { Submenu } from '../../model/rows/submenu.js';
import type { PartStyle } from '../../model/styles/cascade.js';
import { branchIdOf, idOf, styled, type DrawContext } from '../context.js';
import { motion } from '../motion/on-demand.js';
import type { RowViews } from '../rows/row-views.js';
import { bodyTypeOf, type BodyType, type BodyView } from './body.js';

/** More rows than this never fit a window. Saying so spares the browser a first layout without a scrollbar. */
const SURELY_SCROLLS = 100;

/** What a menu with no bar was opened from. */
export interface Opening {
  anchor: Anchor;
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
export class BranchView implements Branch {
  readonly element: HTMLElement;
  anchor: Anchor | undefined;
  positioning: Positioning | undefined;
  panel: HTMLElement | undefined;
  field: HTMLElement | undefined;
  scrollers: Scrollers | undefined;
  readonly #bodyType: BodyType;
  readonly #wrappedBy = new Set<Feature>();
  #body: BodyView;
  #context: DrawContext;
  #needsTextColor = false;
  #hasAppeared = false;

  constructor(
    public owner: MenuNode,
    public submenu: Submenu,
    context: DrawContext,
    private readonly rows: RowViews,
  ) {
    this.#context = context;
    this.#bodyType = bodyTypeOf(submenu, context.features);
    this.#body = this.#bodyType(context.layout);
    this.element = this.#body.element;
  }

  /** A layout's own place for pop-outs gives way to any that the page asks for. */
  get preferredOffset(): Point | undefined {
    const { anchor, element, submenu, positioning } = this;
    const isUsual = anchor && 'nodeType' in anchor && !positioning && submenu.align === 'start';
    return isUsual
      ? this.#context.layout.preferredOffsetOf?.(this.#context, submenu, element, anchor)
      : undefined;
  }

  /** False when the submenu needs other elements than these. */
  suits(submenu: Submenu, { layout, features }: DrawContext): boolean {
    return (
      layout === this.#context.layout &&
      bodyTypeOf(submenu, features) === this.#bodyType &&
      submenu.isInRow === this.submenu.isInRow
    );
  }

  draw(context: DrawContext, opening?: Opening): void {
    const { element, submenu } = this;
    this.#context = context;
    this.#needsTextColor = context.takesPageColors;
    this.positioning = opening?.positioning;
    this.#wrapBody(context.features);
    const style = styleOf(context, submenu);
    const parts = this.#body.draw(context, submenu, this.owner, this.rows);
    this.panel = parts.panel;
    this.field = parts.field;
    this.scrollers = parts.scrollers;

    const usual: Attributes = {
      id: branchIdOf(context, submenu),
      class: classNames(`level${submenu.level} dynamic`, style.classes),
      // With "auto", Escape would close every level.
      popover: submenu.place !== 'inline' && 'manual',
      tabindex: -1,
      ...submenuAria(submenu, idOf(context, submenu)),
      ...opening?.name,
      'data-part': 'popout',
      'data-state': 'open',
      'data-apart': !submenu.isInRow && '',
      'data-scroll': submenu.rowCount > SURELY_SCROLLS && 'bar',
      'data-checks': submenu.hasChecks && '',
      ...parts.attributes,
      ...styled(context, style.css),
    };
    const attributes = context.layout.amendBranch?.(context, submenu, usual) ?? usual;
    setAttributes(element, {
      ...attributes,
      class: classNames(String(attributes.class || ''), submenu.cssClass),
    });
    // After the attributes, of which `style` would replace it.
    for (const [name, value] of Object.entries(parts.variables ?? {})) {
      element.style.setProperty(name, value);
    }
    setChildren(element, parts.children);
  }

  /** Makes sure that those of the nodes that are its rows have been drawn. */
  drawNow(nodes: readonly MenuNode[]): void {
    this.#body.drawNow?.(nodes);
  }

  /** Puts a pop-out in the top layer, which it leaves whenever it is moved. */
  showAt(anchor: Anchor | undefined): void {
    const { element } = this;
    this.anchor = element.popover ? anchor : undefined;
    if (this.anchor && element.isConnected) showPopover(element);
    motion.module?.reopen(element);
    if (!element.popover) this.#appear();
  }

  prepare(): void {
    const { element, anchor } = this;
    const { layout } = this.#context;
    if (anchor) layout.prepareBranch?.(element, 'nodeType' in anchor ? anchor : element);
    if (this.#needsTextColor) {
      const sample = element.querySelector('[data-part=item]') ?? element;
      element.setAttribute('data-text', hasLightText(sample) ? 'light' : 'dark');
      this.#needsTextColor = false;
    }
    if (element.scrollWidth > element.clientWidth) element.toggleAttribute('data-wrap', true);
  }

  placed({ side, origin }: Placed): void {
    const { dataset, style } = this.element;
    if (dataset.side !== side) dataset.side = side;
    if (origin) style.setProperty('--asp-menu-transform-origin', `${origin.x}px ${origin.y}px`);
    this.#appear();
  }

  startClosing(): number {
    return motion.module?.startClosing(this.element) ?? 0;
  }

  #appear(): void {
    if (!this.#hasAppeared) motion.module?.appear(this.element);
    this.#hasAppeared = true;
  }

  /** A feature may come while the branch is open. */
  #wrapBody(features: readonly Feature[]): void {
    for (const feature of features) {
      if (!feature.wrapBody || this.#wrappedBy.has(feature)) continue;
      this.#wrappedBy.add(feature);
      this.#body = feature.wrapBody(this.#body, () => this.#redrawBody());
    }
  }

  #redrawBody(): void {
    const { children } = this.#body.draw(this.#context, this.submenu, this.owner, this.rows);
    setChildren(this.element, children);
  }
}
