/** The focused element as `element`'s own tree sees it, which works inside shadow roots too. */
export function activeElementNear(element: Element): Element | null | undefined {
  return (element.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement;
}

export function hasFocusWithin(element: Element): boolean {
  return element.contains(activeElementNear(element) ?? null);
}

export function isRtl(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

export function closest(target: EventTarget | null, selector: string): HTMLElement | undefined {
  return (target as Partial<Element> | null)?.closest?.<HTMLElement>(selector) ?? undefined;
}

/** Crosses shadow roots. */
export function selfAndAncestors(element: Element | undefined): Element[] {
  if (!element) return [];
  const parent = element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;
  return [element, ...selfAndAncestors(parent)];
}
