/** The focused element as `element`'s own tree sees it, which works inside shadow roots too. */
export function activeElementNear(element: Element): Element | null {
  return (element.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null;
}

/** True when the target is the element or lies within it. */
export function holds(element: Element | undefined, target: EventTarget | null): boolean {
  return (
    !!element && !!(target as Partial<Node> | null)?.nodeType && element.contains(target as Node)
  );
}

export function hasFocusWithin(element: Element): boolean {
  return holds(element, activeElementNear(element));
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
