import { postBackOf } from './post-back.js';
import { refusal } from './refusal.js';
import type { Reader } from './served-menu.js';

/** The rendering for browsers that ASP.NET takes to have no script. It lacks the pop-outs' items. */
export const downLevel: Reader = {
  sign: 'div[id]>span:first-of-type>a',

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
    throw refusal(
      root,
      'the server sent its down-level rendering, which lacks the pop-outs. Set ClientTarget="uplevel" in the @ Page directive',
    );
  },
};
