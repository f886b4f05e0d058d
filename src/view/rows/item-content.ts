import { setAttributes } from '../../dom/attributes.js';
import { create, setChildren, setText, type Children } from '../../dom/build.js';
import { keepsIcon, type ItemTemplate } from '../../model/items/item.js';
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

function newText(): HTMLElement {
  return create('span', { 'data-part': 'text' });
}

function newIcon(): HTMLElement {
  return create('span', { 'data-part': 'icon', 'aria-hidden': 'true' });
}

/** Undefined until the code for templates has come. */
function newTemplateView(
  { features, host }: DrawContext,
  newElement: () => HTMLElement,
): TemplateView | undefined {
  return features.findLast((each) => 'templateView' in each)?.templateView?.(host, newElement);
}

/** True when the row shows nothing but its text. It is then quickest to lay out. */
export function isPlain(row: Row, template: ItemTemplate | undefined): boolean {
  const { imageUrl, iconClass, description, annotations, arrow } = row;
  return !(template || imageUrl || iconClass || description || annotations.length || arrow);
}

/** What an item's control holds when that is more than a text. */
export class ItemContent {
  template?: TemplateView;
  /** What the field `icon` gives. */
  icon?: TemplateView;
  #text?: HTMLElement;
  readonly #image = new OptionalImage();
  #fontIcon?: HTMLElement;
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
    const showsIcon = !this.template?.isCustom || keepsIcon(template);
    const icon = this.#drawIcon(context, node, showsIcon ? node.fields.icon : undefined);
    const showsImage = !icon && !this.template?.isCustom;
    return [
      showsImage && this.#image.draw(row.imageUrl, 'icon'),
      showsImage && this.#drawFontIcon(row),
      this.#drawLabel(row, icon, text),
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
    context: DrawContext,
    { text }: Row,
    node: MenuNode,
    template: ItemTemplate | undefined,
  ): HTMLElement {
    if (template) this.template ??= newTemplateView(context, newText);
    if (this.template) {
      this.template.draw(template, node, text);
      return this.template.element;
    }
    setText((this.#text ??= newText()), text);
    return this.#text;
  }

  #drawIcon(
    context: DrawContext,
    node: MenuNode,
    template: ItemTemplate | undefined,
  ): HTMLElement | undefined {
    if (template) this.icon ??= newTemplateView(context, newIcon);
    this.icon?.draw(template, node, '');
    return this.icon?.isCustom ? this.icon.element : undefined;
  }

  #drawFontIcon({ iconClass }: Row): HTMLElement | undefined {
    if (!iconClass) return undefined;
    this.#fontIcon ??= create('i', { 'data-part': 'icon', 'aria-hidden': 'true' });
    setAttributes(this.#fontIcon, { class: iconClass });
    return this.#fontIcon;
  }

  /** The text, with the icon beside it and the description under it. The control has that as its `aria-description`. */
  #drawLabel(row: Row, icon: HTMLElement | undefined, text: HTMLElement): HTMLElement {
    if (!icon && !row.description) return text;
    const { box, description } = (this.#label ??= {
      box: create('span', { 'data-part': 'label' }),
      description: create('span', { 'data-part': 'description', 'aria-hidden': 'true' }),
    });
    setText(description, row.description ?? '');
    setChildren(box, [icon, text, !!row.description && description]);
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
