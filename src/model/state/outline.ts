import type { MenuNode } from '../items/node.js';
import type { MenuTree } from '../items/tree.js';
import type { PageOptions } from '../options/menu-options.js';
import { disclosure } from '../patterns/disclosure.js';
import { menubar } from '../patterns/menubar.js';
import type { Pattern } from '../patterns/pattern.js';
import { choosePresentation } from '../presentations/choose.js';
import type { Presentation } from '../presentations/presentation.js';

/** How a horizontal bar copes with the room that it has. */
export interface Fit {
  /** How many rows stay in the bar before a "More" item. */
  kept?: number;
  /** The bar is behind a menu button. */
  collapsed?: boolean;
  /** That button is pressed. */
  expanded?: boolean;
}

const PATTERNS = { menubar, disclosure };

/** A row's place among the items of its list, counted from 1. Dividers do not count. */
export interface Position {
  position: number;
  setSize: number;
}

/** Which nodes stand in the bar, which in a pop-out, and what each of them does. */
export class Outline {
  readonly presentation: Presentation;
  readonly pattern: Pattern;
  /** The static levels as one flat list, with the "More" item if there is one. */
  readonly bar: MenuNode[];
  readonly #overflow: MenuNode[];
  readonly #positions = new Map<MenuNode, Position>();

  constructor(
    readonly tree: MenuTree,
    readonly options: PageOptions,
    readonly fit: Fit = {},
  ) {
    this.presentation = choosePresentation(options, fit);
    this.pattern = PATTERNS[options.pattern];
    const flatten = (parent: MenuNode): MenuNode[] =>
      parent.depth + 1 < options.staticDisplayLevels
        ? parent.children.flatMap((node) => [node, ...flatten(node)])
        : [];
    this.bar = fit.collapsed && !fit.expanded ? [] : flatten(tree.root);
    this.#overflow = fit.kept === undefined ? [] : this.bar.splice(fit.kept, Infinity, tree.more);
  }

  /** The same items and options in other room. */
  withFit(fit: Fit): Outline {
    return new Outline(this.tree, this.options, fit);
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

  positionOf(node: MenuNode): Position | undefined {
    if (node.isFocusable && !this.#positions.has(node)) {
      this.stopsOf(this.ownerOf(node)).forEach((stop, index, { length }) => {
        this.#positions.set(stop, { position: index + 1, setSize: length });
      });
    }
    return this.#positions.get(node);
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
