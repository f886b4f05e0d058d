import { surveyItems, type ItemContext, type Place } from './survey.js';
import { pairSiblings } from './counterparts.js';
import type { MenuItem } from './item.js';
import { DEFAULT_OPTIONS } from '../options/options.js';
import { NO_PAGE } from './current-page.js';
import { MenuNode } from './node.js';

/** The values from the top level down to an item: an array, or joined by `pathSeparator`. */
export type MenuPath = string | readonly string[];

/** One reading of the items. A change to them, to an `ItemOptions` or to the page makes a new tree. */
export class MenuTree {
  readonly root: MenuNode;
  /** The stand-in parent of the items that do not fit the bar. */
  readonly more: MenuNode;
  /** The item whose `selected` field is set. */
  readonly declared?: MenuNode;
  /** The link to the current page. */
  readonly current?: MenuNode;
  readonly #keyedPlaces: Place[];
  readonly #checkedPlaces: Place[];
  #keyed?: MenuNode[];
  /** For each parent of an earlier tree, the counterparts of its children. */
  readonly #pairs = new WeakMap<MenuNode, Map<MenuNode, MenuNode>>();

  constructor(
    readonly items: readonly MenuItem[],
    readonly context: ItemContext,
  ) {
    const { selected, current, keyed, checked } = surveyItems(items, context);
    this.root = new MenuNode(context, { children: items });
    this.more = new MenuNode(context, { text: context.options.moreText }, this.root);
    this.declared = selected && this.at(selected);
    this.current = current && this.at(current);
    this.#keyedPlaces = keyed;
    this.#checkedPlaces = checked;
  }

  /** The items that have a shortcut or an access key. */
  get keyed(): MenuNode[] {
    return (this.#keyed ??= this.#keyedPlaces.flatMap((place) => this.at(place) ?? []));
  }

  /** The items whose `checked` field is set. */
  get checked(): MenuNode[] {
    return this.#checkedPlaces.flatMap((place) => this.at(place) ?? []);
  }

  at(place: Place): MenuNode | undefined {
    return place.reduce<MenuNode | undefined>(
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
