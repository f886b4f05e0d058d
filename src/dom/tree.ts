/** `instanceof` would fail for a node of another frame. */
export function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'nodeType' in value && 'cloneNode' in value;
}

export function isElement(value: unknown): value is HTMLElement {
  return isNode(value) && value.nodeType === Node.ELEMENT_NODE;
}

export function isShadowRoot(node: Node | null): node is ShadowRoot {
  return node?.nodeType === Node.DOCUMENT_FRAGMENT_NODE && 'host' in node;
}

/** The focused element as `element`'s own tree sees it, which works inside shadow roots too. */
export function activeElementNear(element: Element): Element | null {
  const root = element.getRootNode();
  if (isShadowRoot(root)) return root.activeElement;
  return element.isConnected ? element.ownerDocument.activeElement : null;
}

/** True when the target is the element or lies within it. */
export function holds(element: Element | undefined, target: EventTarget | null): boolean {
  return !!element && isNode(target) && element.contains(target);
}

export function hasFocusWithin(element: Element): boolean {
  return holds(element, activeElementNear(element));
}

export function isRtl(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

export function closest(target: EventTarget | null, selector: string): HTMLElement | undefined {
  return (isElement(target) ? target.closest<HTMLElement>(selector) : null) ?? undefined;
}

/** As they are laid out: through slots, and out of shadow roots. */
export function selfAndAncestors(element: Element | undefined): Element[] {
  if (!element) return [];
  const { parentNode } = element;
  const parent =
    element.assignedSlot ??
    element.parentElement ??
    (isShadowRoot(parentNode) ? parentNode.host : undefined);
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
  return isElement(target) && /^(iframe|object|embed)$/.test(target.localName);
}

export function languageOf(element: Element): string {
  const tagged = selfAndAncestors(element).find((ancestor) => ancestor.hasAttribute('lang'));
  return tagged?.getAttribute('lang') ?? '';
}
