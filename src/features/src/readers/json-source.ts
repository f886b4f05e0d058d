import { withoutRepeats } from '../../../model/errors.js';
import { ALL_FIELDS } from '../../../model/items/item.js';
import { byLowerCase } from '../../../model/values/names.js';
import { isRecord } from '../../../model/values/parsers.js';
import type { BoundSource } from '../bound-source.js';
import { bindTree, type NodeReader } from './bind-tree.js';

/** .NET serializers write `NavigateUrl` unless they are told otherwise. */
const FIELD_NAMES = byLowerCase(ALL_FIELDS);

/** Copies an entry, as listeners may edit the item. What is wrong with it is for the tree to say. */
function readEntry(entry: unknown, onRefused: () => void): ReturnType<NodeReader<unknown>> {
  if (!isRecord(entry)) return undefined;
  const item = Object.fromEntries(
    Object.entries(entry).map(([key, value]) => [FIELD_NAMES.get(key.toLowerCase()) ?? key, value]),
  );
  // Some libraries run attributes as code, and a file is only data.
  if (isRecord(item.attributes)) {
    delete item.attributes;
    onRefused();
  }
  const { children } = item;
  if (!Array.isArray(children)) return [item, entry, []];
  item.children = [];
  return [item, entry, children];
}

export function jsonSource(entries: readonly unknown[], url: URL): BoundSource {
  return (context) => {
    const report = withoutRepeats(context.report);
    const onRefused = (): void =>
      report(
        'invalid-item',
        `The "attributes" in ${url.pathname} were left out, as a file cannot set them. Set them in a listener for menu-item-data-bound.`,
      );
    return bindTree(entries, (entry) => readEntry(entry, onRefused), context, url);
  };
}
