/** False and undefined leave a child out. */
export type Children = readonly (Node | false | undefined)[];

const placed = new WeakMap<Element, Node[]>();
const written = new WeakMap<Element, string | Node>();

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  child?: Node,
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const name in attributes) element.setAttribute(name, attributes[name] ?? '');
  if (child) element.append(child);
  return element;
}

/** A line drawing, 16 units square. */
export function createIcon(outline: string): SVGElement {
  const [svg, path] = ['svg', 'path'].map((tag) =>
    document.createElementNS('http://www.w3.org/2000/svg', tag),
  ) as [SVGElement, SVGElement];
  svg.setAttribute('viewBox', '0 0 16 16');
  svg.setAttribute('aria-hidden', 'true');
  path.setAttribute('d', outline);
  svg.append(path);
  return svg;
}

function precedes(node: Node, later: Node): boolean {
  return (
    node.nextSibling === later ||
    !!(node.compareDocumentPosition(later) & Node.DOCUMENT_POSITION_FOLLOWING)
  );
}

/**
 * Gives an element these children in this order. It moves none that is in place, as that would drop
 * focus, and leaves alone the nodes that other scripts have added.
 */
export function setChildren(parent: Element, children: Children): void {
  const nodes = children.filter((child) => !!child);
  const before = placed.get(parent);
  placed.set(parent, nodes);
  if (written.delete(parent)) parent.replaceChildren();
  if (before) {
    const wanted = new Set(nodes);
    for (const old of before) {
      if (!wanted.has(old) && old.parentNode === parent) parent.removeChild(old);
    }
  }
  if (!parent.firstChild) {
    for (const node of nodes) parent.appendChild(node);
    return;
  }
  let next: Node | null = null;
  for (const node of nodes.toReversed()) {
    const isInPlace = node.parentNode === parent && (!next || precedes(node, next));
    if (!isInPlace) parent.insertBefore(node, next);
    next = node;
  }
}

/** Writes a text only when it changes, so that a page translator's version of it stays until then. */
export function setText(element: Element, text: string): void {
  if (written.get(element) === text && element.firstChild) return;
  written.set(element, text);
  placed.delete(element);
  element.textContent = text;
}

/** Puts a node, or a fragment's nodes, in place of all that an element holds, unless they are there. */
export function setNode(element: Element, node: Node): void {
  const isGone = node.parentNode && node.parentNode !== element;
  if (written.get(element) === node && element.firstChild && !isGone) return;
  written.set(element, node);
  placed.delete(element);
  element.replaceChildren(node);
}
