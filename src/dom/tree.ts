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

/** As they are laid out: through slots, and out of shadow roots. */
export function selfAndAncestors(element: Element | undefined): Element[] {
  if (!element) return [];
  const parent =
    element.assignedSlot ??
    element.parentElement ??
    (element.parentNode as ShadowRoot | null)?.host;
  return [element, ...selfAndAncestors(parent)];
}

/** The focused element, within open shadow roots too. */
export function deepActiveElement(root: DocumentOrShadowRoot): Element | null {
  const active = root.activeElement;
  return (active?.shadowRoot && deepActiveElement(active.shadowRoot)) ?? active;
}

export function windowOf(element: Element): Window & typeof globalThis {
  return element.ownerDocument.defaultView ?? window;
}

export function isFrame(target: EventTarget | null | undefined): target is Element {
  return /^(iframe|object|embed)$/.test((target as Partial<Element> | undefined)?.localName ?? '');
}

export function languageOf(element: Element): string {
  const tagged = selfAndAncestors(element).find((ancestor) => ancestor.hasAttribute('lang'));
  return tagged?.getAttribute('lang') ?? '';
}
