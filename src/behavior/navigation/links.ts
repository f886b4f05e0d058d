import { create } from '../../dom/build.js';
import type { MenuNode } from '../../model/items/node.js';
import { linkOf } from '../../model/rows/describe-row.js';
import type { Link } from '../../model/rows/row.js';
import type { Menu } from '../menu.js';

/** The path, query and fragment of a link that leads to another page of this site, in this window. */
export function routeOf({ url, target, attributes }: Link, element: Element): string | undefined {
  const staysHere = (!target || target === '_self') && attributes?.download === undefined;
  if (!staysHere || !URL.canParse(url, element.baseURI)) return undefined;
  const { protocol, host, pathname, search, hash } = new URL(url, element.baseURI);
  const page = new URL(element.ownerDocument.URL);
  return protocol === page.protocol && host === page.host ? pathname + search + hash : undefined;
}

/** Takes the user to an item's URL: by the router, else by the click, else by a click of its own. */
export function followLink({ element, state, view }: Menu, node: MenuNode, click?: Event): void {
  const { options } = state.outline;
  const link = linkOf(node, options);
  // Another script has taken the click.
  if (!link || click?.defaultPrevented) return;
  const route = options.navigate && routeOf(link, element);
  if (node.linkBinding?.follow()) click?.preventDefault();
  else if (route) {
    click?.preventDefault();
    options.navigate?.(route, node.item);
  } else if (!click) {
    // A real link, which the page's scripts see, though the item's pop-out is closed.
    const { url, target = '', rel = '', attributes } = link;
    const anchor = create('a', { ...attributes, href: url, target, rel });
    view.roots[0]?.append(anchor);
    anchor.click();
    anchor.remove();
  }
}
