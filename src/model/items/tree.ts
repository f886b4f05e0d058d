import { reportThrown, type Report } from '../errors.js';
import { scanItems, type ItemContext, type IndexPath } from './scan.js';
import type { MenuItem } from './item.js';
import { DEFAULT_OPTIONS } from '../options/options.js';
import { NO_PAGE, PAGE_MATCH } from './current-page.js';
import { MenuNode } from './node.js';

/** The values from the top level down to an item: an array, or joined by `pathSeparator`. */
export type MenuPath = string | readonly string[];

/** One reading of the items. A change to them, to an `ItemOptions` or to the page makes a new tree. */
export class MenuTree {
  readonly root: MenuNode;
  /** The parent of the items that do not fit the bar. */
  readonly more: MenuNode;
  /** The item whose `selected` field is set. */
  readonly declared?: MenuNode;
  /** The link to the current page. */
  readonly current?: MenuNode;
  /** Its `aria-current`, which is `true` where it leads only to the page's section. */
  readonly currentMark: 'page' | 'true';
  /** The names of the fields that any item has. */
  readonly fields: ReadonlySet<string>;
  /** How many items there are, on all levels. */
  readonly size: number;
  readonly #keyedPaths: IndexPath[];
  readonly #checkedPaths: IndexPath[];
  #keyed?: MenuNode[];
  /** For each parent of an earlier tree, the counterparts of its children. */
  readonly #pairs = new WeakMap<MenuNode, Map<MenuNode, MenuNode>>();

  constructor(
    readonly items: readonly MenuItem[],
    readonly context: ItemContext,
  ) {
    const { selected, current, match, keyed, checked, fields, size } = scanItems(items, context);
    this.root = new MenuNode(context, { children: items });
    this.more = new MenuNode(context, { text: context.options.moreText }, this.root);
    this.declared = selected && this.at(selected);
    this.current = current && this.at(current);
    this.currentMark = match < PAGE_MATCH ? 'true' : 'page';
    this.fields = fields;
    this.size = size;
    this.#keyedPaths = keyed;
    this.#checkedPaths = checked;
  }

  /** The items that have a shortcut or an access key. */
  get keyed(): MenuNode[] {
    return (this.#keyed ??= this.#keyedPaths.flatMap((path) => this.at(path) ?? []));
  }

  /** The items whose `checked` field is set. */
  get checked(): MenuNode[] {
    return this.#checkedPaths.flatMap((path) => this.at(path) ?? []);
  }

  at(path: IndexPath): MenuNode | undefined {
    return path.reduce<MenuNode | undefined>(
      (node, index) => node?.children.find((child) => child.index === index),
      this.root,
    );
  }

  /**
   * The first item that the path fully matches. A value may hold the separator.
   * With `orStatus`, a path into a branch that has yet to load gives that branch's status row.
   */
  find(path: MenuPath, orStatus: boolean, parent = this.root): MenuNode | undefined {
    const isText = typeof path === 'string';
    for (const node of parent.children) {
      if (node.status) return orStatus ? node : undefined;
      if (!node.isFocusable) continue;
      if (isText ? path === node.value : path.length === 1 && path[0] === node.value) return node;
      const step = node.value + this.context.options.pathSeparator;
      const leadsOn = isText ? path.startsWith(step) : path[0] === node.value;
      const found = leadsOn && this.find(path.slice(isText ? step.length : 1), orStatus, node);
      if (found) return found;
    }
    return undefined;
  }

  /** This tree's counterpart of a node of an earlier one: the same object, else the same value. */
  follow(node: MenuNode | undefined): MenuNode | undefined {
    if (!node || node.context === this.context) return node;
    const { parent } = node;
    if (!parent) return this.root;
    if (node.index < 0) return this.more;
    let pairs = this.#pairs.get(parent);
    if (!pairs) {
      pairs = pairSiblings(parent.children, this.follow(parent)?.children ?? []);
      this.#pairs.set(parent, pairs);
    }
    return pairs.get(node);
  }
}

export const EMPTY_TREE = new MenuTree([], {
  options: DEFAULT_OPTIONS,
  report: () => undefined,
  matchPage: NO_PAGE,
  lazyChildren: () => [],
});

/** The tree of the first items that are not refused as a whole, or else an empty one. */
export function firstGoodTree(
  candidates: (readonly MenuItem[])[],
  context: ItemContext,
  report: Report,
): MenuTree {
  for (const items of candidates) {
    try {
      return new MenuTree(items, context);
    } catch (error) {
      reportThrown(report, 'invalid-item', error);
    }
  }
  return new MenuTree([], context);
}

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
 * Pairs the siblings of one reading with those of a later one: first the objects that have kept their
 * value, then by value, in their order, and then the objects that were renamed. A script that patches
 * the page moves values from one element to the next. No node is paired twice.
 */
export function pairSiblings(before: MenuNode[], after: MenuNode[]): Map<MenuNode, MenuNode> {
  const pairs = new Map<MenuNode, MenuNode>();
  const pairBy = (keyOf: (node: MenuNode) => unknown): void => {
    if (pairs.size === before.length) return;
    const taken = new Set(pairs.values());
    const free = groupBy(after.filter((node) => !taken.has(node)).reverse(), keyOf);
    for (const old of before) {
      const counterpart = pairs.get(old) ?? free.get(keyOf(old))?.pop();
      if (counterpart) pairs.set(old, counterpart);
    }
  };
  const values = new Map(before.map((node) => [node.item, node.value]));
  pairBy((node) => (values.get(node.item) === node.value ? node.item : node));
  pairBy((node) => node.value);
  pairBy((node) => node.item);
  return pairs;
}
