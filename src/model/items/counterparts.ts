import type { MenuNode } from './node.js';

function groupBy<Key>(nodes: MenuNode[], keyOf: (node: MenuNode) => Key): Map<Key, MenuNode[]> {
  const groups = new Map<Key, MenuNode[]>();
  for (const node of nodes) {
    const group = groups.get(keyOf(node));
    if (group) group.push(node);
    else groups.set(keyOf(node), [node]);
  }
  return groups;
}

/**
 * Pairs the siblings of one reading with those of a later one: first by the item object, and then
 * the rest by value, in their order. No node is paired twice.
 */
export function pairSiblings(before: MenuNode[], after: MenuNode[]): Map<MenuNode, MenuNode> {
  const pairs = new Map<MenuNode, MenuNode>();
  const pairBy = (keyOf: (node: MenuNode) => unknown): void => {
    const taken = new Set(pairs.values());
    const free = groupBy(after.filter((node) => !taken.has(node)).reverse(), keyOf);
    for (const old of before) {
      const counterpart = pairs.get(old) ?? free.get(keyOf(old))?.pop();
      if (counterpart) pairs.set(old, counterpart);
    }
  };
  pairBy((node) => node.item);
  pairBy((node) => node.value);
  return pairs;
}
