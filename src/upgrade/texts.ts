import type { Edits } from './edits.js';
import type { UpgradeOptions } from './options.js';
import type { ServedItem } from './read/served-menu.js';
import { skipLinkOf } from './read/skip-link.js';
import { scrollersOf } from './view/scrollers.js';

/** Replaces those of the server's own texts that an option names. */
export function applyTexts(
  root: Element,
  items: ServedItem[],
  options: UpgradeOptions,
  edits: Edits,
): void {
  const { skipLinkText, scrollUpText, scrollDownText } = options;
  const skipLink = skipLinkOf(root);
  if (skipLink && skipLinkText === '') edits.style(skipLink, { display: 'none' });
  else if (skipLink?.firstElementChild && skipLinkText) {
    edits.set(skipLink, { 'aria-label': skipLinkText });
  } else if (skipLink && skipLinkText) {
    const served = skipLink.textContent;
    skipLink.textContent = skipLinkText;
    edits.onUndo(() => (skipLink.textContent = served));
  }
  for (const { branch } of items) {
    const scrollers = branch && scrollersOf(branch);
    if (scrollers && scrollUpText) edits.set(scrollers.up, { title: scrollUpText });
    if (scrollers && scrollDownText) edits.set(scrollers.down, { title: scrollDownText });
  }
}
