import { setAttributes } from '../../dom/attributes.js';
import { create, setChildren, setText, type Children } from '../../dom/build.js';
import type { ItemTemplate } from '../../model/items/item.js';
import type { MenuNode } from '../../model/items/node.js';
import type { Annotation } from '../../model/rows/annotations.js';
import type { Row } from '../../model/rows/row.js';
import { OptionalImage, ArrowImage } from './images.js';
import type { DrawContext } from '../context.js';

/** An element that shows what a user's template gives, or else a plain text. */
export interface TemplateView {
  readonly element: HTMLElement;
  /** False when the template gave nothing. */
  readonly isCustom: boolean;
  /** The fields, buttons and links that the template gave. */
  readonly controls: readonly HTMLElement[];
  /** Runs the template when it comes to show, and again for each new reading of its item. */
  draw(template: ItemTemplate | undefined, node: MenuNode, text: string): void;
  /** It has left the page, and may come back. */
  disconnect(): void;
  /** Its item is gone. */
  release(): void;
}

export function newText(): HTMLElement {
  return create('span', { 'data-part': 'text' });
}

/** True when the row shows nothing but its text. It is then quickest to lay out. */
export function isPlain(row: Row, template: ItemTemplate | undefined): boolean {
  const { imageUrl, iconClass, description, annotations, arrow } = row;
  return !(template || imageUrl || iconClass || description || annotations.length || arrow);
}

/** What an item's control holds when that is more than a text. */
export class ItemContent {
  template?: TemplateView;
  #text?: HTMLElement;
  readonly #image = new OptionalImage();
  #icon?: HTMLElement;
  #label?: { box: HTMLElement; description: HTMLElement };
  readonly #annotations: Record<string, HTMLElement> = {};
  #arrow?: ArrowImage;

  /** All but the arrow, which may belong to the toggle. */
  draw(
    context: DrawContext,
    row: Row,
    node: MenuNode,
    template: ItemTemplate | undefined,
  ): Children {
    const text = this.#drawText(context, row, node, template);
    const isCustom = this.template?.isCustom;
    return [
      !isCustom && this.#image.draw(row.imageUrl, 'icon'),
      !isCustom && this.#drawIcon(row),
      this.#drawLabel(row, text),
      ...row.annotations.map((annotation) => this.#drawAnnotation(annotation)),
    ];
  }

  drawArrow({ arrow }: Row): HTMLElement | undefined {
    if (!arrow) return undefined;
    this.#arrow ??= new ArrowImage(
      create('span', { class: 'popout-image', 'aria-hidden': 'true' }),
    );
    return this.#arrow.draw(arrow.url, arrow.title);
  }

  #drawText(
    { features, host }: DrawContext,
    { text }: Row,
    node: MenuNode,
    template: ItemTemplate | undefined,
  ): HTMLElement {
    if (template)
      this.template ??= features.findLast((each) => each.templateView)?.templateView?.(host);
    if (this.template) {
      this.template.draw(template, node, text);
      return this.template.element;
    }
    setText((this.#text ??= newText()), text);
    return this.#text;
  }

  #drawIcon({ iconClass }: Row): HTMLElement | undefined {
    if (!iconClass) return undefined;
    this.#icon ??= create('i', { 'data-part': 'icon', 'aria-hidden': 'true' });
    setAttributes(this.#icon, { class: iconClass });
    return this.#icon;
  }

  /** The text, with the description under it. The control has that as its `aria-description`. */
  #drawLabel(row: Row, text: HTMLElement): HTMLElement {
    if (!row.description) return text;
    const { box, description } = (this.#label ??= {
      box: create('span', { 'data-part': 'label' }),
      description: create('span', { 'data-part': 'description', 'aria-hidden': 'true' }),
    });
    setText(description, row.description);
    setChildren(box, [text, description]);
    return box;
  }

  #drawAnnotation({ part, tag, isVisualOnly, text }: Annotation): HTMLElement {
    const element = (this.#annotations[part] ??= create(tag, {
      'data-part': part,
      ...(isVisualOnly && { 'aria-hidden': 'true' }),
    }));
    setText(element, text);
    return element;
  }
}
