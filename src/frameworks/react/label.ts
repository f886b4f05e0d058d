import { create, setChildren } from '../../dom/build.js';
import type { ItemTemplate } from '../../model/items/item.js';

type ItemElement = HTMLElementTagNameMap['asp-menu-item'];

/** The box that each anchor's child is drawn in. */
const boxes = new WeakMap<Node, HTMLElement>();

/** The label's copy of each text, as React keeps the original in the element. */
const copies = new WeakMap<Node, Text>();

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

/** What a child of the element adds to the label. A box with items goes in the element instead. */
function partOf(child: Node): Node | undefined {
  if (child instanceof Text) return textFor(child, child.data);
  const box = boxes.get(child);
  if (!box) return undefined;
  const hasItems = !!box.querySelector('asp-menu-item,:scope>template');
  // The menu reads an item's text from its element.
  setChildren(child as Element, [hasItems ? box : textFor(box, box.textContent)]);
  return hasItems || !box.firstChild ? undefined : box;
}

/**
 * Makes an item's content from the JSX children of its `<AspMenuItem>`. Each is drawn in a box of its
 * own, which can be moved without React noticing.
 */
export class ItemLabel {
  #holder?: HTMLElement;
  #observer?: MutationObserver;
  #item?: ItemElement;
  #ownContent?: ItemTemplate;
  readonly #template: ItemTemplate = () => this.#holder;

  /** `anchor` holds the box's place among the element's children. */
  add(anchor: Node, box: HTMLElement): void {
    boxes.set(anchor, box);
    this.#holder ??= newBox();
    this.#observer ??= new MutationObserver(() => this.#arrange(true));
    this.#observer.observe(box, { childList: true, subtree: true, characterData: true });
  }

  /** React is about to empty the boxes, which is no change to the item. */
  disconnect(): void {
    this.#observer?.disconnect();
  }

  /** For after each render. The item's `content` prop wins over its children. */
  update(item: ItemElement, ownContent: ItemTemplate | undefined): void {
    this.#item = item;
    this.#ownContent = ownContent;
    this.#arrange(false);
  }

  /** Assigning the content has the menu look at it again. */
  #arrange(hasChanged: boolean): void {
    const item = this.#item;
    if (!item) return;
    const label = this.#fill(item);
    const content = this.#ownContent ?? label;
    if (hasChanged || item.content !== content) item.content = content;
  }

  #fill(item: ItemElement): ItemTemplate | undefined {
    if (!this.#holder) return undefined;
    const parts = [...item.childNodes].flatMap((child) => partOf(child) ?? []);
    const isOnlyIcon = parts.every((part) => !part.textContent?.trim());
    const caption = isOnlyIcon && !!item.text && textFor(item, ` ${item.text}`);
    setChildren(this.#holder, [...parts, caption]);
    return parts.some((part) => part instanceof Element) ? this.#template : undefined;
  }
}
