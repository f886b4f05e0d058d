import type { MenuNode } from '../items/node.js';
import type { MenuTree } from '../items/tree.js';
import type { PageOptions } from '../options/menu-options.js';
import { disclosure } from '../patterns/disclosure.js';
import { menubar } from '../patterns/menubar.js';
import type { Pattern } from '../patterns/pattern.js';
import { chooseBar } from '../presentations/bar.js';
import type { Presentation } from '../presentations/presentation.js';

/** How a bar copes with the room that it has. */
export interface Fit {
  /** How many rows stay in the bar before a "More" item. */
  kept?: number;
  /** The bar is behind a menu button. */
  collapsed?: boolean;
  /** That button is pressed. */
  expanded?: boolean;
}

/** A row's place among the items of its list, counted from 1. Dividers do not count. */
export interface Position {
  position: number;
  setSize: number;
}

export type ChoosePresentation = (options: PageOptions, fit: Fit) => Presentation;

const PATTERNS = { menubar, disclosure };

/** Which nodes stand in the bar, which in a pop-out, and what each of them does. */
export class Outline {
  readonly presentation: Presentation;
  readonly pattern: Pattern;
  /** The static levels as one flat list, with the "More" item if there is one. */
  readonly bar: MenuNode[];
  /** The owner of the static rows that the bar does not hold: "More", or with no bar, the root. */
  readonly #hiddenRowsOwner: MenuNode;
  readonly #displaced: Set<MenuNode>;
  readonly #positions = new Map<MenuNode, Position>();

  constructor(
    readonly tree: MenuTree,
    readonly options: PageOptions,
    readonly fit: Fit = {},
    private readonly choose: ChoosePresentation = chooseBar,
  ) {
    this.presentation = choose(options, fit);
    this.pattern = PATTERNS[options.pattern];
    const flatten = (parent: MenuNode): MenuNode[] =>
      parent.depth + 1 < options.staticDisplayLevels
        ? parent.children.flatMap((node) => [node, ...flatten(node)])
        : [];
    const rows = fit.collapsed && !fit.expanded ? [] : flatten(tree.root);
    const hasBar = this.presentation.holder !== 'pop-out';
    const kept = hasBar ? fit.kept : 0;
    this.#hiddenRowsOwner = hasBar ? tree.more : tree.root;
    this.#displaced = new Set(kept === undefined ? [] : rows.splice(kept));
    this.bar = hasBar && kept !== undefined ? [...rows, tree.more] : rows;
  }

  /** The outline of the same items and options, for a bar that has more or less room. */
  withFit(fit: Fit): Outline {
    return new Outline(this.tree, this.options, fit, this.choose);
  }

  /** The node in whose pop-out this one stands. Undefined in the bar. */
  ownerOf(node: MenuNode): MenuNode | undefined {
    const { parent } = node;
    if (parent && node.depth >= this.options.staticDisplayLevels) {
      return this.isTitle(parent) ? parent.parent : parent;
    }
    return this.#displaced.has(node) ? this.#hiddenRowsOwner : undefined;
  }

  /** The node's owners from the bar down, and then the node. */
  pathTo(node: MenuNode | undefined): MenuNode[] {
    return node ? [...this.pathTo(this.ownerOf(node)), node] : [];
  }

  /** What a node's pop-out holds, or without a node, the bar. */
  rowsOf(owner?: MenuNode): MenuNode[] {
    if (!owner) return this.bar;
    if (owner === this.#hiddenRowsOwner) return [...this.#displaced];
    if (owner.fields.panel) return [];
    if (!owner.fields.columns) return owner.children;
    return owner.children.flatMap((node) => (this.isTitle(node) ? [node, ...node.children] : node));
  }

  /** The rows that take focus. */
  stopsOf(owner?: MenuNode): MenuNode[] {
    return this.rowsOf(owner).filter((node) => this.takesFocus(node));
  }

  /** True for a child of a mega panel that heads a group: its children show beneath it. */
  isTitle(node: MenuNode): boolean {
    const { parent } = node;
    return (
      !!parent?.fields.columns &&
      node.isFocusable &&
      !node.fields.panel &&
      this.#mayBranch(node) &&
      node.hasChildren &&
      this.hasPopOut(parent)
    );
  }

  /** False for separators, headings, and the titles of groups that are no links. */
  takesFocus(node: MenuNode): boolean {
    return node.isFocusable && (!!node.url || !this.isTitle(node));
  }

  positionOf(node: MenuNode): Position | undefined {
    if (!this.#positions.has(node) && this.takesFocus(node)) {
      this.stopsOf(this.ownerOf(node)).forEach((stop, index, { length }) => {
        this.#positions.set(stop, { position: index + 1, setSize: length });
      });
    }
    return this.#positions.get(node);
  }

  /** Counted from 1. Rows that moved into "More" are one level deeper. */
  levelOf(node: MenuNode): number {
    const isStatic = node.depth < this.options.staticDisplayLevels;
    const above = isStatic ? this.ownerOf(node) : node.parent;
    return above ? this.levelOf(above) + 1 : node.depth + 1;
  }

  isDisabled(node: MenuNode): boolean {
    return node.disabled || this.options.disabled;
  }

  hasPopOut(node: MenuNode): boolean {
    if (this.isDisabled(node) || !node.isFocusable) return false;
    if (node === this.#hiddenRowsOwner) return node === this.tree.more || node.hasChildren;
    return (
      this.#mayBranch(node) && (!!node.fields.panel || node.hasChildren) && !this.isTitle(node)
    );
  }

  /** True when a click follows, selects or checks the item. */
  acts(node: MenuNode): boolean {
    if (this.isDisabled(node) || !node.isSelectable || !this.takesFocus(node)) return false;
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
  canShow(node: MenuNode): boolean {
    const owner = this.ownerOf(node);
    if (owner) return !owner.fields.panel && this.hasPopOut(owner) && this.canShow(owner);
    return node.parent ? this.bar.includes(node) : node === this.#hiddenRowsOwner;
  }

  /** True from the last static level down to the last but one that shows. */
  #mayBranch({ depth }: MenuNode): boolean {
    const beyondStatic = depth + 1 - this.options.staticDisplayLevels;
    return beyondStatic >= 0 && beyondStatic < this.options.maximumDynamicDisplayLevels;
  }
}
