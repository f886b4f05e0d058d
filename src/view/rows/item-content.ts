import { setAttributes } from '../../dom/attributes.js';
import { create, setChildren, setText, type Children } from '../../dom/build.js';
import type { ItemTemplate } from '../../model/items/item.js';
import type { MenuNode } from '../../model/items/node.js';
import type { Row } from '../../model/rows/row.js';
import { OptionalImage, ArrowImage } from './images.js';
import { UserContent } from '../../features/templates/user-content.js';

/** True when the row shows nothing but its text. It then needs no face, and is quickest to lay out. */
export function isPlain(row: Row, template: ItemTemplate | undefined): boolean {
  const { imageUrl, iconClass, description, badge, shortcut, arrow } = row;
  return !(template || imageUrl || iconClass || description || badge || shortcut || arrow);
}

/** What an item's control holds when that is more than a text. */
export class ItemContent {
  readonly content = new UserContent(() => create('span', { 'data-part': 'text' }));
  readonly #image = new OptionalImage();
  #icon?: HTMLElement;
  #label?: { box: HTMLElement; description: HTMLElement };
  #badge?: HTMLElement;
  #shortcut?: HTMLElement;
  #arrow?: ArrowImage;

  /** All but the arrow, which may belong to the toggle. */
  draw(row: Row, node: MenuNode, template: ItemTemplate | undefined): Children {
    const { content } = this;
    content.draw(template, node, row.text);
    return [
      !content.isCustom && this.#image.draw(row.imageUrl, 'icon'),
      !content.isCustom && this.#drawIcon(row),
      this.#drawLabel(row),
      this.#drawBadge(row),
      this.#drawShortcut(row),
    ];
  }

  drawArrow({ arrow }: Row): HTMLElement | undefined {
    if (!arrow) return undefined;
    this.#arrow ??= new ArrowImage(
      create('span', { class: 'popout-image', 'aria-hidden': 'true' }),
    );
    return this.#arrow.draw(arrow.url, arrow.title);
  }

  #drawIcon({ iconClass }: Row): HTMLElement | undefined {
    if (!iconClass) return undefined;
    this.#icon ??= create('i', { 'data-part': 'icon', 'aria-hidden': 'true' });
    setAttributes(this.#icon, { class: iconClass });
    return this.#icon;
  }

  /** The text, with the description under it. The control has that as its `aria-description`. */
  #drawLabel(row: Row): HTMLElement {
    if (!row.description) return this.content.element;
    const { box, description } = (this.#label ??= {
      box: create('span', { 'data-part': 'label' }),
      description: create('span', { 'data-part': 'description', 'aria-hidden': 'true' }),
    });
    setText(description, row.description);
    setChildren(box, [this.content.element, description]);
    return box;
  }

  #drawBadge({ badge }: Row): HTMLElement | undefined {
    if (!badge) return undefined;
    this.#badge ??= create('span', { 'data-part': 'badge' });
    setText(this.#badge, badge);
    return this.#badge;
  }

  #drawShortcut({ shortcut }: Row): HTMLElement | undefined {
    if (!shortcut) return undefined;
    this.#shortcut ??= create('kbd', { 'data-part': 'shortcut', 'aria-hidden': 'true' });
    setText(this.#shortcut, shortcut.label);
    return this.#shortcut;
  }
}
