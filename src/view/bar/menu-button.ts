import { setAttributes } from '../../dom/attributes.js';
import { create, createIcon } from '../../dom/build.js';
import type { MenuButton } from '../../model/rows/bar.js';
import { styled, type DrawContext } from '../context.js';

const LINES = 'M2 4h12M2 8h12M2 12h12';
export const CROSS = 'm3 3 10 10M13 3 3 13';

/** The button of a collapsed menu. */
export class MenuButtonView {
  readonly element = create('button', { type: 'button', class: 'menu-button' });
  readonly #icon = createIcon(LINES);
  #text?: string;

  draw(context: DrawContext, { text, isExpanded, opensDrawer }: MenuButton): HTMLElement {
    const { element } = this;
    setAttributes(element, {
      'aria-expanded': String(isExpanded),
      'aria-controls': isExpanded && `${context.id}_items`,
      'aria-haspopup': opensDrawer && 'dialog',
      tabindex: context.options.menuTabIndex,
      ...styled(context, context.cascade.menuButton()),
    });
    this.#icon.firstElementChild?.setAttribute('d', isExpanded && !opensDrawer ? CROSS : LINES);
    if (text !== this.#text) element.replaceChildren(this.#icon, text);
    this.#text = text;
    return element;
  }
}
