import { create, setChildren, type Children } from '../../dom/build.js';
import { hasFocusWithin } from '../../dom/tree.js';
import type { Bar } from '../../model/rows/bar.js';
import type { DrawContext } from '../../view/context.js';
import { SearchBox } from './search-box.js';

/** The search field above a vertical or a collapsed menu. */
export class MenuSearch {
  /** Undefined while the menu has none, or is folded away. */
  box?: SearchBox;
  readonly #element = create('div', { 'data-part': 'searchable' });
  #hadFocus = false;

  /** `isTrial` is true for a bar that is only drawn to be measured. */
  wrap(context: DrawContext, bar: Bar, drawInside: () => Children, isTrial: boolean): Children {
    this.#hadFocus ||= !!this.box && hasFocusWithin(this.box.field);
    const content = drawInside();
    if (isTrial) return content;
    const { options, outline, layout, id } = context;
    if (!options.searchable || !bar.body || bar.orientation === 'horizontal') {
      this.box = undefined;
      return content;
    }
    const scope = { context, owner: outline.tree.root, id, isInMenubar: false };
    if (this.box?.layout !== layout) this.box = new SearchBox(scope, layout);
    this.box.scope = scope;
    // The field is as wide as the items under it.
    this.#element.style.width = String(options.width);
    setChildren(this.box.items, content);
    setChildren(this.#element, [this.box.element, this.box.items]);
    return [this.#element];
  }

  /** A trial takes the field out of the page, and focus with it. */
  restoreFocus(): void {
    if (this.#hadFocus) this.box?.field.focus({ preventScroll: true });
    this.#hadFocus = false;
  }
}
