import { ALL_FIELDS } from '../../model/items/item.js';
import { byLowerCase } from '../../model/values/names.js';
import { isRecord } from '../../model/values/parsers.js';
import type { BoundSource } from '../bound-source.js';
import { bindTree, type NodeReader } from './bind-tree.js';

/** .NET serializers write `NavigateUrl` unless they are told otherwise. */
const FIELD_NAMES = byLowerCase(ALL_FIELDS);

/** Copies an entry, as listeners may edit the item. What is wrong with it is for the tree to say. */
const readEntry: NodeReader<unknown> = (entry) => {
  if (!isRecord(entry)) return undefined;
  const item = Object.fromEntries(
    Object.entries(entry).map(([key, value]) => [FIELD_NAMES.get(key.toLowerCase()) ?? key, value]),
  );
  const { children } = item;
  if (!Array.isArray(children)) return [item, entry, []];
  item.children = [];
  return [item, entry, children];
};

export function jsonSource(entries: readonly unknown[], url: URL): BoundSource {
  return (context) => bindTree(entries, readEntry, context, url);
}
