import type { MenuItem } from '../items/item.js';
import type { MenuNode } from '../items/node.js';
import type { MenuTree } from '../items/tree.js';

/** True when the page has just given an item's field, which then overrides the user's choice. */
export type IsRestated = (item: MenuItem, field: 'selected' | 'checked') => boolean;

/** The radio items that exclude one another: a named group, or a run between dividers. */
function radioSetOf(radio: MenuNode): MenuNode[] {
  const sets = new Map<MenuNode, string | number>();
  let run = 0;
  for (const node of radio.parent?.children ?? []) {
    if (!node.isFocusable) run++;
    if (node.fields.type === 'radio') sets.set(node, node.fields.group || run);
  }
  return [...sets.keys()].filter((node) => sets.get(node) === sets.get(radio));
}

/** The selected item and the checked ones, which outlast the trees that they were chosen in. */
export class Selection {
  /** What the user or the page chose, as against the link to the current page. */
  chosen?: MenuNode;
  /** Looks for a selection whose item has not arrived yet. */
  wanted?: (tree: MenuTree) => MenuNode | undefined;
  /** The states that the user set. */
  readonly checks = new Map<MenuNode, boolean>();
  #tree?: MenuTree;

  get node(): MenuNode | undefined {
    return this.chosen ?? this.#tree?.current;
  }

  choose(node: MenuNode | undefined): void {
    const counterpart = this.#tree?.follow(node);
    this.chosen = counterpart?.isSelectable && counterpart.isWithinLevels ? counterpart : undefined;
    this.wanted = undefined;
  }

  /** Selects what `find` gives, now or as soon as it gives anything. */
  want(find: Selection['wanted']): void {
    this.choose(this.#tree && find?.(this.#tree));
    if (!this.chosen) this.wanted = find;
  }

  isChecked(node: MenuNode): boolean {
    return !!(this.checks.get(node) ?? node.fields.checked);
  }

  check(node: MenuNode, checked: boolean): void {
    const counterpart = this.#tree?.follow(node);
    if (!counterpart) return;
    for (const rival of checked ? radioSetOf(counterpart) : []) this.checks.set(rival, false);
    this.checks.set(counterpart, checked);
  }

  /** Goes back to what the items' own fields say. */
  reset(): void {
    this.checks.clear();
    this.choose(this.#tree?.declared);
  }

  /** The selection as a new tree has it. Its fields override the user's choices if restated or changed. */
  carriedTo(tree: MenuTree, isRestated: IsRestated): Selection {
    if (tree === this.#tree) return this;
    const overrides = (old: MenuNode, field: 'selected' | 'checked'): boolean => {
      const node = tree.follow(old);
      const value = node?.fields[field];
      return node && isRestated(node.item, field)
        ? value !== undefined
        : value !== old.fields[field];
    };
    const { chosen, wanted, checks } = this;
    const { declared } = tree;
    const isNewlyDeclared =
      declared &&
      (isRestated(declared.item, 'selected') || tree.follow(this.#tree?.declared) !== declared);
    const next = new Selection();
    next.#tree = tree;

    if (wanted) next.want(wanted);
    else if (isNewlyDeclared) next.choose(declared);
    else next.choose(chosen && overrides(chosen, 'selected') ? undefined : chosen);

    for (const [old, checked] of checks) {
      const node = tree.follow(old);
      if (node && !overrides(old, 'checked')) next.checks.set(node, checked);
    }
    const wereChecked = new Set(this.#tree?.checked.map((old) => tree.follow(old)));
    next.#keepOneInEachSet(
      tree,
      (node) => isRestated(node.item, 'checked') || !wereChecked.has(node),
    );
    return next;
  }

  /** Of the checked radios of a set, one that the page has just checked wins, and else the user's. */
  #keepOneInEachSet(tree: MenuTree, isNew: (node: MenuNode) => boolean): void {
    const declared = tree.checked.filter((node) => node.check === 'radio');
    const byUser = [...this.checks.keys()].filter((node) => node.check === 'radio');
    const claims = [...declared, ...byUser, ...declared.filter(isNew)];
    for (const winner of claims.toReversed()) {
      const rivals = this.isChecked(winner) ? radioSetOf(winner) : [];
      for (const rival of rivals) {
        if (rival !== winner && this.isChecked(rival)) this.checks.set(rival, false);
      }
    }
  }
}
