import type { PageOptions } from '../options/menu-options.js';
import type { MenuNode } from '../items/node.js';
import type { MenuTree } from '../items/tree.js';

/** How a horizontal bar copes with the room that it has. */
export interface Fit {
  /** How many rows stay in the bar before a "More" item. */
  kept?: number;
  /** The bar is behind a menu button. */
  collapsed?: boolean;
  /** That button is pressed. */
  expanded?: boolean;
}

/** Which nodes stand in the bar, which in a pop-out, and what each of them does. */
export class Outline {
  readonly options: PageOptions;
  /** The static levels as one flat list, with the "More" item if there is one. */
  readonly bar: MenuNode[];
  readonly isInline: boolean;
  readonly isHorizontal: boolean;
  readonly isMenubar: boolean;
  readonly #overflow: MenuNode[];

  constructor(
    readonly tree: MenuTree,
    readonly fit: Fit,
  ) {
    const options = (this.options = tree.context.options);
    const flatten = (parent: MenuNode): MenuNode[] =>
      parent.depth + 1 < options.staticDisplayLevels
        ? parent.children.flatMap((node) => [node, ...flatten(node)])
        : [];
    this.bar = fit.collapsed && !fit.expanded ? [] : flatten(tree.root);
    this.#overflow = fit.kept === undefined ? [] : this.bar.splice(fit.kept, Infinity, tree.more);
    this.isInline = !!fit.collapsed || options.submenuLayout === 'inline';
    this.isHorizontal = !this.isInline && options.orientation === 'horizontal';
    this.isMenubar = options.pattern === 'menubar';
  }

  /** The node in whose pop-out this one stands. Undefined in the bar. */
  ownerOf(node: MenuNode): MenuNode | undefined {
    if (node.depth >= this.options.staticDisplayLevels) return node.parent;
    return this.#overflow.includes(node) ? this.tree.more : undefined;
  }

  /** The node's owners from the bar down, and then the node. */
  pathTo(node: MenuNode | undefined): MenuNode[] {
    return node ? [...this.pathTo(this.ownerOf(node)), node] : [];
  }

  /** What a node's pop-out holds, or without a node, the bar. */
  rowsOf(owner?: MenuNode): MenuNode[] {
    if (!owner) return this.bar;
    return owner === this.tree.more ? this.#overflow : owner.children;
  }

  /** The rows that take focus. */
  stopsOf(owner?: MenuNode): MenuNode[] {
    return this.rowsOf(owner).filter((node) => node.isFocusable);
  }

  /** Counted from 1. Rows that moved into "More" are one level deeper. */
  levelOf(node: MenuNode): number {
    const owner = this.ownerOf(node);
    return owner ? this.levelOf(owner) + 1 : node.depth + 1;
  }

  isDisabled(node: MenuNode): boolean {
    return node.disabled || this.options.disabled;
  }

  hasPopOut(node: MenuNode): boolean {
    if (this.isDisabled(node) || !node.isFocusable) return false;
    const beyondStatic = node.depth + 1 - this.options.staticDisplayLevels;
    return (
      node === this.tree.more ||
      (beyondStatic >= 0 &&
        beyondStatic < this.options.maximumDynamicDisplayLevels &&
        node.hasChildren)
    );
  }

  /** True when a click follows, selects or checks the item. */
  acts(node: MenuNode): boolean {
    if (this.isDisabled(node) || !node.isSelectable) return false;
    return !this.hasPopOut(node) || !!(node.url || node.fields.selectable);
  }

  /** True when `target` is among the node's descendants, or moved into it for lack of room. */
  leadsTo(node: MenuNode, target: MenuNode | undefined): boolean {
    const parent = target?.parent;
    return (
      !!parent && (parent === node || this.ownerOf(target) === node || this.leadsTo(node, parent))
    );
  }

  /** The item's own access key. The menu's goes to the first item that acts. */
  accessKeyOf(node: MenuNode): string | undefined {
    const { menuAccessKey } = this.options;
    const first = menuAccessKey && (this.bar.find((row) => this.acts(row)) ?? this.stopsOf()[0]);
    const key = node.fields.accessKey || (node === first ? menuAccessKey : undefined);
    return this.isDisabled(node) ? undefined : key;
  }

  /** True when the node shows once its owners are open. */
  reaches(node: MenuNode): boolean {
    const owner = this.ownerOf(node);
    return owner ? this.hasPopOut(owner) && this.reaches(owner) : this.bar.includes(node);
  }
}
