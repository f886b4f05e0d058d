import { isElement } from '../../dom/tree.js';
import type { MenuNode } from '../../model/items/node.js';
import type { MenuTree } from '../../model/items/tree.js';
import type { Section } from '../../model/rows/body.js';
import type { FramedSection, Layout, RowFrame } from '../layout/layout.js';
import { rowsByControl, RowView } from './row-view.js';
import type { DrawContext } from '../context.js';
import type { TemplateView } from './item-content.js';

/** The views of all the rows that have shown so far, each with its item. */
export class RowViews {
  #views = new Map<MenuNode, RowView>();
  #tree?: MenuTree;
  #layout?: Layout;
  readonly #connectedTemplates = new Set<TemplateView>();

  get(node: MenuNode | undefined): RowView | undefined {
    return node && this.#views.get(node);
  }

  /** The row whose control or hit area is the target or holds it. */
  at(target: EventTarget | null): RowView | undefined {
    for (
      let element = isElement(target) ? target : null;
      element;
      element = element.parentElement
    ) {
      const view = rowsByControl.get(element);
      if (view && this.get(view.node) === view) return view;
      if (element.getAttribute('data-part') === 'popout') break;
    }
    return undefined;
  }

  /** Hands each view to its item in the new tree, and drops those whose item is gone. */
  follow(tree: MenuTree, layout: Layout): void {
    if (tree === this.#tree && layout === this.#layout) return;
    const views = this.#views;
    const isSameLayout = layout === this.#layout;
    this.#views = new Map();
    this.#tree = tree;
    this.#layout = layout;
    for (const [old, view] of views) {
      const node = isSameLayout && tree.follow(old);
      if (!node) {
        for (const template of view.templates) template.release();
        view.panel?.release();
        continue;
      }
      view.node = node;
      this.#views.set(node, view);
    }
  }

  draw(context: DrawContext, node: MenuNode): RowView {
    let view = this.#views.get(node);
    if (!view) this.#views.set(node, (view = new RowView(node, context.layout)));
    view.draw(context);
    for (const template of view.templates) this.watchForRemoval(template);
    return view;
  }

  /** The rows in `done` are up to date, and those that are drawn now join them. */
  drawSections(
    context: DrawContext,
    sections: Section[],
    done?: Map<MenuNode, RowFrame>,
  ): FramedSection[] {
    return sections.map(({ nodes, group }) => ({
      group,
      rows: nodes.map((node) => {
        const frame = done?.get(node) ?? this.draw(context, node).frame;
        done?.set(node, frame);
        return frame;
      }),
    }));
  }

  watchForRemoval(template: TemplateView): void {
    this.#connectedTemplates.add(template);
  }

  disconnectRemovedTemplates(): void {
    for (const template of this.#connectedTemplates) {
      if (template.element.isConnected) continue;
      template.disconnect();
      this.#connectedTemplates.delete(template);
    }
  }
}
