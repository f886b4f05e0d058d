import { nothing, render } from 'lit';
import type { MenuState } from '../model/state/menu-state.js';
import type { MenuNode } from '../model/items/node.js';
import { isTableMode } from '../model/options/options.js';
import type { Outline } from '../model/state/outline.js';
import { StyleCascade } from '../model/styles/style-cascade.js';
import type { StyleSet } from '../model/styles/styles.js';
import { setAttributes } from './attributes.js';
import { bar, viewAttributes } from './bar.js';
import { itemAttributes, lookOf, toggleAttributes } from './item-attributes.js';
import { listLayout } from './list-layout.js';
import { renderPopOut } from './pop-out.js';
import type { Scene } from './scene.js';
import { Stylesheets } from './stylesheets.js';
import { tableLayout } from './table-layout.js';

interface PopOut {
  owner: MenuNode;
  readonly element: HTMLElement;
}

let menuCount = 0;

/**
 * Keeps the DOM in step with the state. A new outline renders the rows again. Any other change
 * touches only the few items that it concerns, so a key costs the same in a pop-out of any length.
 */
export class MenuView {
  readonly element = document.createElement('nav');
  readonly stylesheets: Stylesheets;
  /** The open pop-outs, from the bar down. */
  readonly popOuts: PopOut[] = [];
  styles: StyleSet = new Map();
  readonly #ownId = `asp-menu-${++menuCount}`;
  readonly #controls = new Map<MenuNode, HTMLElement[]>();
  readonly #nodes = new WeakMap<EventTarget, MenuNode>();
  #marked: (MenuNode | undefined)[] = [];
  #scene?: Scene;

  constructor(
    private readonly host: HTMLElement,
    private readonly state: MenuState,
  ) {
    this.stylesheets = new Stylesheets(host);
  }

  /** The item's link or button, and then its toggle if it has one. Empty while it does not show. */
  controlsOf(node: MenuNode | undefined): HTMLElement[] {
    return (node && this.#controls.get(node)) ?? [];
  }

  /** The item whose control is the target or holds it. */
  nodeAt(target: EventTarget | null): MenuNode | undefined {
    const control = (target as Partial<Element> | null)?.closest?.(
      '[data-part=item],[data-part=toggle]',
    );
    return control ? this.#nodes.get(control) : undefined;
  }

  /** Puts the view in the menu, also after a framework has cleared the menu's children. */
  attach(): void {
    const { host, element } = this;
    if (element.parentNode === host) return;
    // A copy of the menu's HTML holds a dead view.
    for (const copy of host.querySelectorAll(':scope>.asp-menu-view')) copy.remove();
    host.append(element);
  }

  update(): void {
    const { state } = this;
    const before = this.#scene;
    const scene = before?.outline === state.outline ? before : this.renderBar(state.outline);
    this.#updatePopOuts(scene, scene !== before);

    const { open, focused, hovered, tabStop, selection } = state;
    const selected = selection.node;
    const marked = [focused, hovered, tabStop, ...open, ...selection.checks.keys()];
    if (selected) marked.push(...selected.lineage, state.outline.tree.more);
    for (const node of new Set([...this.#marked, ...marked])) {
      if (node) for (const control of this.controlsOf(node)) this.#paint(scene, node, control);
    }
    this.#marked = marked;
  }

  /** Renders the bar alone. The overflow controller measures trial outlines this way. */
  renderBar(outline: Outline): Scene {
    const { host, element, stylesheets } = this;
    const { options } = outline;
    const isTable = isTableMode(options);
    const scene: Scene = {
      state: this.state,
      outline,
      isTable,
      id: host.id.replace(/\s/g, '_') || this.#ownId,
      cascade: new StyleCascade(this.styles, options),
      layout: isTable ? tableLayout : listLayout,
      styled: (css) => {
        if (!css) return {};
        return isTable ? { style: css } : options.includeStyleBlock ? stylesheets.ruleFor(css) : {};
      },
      bind: (node, control) => {
        const link = this.#controls.get(node)?.[0];
        this.#controls.set(node, link ? [link, control] : [control]);
        this.#nodes.set(control, node);
        this.#paint(scene, node, control);
      },
    };
    const label = options.label || (host.ariaLabel ?? '');
    const isEmpty = !outline.tree.root.hasChildren;
    this.#controls.clear();
    stylesheets.clear();
    stylesheets.adopt();
    setAttributes(element, viewAttributes(scene, label, isEmpty));
    render(isEmpty ? nothing : bar(scene, label), element);
    return (this.#scene = scene);
  }

  #updatePopOuts(scene: Scene, isNew: boolean): void {
    const { popOuts } = this;
    const { outline, layout, state } = scene;
    const firstStale = popOuts.findIndex(
      ({ owner, element }, level) =>
        !state.open[level] ||
        outline.tree.follow(owner) !== state.open[level] ||
        element.localName !== layout.popOutTag,
    );
    for (const { owner, element } of firstStale < 0 ? [] : popOuts.splice(firstStale)) {
      element.remove();
      if (!isNew) for (const node of outline.rowsOf(owner)) this.#controls.delete(node);
    }
    state.open.forEach((owner, level) => {
      const kept = popOuts[level]?.element;
      const element = kept ?? document.createElement(layout.popOutTag);
      popOuts[level] = { owner, element };
      if (isNew || !kept) renderPopOut(scene, owner, element);
      const cell = this.controlsOf(owner)[0]?.closest('[data-part=cell]');
      if (element.parentNode !== cell) cell?.append(element);
    });
  }

  #paint(scene: Scene, node: MenuNode, control: HTMLElement): void {
    if (control !== this.controlsOf(node)[0]) {
      setAttributes(control, toggleAttributes(scene, node));
      return;
    }
    const look = lookOf(scene, node);
    setAttributes(control, itemAttributes(scene, node, look));
    const frame = scene.isTable && control.closest('table');
    if (frame) setAttributes(frame, { class: look.classes || undefined });
  }
}
