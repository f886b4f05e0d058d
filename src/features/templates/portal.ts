import { create } from '../../dom/build.js';

/** A framework's way to draw its own kind of content into the menu's elements. */
export interface ContentRenderer {
  accepts(content: unknown): boolean;
  /** It may draw later, though before the browser paints. */
  draw(box: HTMLElement, content: unknown): void;
  erase(box: HTMLElement): void;
}

/** Where a menu, or a single template, has its renderer. Every copy of the library knows this key. */
export const RENDERER = Symbol.for('asp-menu.renderer');

export function rendererOf(holder: object | undefined): ContentRenderer | undefined {
  return (holder as { [RENDERER]?: ContentRenderer } | undefined)?.[RENDERER];
}

/** A box that a framework fills and keeps up to date. It takes no room of its own. */
export class Portal {
  readonly box = create('span');
  readonly #observer: MutationObserver;

  constructor(
    readonly renderer: ContentRenderer,
    onChange: (isFirst: boolean) => void,
  ) {
    let changes = 0;
    this.box.style.display = 'contents';
    this.#observer = new MutationObserver(() => onChange(changes++ === 0));
    this.#observer.observe(this.box, { childList: true, subtree: true });
  }

  close(): void {
    this.#observer.disconnect();
    this.renderer.erase(this.box);
  }
}
