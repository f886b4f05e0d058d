import { cssFriendly, list, sharePoint } from './list-renderings.js';
import { postBackOf } from './post-back.js';
import { byPageOrder, cannotUpgrade, type Reader, type ServedMenu } from './served-menu.js';
import { table } from './table.js';

/** The rendering for browsers that ASP.NET takes to have no script. It lacks the pop-outs' items. */
const downLevel: Reader = {
  markerSelector: 'div[id]>span:first-of-type>a',

  /** Its skip target has a name in place of an id, and its postbacks start with a command letter. */
  rootOf(link) {
    const root = link.parentElement?.parentElement;
    if (!root || root.querySelector('table,ul')) return undefined;
    const skipTarget = `a[name="${CSS.escape(root.id)}_SkipLink"]`;
    const isMenu =
      root.parentElement?.querySelector(skipTarget) ??
      [...root.querySelectorAll('a')].some((other) => {
        const postBack = postBackOf(other);
        return (
          postBack?.target.replaceAll('$', '_') === root.id && /^[obu]/.test(postBack.argument)
        );
      });
    return isMenu ? root : undefined;
  },

  read(root) {
    throw cannotUpgrade(
      root,
      'the server sent its down-level rendering, which lacks the pop-outs. Set ClientTarget="uplevel" in the @ Page directive',
    );
  },
};

// The List script also starts other renderings, so they come first.
const READERS: Reader[] = [table, sharePoint, cssFriendly, list, downLevel];

export interface FoundMenu {
  root: HTMLElement;
  /** Throws a `MenuError` for markup that cannot be read. */
  read: () => ServedMenu;
}

/** The menus that a server rendered in `scope`, which may itself be one, in the page's order. */
export function findMenus(scope: ParentNode & Node): FoundMenu[] {
  const found = new Map<HTMLElement, FoundMenu>();
  for (const reader of READERS) {
    for (const marker of scope.querySelectorAll<HTMLElement>(reader.markerSelector)) {
      const root = !marker.closest('asp-menu') && reader.rootOf(marker);
      if (root && !found.has(root))
        found.set(root, { root, read: () => reader.read(root, marker) });
    }
  }
  return [...found.values()].sort(byPageOrder);
}
