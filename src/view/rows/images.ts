import { setAttributes } from '../../dom/attributes.js';
import { create, createIcon, setChildren } from '../../dom/build.js';

/** Points right. The stylesheet turns it. */
const CHEVRON = 'm6 3.5 4.5 4.5L6 12.5';

/** An image that comes and goes. It is decoration: the text beside it, or a title, says what it means. */
export class OptionalImage {
  #element?: HTMLElement;

  draw(url: string | undefined, className?: string): HTMLElement | undefined {
    if (!url) return undefined;
    this.#element ??= create('img', { alt: '' });
    setAttributes(this.#element, { src: url, class: className });
    return this.#element;
  }
}

/** An arrow or an end of a tall pop-out: the page's own image, or else the built-in chevron. */
export class ArrowImage {
  readonly #image = new OptionalImage();
  #chevron?: SVGElement;

  constructor(readonly element: HTMLElement) {}

  draw(url: string | undefined, title: string): HTMLElement {
    setAttributes(this.element, { title: title || undefined });
    setChildren(this.element, [this.#image.draw(url) ?? (this.#chevron ??= createIcon(CHEVRON))]);
    return this.element;
  }
}
