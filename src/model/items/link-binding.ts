import type { MenuItem } from './item.js';

/** How a framework's item component reaches the link that the menu draws for it. */
export interface LinkBinding {
  /** Adds the link's fields to an item that was just read from its element. */
  amend(item: MenuItem): void;
  /** Called with the link each time that it is drawn. */
  attach(link: HTMLElement): void;
  /** Offers the navigation to the app's own link component. True if that has taken it. */
  follow(): boolean;
}

/** Where an item and its element have their binding. Every copy of the library knows this key. */
export const LINK_BINDING = Symbol.for('asp-menu.link-binding');

export function linkBindingOf(
  holder: object & { [LINK_BINDING]?: LinkBinding },
): LinkBinding | undefined {
  return holder[LINK_BINDING];
}
