import type { Hit, View } from '../../behavior/view.js';
import { closest, holds } from '../../dom/tree.js';
import type { MenuNode } from '../../model/items/node.js';
import { RowDescriber } from '../../model/rows/describe-row.js';
import { describeSubmenu } from '../../model/rows/submenu.js';
import type { MenuState } from '../../model/state/menu-state.js';
import type { Outline } from '../../model/state/outline.js';
import { StaleRows } from '../../model/state/stale-rows.js';
import type { Edits } from '../edits.js';
import type { OriginalScript } from '../originals/original-script.js';
import { withDescendants, type ServedItem, type ServedMenu } from '../read/served-menu.js';
import { servedOf } from '../shown-tree.js';
import type { MenuVisibility } from './menu-visibility.js';
import { runsRightToLeft } from './direction.js';
import { OpenBranch } from './open-branch.js';
import { RowWriter } from './row-writer.js';

/** What an item's template may hold that has its own use for clicks and keys. */
const FIELD = 'a[href],button,input,label,select,textarea';

export interface ViewParts {
  menu: ServedMenu;
  original: OriginalScript;
  visibility: MenuVisibility;
  edits: Edits;
  /** Called when the page hides or shows other items than expected in a branch that has just opened. */
  onVisibilityChanged: () => void;
}

/** The view whose elements are the server's own. It sets their attributes, and shows their branches. */
export class ServedView implements View {
  readonly roots: HTMLElement[];
  readonly branches: OpenBranch[] = [];
  readonly capturesClicks = true;
  readonly hidesToggles = true;
  readonly menuButton = undefined;
  readonly expandedBar = undefined;
  readonly #writer: RowWriter;
  readonly #itemIn = new Map<Element, ServedItem>();
  readonly #nodes = new Map<ServedItem, MenuNode>();
  #outline?: Outline;
  readonly #staleRows = new StaleRows();

  constructor(private readonly parts: ViewParts) {
    const { menu, original, edits } = parts;
    this.roots = [menu.root, ...menu.outsidePanels];
    this.#writer = new RowWriter(menu.root, original, edits);
    for (const item of withDescendants(menu.items)) this.#itemIn.set(item.cell, item);
  }

  controlsOf(node: MenuNode | undefined): HTMLElement[] {
    if (!node) return [];
    const item = servedOf(node.item);
    const toggle = this.#writer.toggleOf(item);
    return toggle ? [item.control, toggle] : [item.control];
  }

  nodeAt(target: EventTarget | null): MenuNode | undefined {
    const item = this.#itemAt(target);
    // A pop-out's padding is no part of its parent's row, though it is within the parent's cell.
    return item && !holds(item.branch, target) ? this.#nodes.get(item) : undefined;
  }

  hitAt(target: EventTarget | null): Hit | undefined {
    const item = this.#itemAt(target);
    if (!item) return undefined;
    const field = closest(target, FIELD);
    const isOwn = field === item.control || field === this.#writer.toggleOf(item);
    if (field && !isOwn && item.cell.contains(field)) return undefined;
    // The site's own handler opens its accordion, so it has to get the click.
    const isAccordion = this.parts.visibility.kindOf(item) === 'accordion';
    if (isAccordion && !holds(this.#writer.toggleOf(item), target)) return undefined;
    if (holds(item.control, target)) return 'control';
    // A click beside the link, as on a Table's arrow, can only open a branch.
    return this.parts.visibility.opens(item) ? 'opener' : undefined;
  }

  /** A click on a field of a template never reaches the controllers, as `hitAt` leaves it out. */
  innerControlAt(): undefined {
    return undefined;
  }

  soleControlOf(): undefined {
    return undefined;
  }

  closeModal(): void {
    // A served menu is never modal.
  }

  isOnMenu(target: EventTarget | null): boolean {
    const { bar } = this.parts.menu;
    return holds(bar, target) || this.branches.some(({ element }) => holds(element, target));
  }

  isRtl(): boolean {
    return runsRightToLeft(this.parts.menu);
  }

  draw(state: MenuState): void {
    const isNewOutline = state.outline !== this.#outline;
    if (isNewOutline) this.#index(state.outline);
    const toggled = this.#closeBranches(state.open);
    toggled.push(...state.open.slice(this.branches.length));

    // Outside a menubar, a row is a tab stop only while it shows.
    const rowsToggled = state.outline.pattern.isComposite
      ? []
      : toggled.flatMap((node) => node.children);
    const stale = this.#staleRows.take(state);
    this.#writeRows(
      state,
      isNewOutline ? this.#nodes.values() : new Set([...stale, ...rowsToggled]),
    );
    if (isNewOutline) this.#writeLeftOut(state.outline);
    for (const owner of state.open.slice(this.branches.length)) this.#openBranch(owner);
  }

  closeAll(): void {
    this.#closeBranches([]);
  }

  #itemAt(target: EventTarget | null): ServedItem | undefined {
    let element: Element | null | undefined = closest(target, '*');
    while (element && !this.#itemIn.has(element)) element = element.parentElement;
    return element ? this.#itemIn.get(element) : undefined;
  }

  #index(outline: Outline): void {
    const add = (node: MenuNode): void => {
      this.#nodes.set(servedOf(node.item), node);
      node.children.forEach(add);
    };
    this.#outline = outline;
    this.#nodes.clear();
    outline.bar.forEach(add);
  }

  /** Closes those that are not on the open path, and gives their owners. */
  #closeBranches(open: readonly MenuNode[]): MenuNode[] {
    const kept = this.branches.filter((branch, depth) => branch.item === open[depth]?.item.data);
    const closed = this.branches.splice(kept.length).reverse();
    for (const branch of closed) branch.close();
    for (const branch of kept) branch.owner = this.#nodes.get(branch.item) ?? branch.owner;
    return closed.map(({ owner }) => owner);
  }

  #openBranch(owner: MenuNode): void {
    const { original, visibility, onVisibilityChanged } = this.parts;
    const item = servedOf(owner.item);
    if (!item.branch) return;
    const branch = new OpenBranch(owner, item, item.branch);
    this.branches.push(branch);
    branch.open(original);
    if (visibility.measure(item.children, () => false)) onVisibilityChanged();
  }

  #writeRows(state: MenuState, nodes: Iterable<MenuNode>): void {
    const { outline, open, hovered, focused } = state;
    const describer = new RowDescriber(state);
    for (const node of nodes) {
      const item = servedOf(node.item);
      const row = describer.describe(node);
      const owner = outline.ownerOf(node);
      this.#writer.writeRow(item, row, !owner || open.includes(owner));
      const isPointedAt = node === hovered || (node === focused && state.isFocusShown);
      const isMarked = this.parts.original.highlightsParents || isPointedAt;
      this.#writer.highlight(item, row.isHighlighted && isMarked);
      if (row.opens && item.branch) {
        const isAccordion = this.parts.visibility.kindOf(item) === 'accordion';
        const submenu = describeSubmenu(outline, node);
        this.#writer.writeBranch(item, item.branch, submenu, { isOpen: row.isOpen, isAccordion });
      }
    }
  }

  /** Hidden items and branches that always show are not in the outline, and must lose their old states. */
  #writeLeftOut({ pattern }: Outline): void {
    for (const item of this.#itemIn.values()) {
      if (!this.#nodes.has(item)) this.#writer.removeTabStop(item);
      if (item.branch && !this.parts.visibility.opens(item)) {
        this.#writer.writeAlwaysShownBranch(item.branch, pattern.roles.cell);
      }
    }
  }
}
