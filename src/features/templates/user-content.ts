import type { RootPart } from 'lit';
import { setNode, setText } from '../../dom/build.js';
import { controlsIn, firstTabStop } from '../../dom/controls.js';
import { OnDemand } from '../../dom/on-demand.js';
import { activeElementNear, isNode } from '../../dom/tree.js';
import { MenuError, messageOf, quote } from '../../model/errors.js';
import type { ItemTemplate } from '../../model/items/item.js';
import type { MenuNode } from '../../model/items/node.js';
import { isReactContent } from '../../model/values/parsers.js';
import type { ViewHost } from '../../view/context.js';
import type { TemplateView } from '../../view/rows/item-content.js';
import { markLeadingIcon } from './icons.js';
import { Portal, rendererOf } from './portal.js';

interface Run {
  template: ItemTemplate | undefined;
  node: MenuNode;
  /** Of a DOM node, as the template gave it. */
  markup?: string;
}

/** A page that writes Lit templates has this code already, and other pages do without it. */
const lit = new OnDemand('draws Lit templates', 'render', () =>
  import('lit').then(({ render }) => ({ render })),
);

function isForLit(content: unknown): boolean {
  return content !== undefined && typeof content !== 'string' && !isNode(content);
}

function markupOf(content: unknown): string | undefined {
  const hasElements = isNode(content) && 'querySelectorAll' in content;
  return hasElements ? new XMLSerializer().serializeToString(content) : undefined;
}

/** An element that shows what a user's template gives, or else a plain text. */
export class UserContent implements TemplateView {
  element: HTMLElement;
  isCustom = false;
  controls: HTMLElement[] = [];
  #last?: Run;
  #isStale = false;
  #servesLit = false;
  #part?: RootPart;
  #portal?: Portal;

  /** Content that `isLasting` does not run its template again when it comes back into the page. */
  constructor(
    private readonly host: ViewHost,
    private readonly newElement: () => HTMLElement,
    private readonly isLasting = false,
  ) {
    this.element = newElement();
  }

  draw(template: ItemTemplate | undefined, node: MenuNode, text: string): void {
    if (this.#isStale || template !== this.#last?.template || node !== this.#last?.node) {
      this.#isStale = false;
      try {
        this.#run(template, node);
      } catch (error) {
        this.release();
        this.#show(undefined);
        const cure = error instanceof MenuError ? '' : ' Return a node or a Lit template.';
        node.context.report(
          'template',
          `The template for ${quote(node.text)} failed: ${messageOf(error)}.${cure}`,
        );
      }
    }
    this.#part?.setConnected(true);
    if (!this.isCustom) setText(this.element, text);
  }

  /** Lit's directives let go of what they listen to. */
  disconnect(): void {
    this.#isStale = !this.isLasting;
    this.#part?.setConnected(false);
  }

  /** A framework unmounts what it drew. */
  release(): void {
    this.#portal?.close();
    this.#portal = undefined;
  }

  #run(template: ItemTemplate | undefined, node: MenuNode): void {
    const last = this.#last;
    this.#last = { template, node };
    const content = template?.(node.item) ?? undefined;
    if (content instanceof Promise) throw new Error('it returned a promise');
    if (this.#drawByFramework(content, template)) return;
    if (isForLit(content) && !lit.module) {
      this.host.waitFor(this.#runAgainWithLit(node));
      return;
    }
    const markup = (this.#last.markup = markupOf(content));
    // A new copy of the same controls would only lose what the user has done to them.
    const isSame =
      markup &&
      markup === last?.markup &&
      template === last.template &&
      node.item === last.node.item;
    if (!isSame || !controlsIn(this.element).length) this.#show(content);
  }

  async #runAgainWithLit({ context }: MenuNode): Promise<void> {
    this.#show(undefined);
    await lit.load(context.report);
    if (!lit.module) return;
    this.#isStale = true;
    this.host.redraw();
  }

  #drawByFramework(content: unknown, template: ItemTemplate | undefined): boolean {
    const renderer = rendererOf(template) ?? rendererOf(this.host.element);
    const isAccepted = content !== undefined && !!renderer?.accepts(content);
    if (!isAccepted || renderer !== this.#portal?.renderer) this.release();
    if (renderer && isAccepted) {
      this.#portal ??= new Portal(renderer, (isFirst) => {
        if (this.#catchUp(isFirst)) this.host.redraw();
      });
      renderer.draw(this.#portal.box, content);
      this.#show(this.#portal.box);
    } else if (isReactContent(content)) {
      throw new MenuError(
        'template',
        'it gave a React element, which the plain element cannot draw. Import AspMenu or AspMenuPopup from "asp-menu/react"',
      );
    }
    return isAccepted;
  }

  /** Takes in what a framework has drawn. True if the menu has to measure or describe it again. */
  #catchUp(isFirst: boolean): boolean {
    const { element, controls: before } = this;
    const controls = (this.controls = controlsIn(element));
    // A panel that was opened by key had nothing to give focus to.
    if (isFirst && activeElementNear(element) === element) {
      firstTabStop(element)?.focus({ preventScroll: true });
    }
    return (
      this.#markIcon() || isFirst || controls.length !== before.length || controls[0] !== before[0]
    );
  }

  #show(content: unknown): void {
    const needsLit = isForLit(content);
    this.isCustom = content !== undefined;
    // Lit keeps its own records in the element, which therefore serves it or other content, never both.
    if (needsLit !== this.#servesLit) {
      this.#part?.setConnected(false);
      this.#part = undefined;
      this.#servesLit = needsLit;
      this.element = this.newElement();
    }
    const { element } = this;
    if (needsLit) this.#part = lit.module?.render(content, element);
    else if (isNode(content)) setNode(element, content);
    else if (typeof content === 'string') setText(element, content);
    this.controls = this.isCustom ? controlsIn(element) : [];
    if (this.isCustom) this.#markIcon();
  }

  #markIcon(): boolean {
    return this.element.dataset.part === 'text' && markLeadingIcon(this.element);
  }
}
