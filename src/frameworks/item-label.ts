import { create, setChildren } from '../dom/build.js';
import type { ItemTemplate } from '../model/items/item.js';
import type { ItemLink } from './item-link.js';
import type { LinkProps } from './link-props.js';

type ItemElement = HTMLElementTagNameMap['asp-menu-item'];

/** The box that each placeholder's child is drawn in. */
const boxes = new WeakMap<Node, HTMLElement>();

/** The label's copy of each text, as the framework keeps the original in the element. */
const copies = new WeakMap<Node, Text>();

const CONTENT_CHANGES = { childList: true, subtree: true, characterData: true };

export function newBox(): HTMLElement {
  const box = create('span');
  box.style.display = 'contents';
  return box;
}

function textFor(original: Node, data: string): Text {
  const copy = copies.get(original) ?? new Text();
  copies.set(original, copy);
  if (copy.data !== data) copy.data = data;
  return copy;
}

function isBlank(node: Node): boolean {
  return !(node instanceof Element) && (node instanceof Comment || !node.textContent?.trim());
}

/** What a child of the element adds to the label. A box with items goes in the element instead. */
function partOf(child: Node): Node | undefined {
  if (child instanceof Text) return textFor(child, child.data);
  const box = boxes.get(child);
  if (!box || !(child instanceof Element)) return undefined;
  const hasItems = !!box.querySelector('asp-menu-item,:scope>template');
  // The menu reads an item's text from its element.
  setChildren(child, [hasItems ? box : textFor(box, box.textContent)]);
  return hasItems || [...box.childNodes].every(isBlank) ? undefined : box;
}

/** The link that is all of a label, if there is one. */
function soleLinkIn(parts: Node[]): HTMLAnchorElement | undefined {
  const [only, ...others] = parts
    .flatMap((part) => (part instanceof Element ? [...part.childNodes] : part))
    .filter((node) => !isBlank(node));
  const isLink = only instanceof HTMLAnchorElement && only.hasAttribute('href');
  return isLink && !others.length ? only : undefined;
}

interface Rendered {
  item: ItemElement;
  /** The `content` prop, which wins over the children. */
  content: ItemTemplate | undefined;
  linkProps: LinkProps;
}

/**
 * Makes an item's content and link from the children of its component. Each child is drawn in a box of
 * its own, which can be moved without the framework noticing.
 */
export class ItemLabel {
  #holder?: HTMLElement;
  #observer?: MutationObserver;
  #rendered?: Rendered;
  #copied?: { markup: string; nodes: Node[] };
  readonly #template = Object.assign(() => this.#holder, { keepsIcon: true });

  constructor(private readonly link: ItemLink) {}

  /** `placeholder` holds the box's place among the element's children. */
  add(placeholder: Node, box: HTMLElement): void {
    boxes.set(placeholder, box);
    this.#holder ??= newBox();
    this.#observer ??= new MutationObserver(() => this.#arrange(true));
    this.#observer.observe(box, CONTENT_CHANGES);
  }

  /** The framework is about to empty the boxes, which is no change to the item. */
  disconnect(): void {
    this.#observer?.disconnect();
  }

  /** For after each render. */
  update(rendered: Rendered): void {
    this.#rendered = rendered;
    this.#arrange(false);
  }

  #arrange(hasChanged: boolean): void {
    if (!this.#rendered) return;
    const { item, content: ownContent, linkProps } = this.#rendered;
    const parts = this.#holder ? [...item.childNodes].flatMap((child) => partOf(child) ?? []) : [];
    const anchor = ownContent ? undefined : soleLinkIn(parts);
    const label = this.#fill(item, anchor ? this.#copyContentOf(anchor) : parts);
    const content = ownContent ?? label;
    // Assigning the content has the menu look at it again.
    if (hasChanged || item.content !== content) item.content = content;
    this.link.update(item, linkProps, anchor);
  }

  /** One link cannot hold another, so the label shows a copy of what is in it. */
  #copyContentOf(anchor: HTMLAnchorElement): Node[] {
    this.#observer?.observe(anchor, { attributes: true, subtree: true });
    if (this.#copied?.markup !== anchor.innerHTML) {
      this.#copied = { markup: anchor.innerHTML, nodes: [...anchor.cloneNode(true).childNodes] };
    }
    return this.#copied.nodes;
  }

  #fill(item: ItemElement, parts: Node[]): ItemTemplate | undefined {
    if (!this.#holder) return undefined;
    const isOnlyIcon = parts.every((part) => isBlank(part) || !part.textContent?.trim());
    const caption = isOnlyIcon && !!item.text && textFor(item, ` ${item.text}`);
    setChildren(this.#holder, [...parts, caption]);
    return parts.some((part) => part instanceof Element) ? this.#template : undefined;
  }
}
