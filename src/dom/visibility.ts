import { checkVisibility, hasLayout } from './simulated-dom.js';
import { selfAndAncestors, windowOf } from './tree.js';

export function hasOwnBox(element: Element): boolean {
  return getComputedStyle(element).display !== 'contents';
}

/** The element, or with `display: contents` the ancestor that lays out its content. */
export function nearestBox(element: Element): Element {
  return selfAndAncestors(element).find(hasOwnBox) ?? element;
}

export function isVisible(element: Element): boolean {
  return checkVisibility(element, { visibilityProperty: true, opacityProperty: true });
}

/** Calls `lost` when an element that could be seen scrolls out of its pane, is hidden or is removed. */
export function watchVisibility(element: Element, lost: () => void): () => void {
  if (!hasLayout) return () => undefined;
  let wasSeen = false;
  let isInPane = false;
  const check = (): void => {
    const isSeen = isInPane && isVisible(element);
    if ((wasSeen && !isSeen) || !element.checkVisibility()) lost();
    wasSeen = isSeen;
  };
  const panes = new (windowOf(element).IntersectionObserver)((entries) => {
    isInPane = !!entries.at(-1)?.isIntersecting;
    check();
  });
  panes.observe(element);
  // Nothing tells of a change in visibility or opacity but what causes it.
  const causes = new MutationObserver(check);
  for (const ancestor of selfAndAncestors(element).slice(1)) {
    causes.observe(ancestor, { attributes: true });
  }
  element.ownerDocument.addEventListener('transitionend', check, true);
  return () => {
    panes.disconnect();
    causes.disconnect();
    element.ownerDocument.removeEventListener('transitionend', check, true);
  };
}
