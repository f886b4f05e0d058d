import { selfAndAncestors, windowOf } from './tree.js';

const MODAL = ':modal:not(:fullscreen),[aria-modal=true]';

export function isVisible(element: Element): boolean {
  return element.checkVisibility({ visibilityProperty: true, opacityProperty: true });
}

/** Some libraries leave a closed dialog in the page, transparent or off the screen. */
function isOpenModal(element: Element): boolean {
  if (!element.matches(MODAL) || !isVisible(element)) return false;
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const { innerWidth, innerHeight } = windowOf(element);
  return (
    element.matches(':modal') || (right > 0 && bottom > 0 && left < innerWidth && top < innerHeight)
  );
}

/** A modal dialog's backdrop covers the window, so this finds one in any open shadow root. */
function topmostIn(root: DocumentOrShadowRoot): Element | undefined {
  const element = root.elementFromPoint(1, 1) ?? undefined;
  const inner = element?.shadowRoot !== root && element?.shadowRoot;
  return (inner ? topmostIn(inner) : undefined) ?? element;
}

function topModal(page: Document, focused: Element | undefined): Element | undefined {
  return (
    selfAndAncestors(focused).find(isOpenModal) ??
    selfAndAncestors(topmostIn(page)).find(isOpenModal) ??
    [...page.querySelectorAll(MODAL)].findLast(isOpenModal)
  );
}

/** True when the user, whose key this is, could see the element and work it now. */
export function isOperable(element: Element, event: KeyboardEvent): boolean {
  if (!element.checkVisibility({ visibilityProperty: true })) return false;
  const focused = event.composedPath().find((node) => 'tagName' in node) as Element | undefined;
  const modal = topModal(element.ownerDocument, focused);
  const lineage = selfAndAncestors(element);
  if (modal && !lineage.includes(modal)) return element.contains(modal);
  // A modal dialog escapes whatever shuts off the page around it.
  const inner = modal ? lineage.slice(0, lineage.indexOf(modal) + 1) : lineage;
  return !inner.some((ancestor) => ancestor.matches('[inert],[aria-hidden=true]'));
}

/** Calls `lost` when an element that could be seen scrolls out of its pane, is hidden or is removed. */
export function watchVisibility(element: Element, lost: () => void): () => void {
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
