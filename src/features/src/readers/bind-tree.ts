import { MAX_ITEMS, MAX_LEVELS, type MenuItem } from '../../../model/items/item.js';
import { text as textParser } from '../../../model/values/parsers.js';
import type { BindContext } from '../bound-source.js';
import { tooManyItems, tooManyLevels } from './faults.js';

/** How one kind of file turns a node into an item. Without an item, the node passes as it is. */
export type NodeReader<T> = (
  node: T,
  depth: number,
) => [item: MenuItem, dataItem: unknown, children: readonly T[]] | undefined;

/** Makes the items from the top down, offering each for editing before its children. */
export function bindTree<T>(
  roots: readonly T[],
  read: NodeReader<T>,
  context: BindContext,
  url: URL,
): MenuItem[] {
  let count = 0;
  function bind(nodes: readonly T[], parentValues: readonly string[]): MenuItem[] {
    const items: MenuItem[] = [];
    for (const node of nodes) {
      // An xpath that selects nested elements gives more items than the file has elements.
      if (++count > MAX_ITEMS) throw tooManyItems(url);
      if (parentValues.length >= MAX_LEVELS) throw tooManyLevels(url);
      const [item, dataItem, children] = read(node, parentValues.length) ?? [];
      if (!item) items.push(node as MenuItem);
      else if (context.accept(item, dataItem, [...parentValues, valueOf(item)])) {
        items.push(item);
        if (!children?.length) continue;
        const bound = bind(children, [...parentValues, valueOf(item)]);
        item.children = item.children?.concat(bound) ?? bound;
      }
    }
    return items;
  }
  return bind(roots, []);
}

function valueOf({ value, text }: MenuItem): string {
  return textParser.parse(value ?? text) ?? '';
}
