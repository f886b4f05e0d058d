import type { MenuItem } from '../../model/items/item.js';
import type { MenuNode } from '../../model/items/node.js';
import { isRecord, text } from '../../model/values/parsers.js';

/** The item that takes a node's place among new siblings: the same object, else the same value. */
function counterpartOf(node: MenuNode, siblings: readonly MenuItem[]): MenuItem | undefined {
  if (siblings.includes(node.item)) return node.item;
  const hasValue = (item: MenuItem): boolean =>
    isRecord(item) && text.parse(item.value ?? item.text) === node.value;
  return siblings.filter(hasValue)[node.sameValueSiblings.indexOf(node)];
}

/**
 * A React or Vue app may make its items anew on every render. While a lazy item is open, the object that replaces
 * it shares its children, or its load.
 */
export class Replacements {
  readonly #originals = new Map<MenuItem, MenuItem>();

  /** The item whose children this one shows. */
  originalOf(item: MenuItem): MenuItem {
    return this.#originals.get(item) ?? item;
  }

  /** Finds the replacements of the lazy items on the way to an open node. */
  find(
    open: MenuNode,
    items: readonly MenuItem[],
    loadedChildrenOf: (item: MenuItem) => readonly MenuItem[] | undefined,
  ): void {
    let siblings = items;
    for (const node of open.lineage) {
      const item = counterpartOf(node, siblings);
      if (!item) return;
      if (item !== node.item && item.lazy && node.fields.lazy) {
        this.#originals.set(item, this.originalOf(node.item));
      }
      const children = item.lazy ? loadedChildrenOf(item) : item.children;
      siblings = children instanceof Array ? children : [];
    }
  }

  /** Forgets those that are no longer open. True if there were any. */
  keepOnly(open: readonly MenuNode[]): boolean {
    const kept = new Set(open.flatMap((node) => node.lineage).map((node) => node.item));
    const closed = [...this.#originals.keys()].filter((item) => !kept.has(item));
    for (const item of closed) this.#originals.delete(item);
    return closed.length > 0;
  }
}
