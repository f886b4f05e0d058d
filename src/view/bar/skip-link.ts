import { setAttributes } from '../../dom/attributes.js';
import { create, setText, type Children } from '../../dom/build.js';
import type { DrawContext } from '../context.js';

/** The link before the menu that takes focus past it. */
export class SkipLink {
  readonly #link = create('a', { class: 'skip-link' });
  /** An `em`, because a screen reader calls a `span` "clickable" when an ancestor has listeners. */
  readonly #target = create('em', { class: 'skip-target', tabindex: '-1' });

  constructor() {
    // Following "#…" would leave a page that has a <base>, and upset a hash router.
    this.#link.addEventListener('click', (event) => {
      event.preventDefault();
      this.#target.focus();
    });
  }

  /** Adds a part to the view after the rest, where Tab goes next, and before the link's target. */
  keepWithin(part: HTMLElement, view: HTMLElement): void {
    view.insertBefore(part, this.#target.parentNode === view ? this.#target : null);
  }

  around({ id, options }: DrawContext, menu: Children): Children {
    if (!options.skipLinkText) return menu;
    setAttributes(this.#link, { href: `#${id}_SkipLink`, tabindex: options.menuTabIndex });
    setAttributes(this.#target, { id: `${id}_SkipLink` });
    setText(this.#link, options.skipLinkText);
    return [this.#link, ...menu, this.#target];
  }
}
