import { setAttributes } from '../dom/attributes.js';
import { create, setText, type Children } from '../dom/build.js';
import type { ItemTemplate } from '../model/items/item.js';
import type { MenuNode } from '../model/items/node.js';
import type { Row } from '../model/rows/row.js';
import { Picture, Pointer } from './images.js';
import { UserContent } from './user-content.js';

/** True when the row shows nothing but its text. It then needs no face, and is quickest to lay out. */
export function isPlain(row: Row, template: ItemTemplate | undefined): boolean {
  return !(template ?? row.imageUrl ?? (row.iconClass || row.shortcut) ?? row.arrow);
}

/** What an item's control holds when that is more than a text. */
export class Face {
  readonly content = new UserContent(() => create('span', { 'data-part': 'text' }));
  readonly #image = new Picture();
  #icon?: HTMLElement;
  #shortcut?: HTMLElement;
  #arrow?: Pointer;

  /** All but the arrow, which may belong to the toggle. */
  draw(row: Row, node: MenuNode, template: ItemTemplate | undefined): Children {
    const { content } = this;
    content.draw(template, node, row.text);
    return [
      !content.isCustom && this.#image.draw(row.imageUrl, 'icon'),
      !content.isCustom && this.#drawIcon(row),
      content.element,
      this.#drawShortcut(row),
    ];
  }

  drawArrow({ arrow }: Row): HTMLElement | undefined {
    if (!arrow) return undefined;
    this.#arrow ??= new Pointer(create('span', { class: 'popout-image', 'aria-hidden': 'true' }));
    return this.#arrow.draw(arrow.url, arrow.title);
  }

  #drawIcon({ iconClass }: Row): HTMLElement | undefined {
    if (!iconClass) return undefined;
    this.#icon ??= create('i', { 'data-part': 'icon', 'aria-hidden': 'true' });
    setAttributes(this.#icon, { class: iconClass });
    return this.#icon;
  }

  #drawShortcut({ shortcut }: Row): HTMLElement | undefined {
    if (!shortcut) return undefined;
    this.#shortcut ??= create('kbd', { 'data-part': 'shortcut', 'aria-hidden': 'true' });
    setText(this.#shortcut, shortcut.label);
    return this.#shortcut;
  }
}
