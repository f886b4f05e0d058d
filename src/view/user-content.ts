import { render, type RootPart } from 'lit';
import { setText } from '../dom/build.js';
import { messageOf, quote } from '../model/errors.js';
import type { ItemTemplate } from '../model/items/item.js';
import type { MenuNode } from '../model/items/node.js';

function run(template: ItemTemplate, node: MenuNode): unknown {
  try {
    const content = template(node.item);
    if (content instanceof Promise) throw new Error('it returned a promise');
    return content ?? undefined;
  } catch (error) {
    node.context.report(
      'template',
      `The template for ${quote(node.text)} failed: ${messageOf(error)}. Return a node or a Lit template.`,
    );
    return undefined;
  }
}

/** An element that shows what a user's template gives, or else a plain text. */
export class UserContent {
  element: HTMLElement;
  /** False when the template gave nothing. */
  isCustom = false;
  #ranWith?: [ItemTemplate | undefined, MenuNode];
  #part?: RootPart;

  constructor(private readonly newElement: () => HTMLElement) {
    this.element = newElement();
  }

  /** Runs the template when it first shows, and again for each new reading of its item. */
  draw(template: ItemTemplate | undefined, node: MenuNode, text: string): void {
    const [lastTemplate, lastNode] = this.#ranWith ?? [];
    if (template !== lastTemplate || node !== lastNode) {
      this.#ranWith = [template, node];
      this.#show(template && run(template, node));
    }
    if (!this.isCustom) setText(this.element, text);
  }

  /** It has left the page. Lit's directives let go of what they listen to. */
  rest(): void {
    this.#ranWith = undefined;
    this.#part?.setConnected(false);
  }

  #show(content: unknown): void {
    const needsLit = content !== undefined && typeof content !== 'string';
    this.isCustom = content !== undefined;
    // Lit keeps its own records in the element, which therefore serves it or plain text, never both.
    if (needsLit !== !!this.#part) {
      this.#part?.setConnected(false);
      this.#part = undefined;
      this.element = this.newElement();
    }
    if (needsLit) {
      this.#part = render(content, this.element);
      this.#part.setConnected(true);
    } else if (content !== undefined) setText(this.element, content);
  }
}
