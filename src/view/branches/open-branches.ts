import { hasLayout } from '../../dom/simulated-dom.js';
import type { MenuNode } from '../../model/items/node.js';
import { describeSubmenu } from '../../model/rows/submenu.js';
import type { MenuState } from '../../model/state/menu-state.js';
import { BranchView, type Opening } from './branch-view.js';
import type { RowViews } from '../rows/row-views.js';
import type { DrawContext } from '../context.js';
import { motion } from '../motion/on-demand.js';

let prefetch: Promise<void> | undefined;

/** The views of the open path, from the bar down. */
export class OpenBranches {
  readonly list: BranchView[] = [];
  /** What the top level of a menu with no bar is open for. */
  opening?: Opening;
  /** The closed branches that are still in the page, for as long as CSS animates them. */
  readonly #leaving = new Set<BranchView>();
  #drawnWith?: [DrawContext, Opening | undefined];

  constructor(
    private readonly state: MenuState,
    private readonly rows: RowViews,
    /** Puts a branch that lies in no row in the page. */
    private readonly placeApart: (branch: HTMLElement) => void,
  ) {}

  /** Hands each branch to its row, which puts it in the page when it is next drawn. */
  draw(context: DrawContext): void {
    const { list, rows, opening } = this;
    const { outline, open } = this.state;
    const isAnew = context !== this.#drawnWith?.[0] || opening !== this.#drawnWith[1];
    const keepsShape = outline.presentation === this.#drawnWith?.[0].outline.presentation;
    this.#drawnWith = [context, opening];
    if (!keepsShape) for (const branch of this.#leaving) this.#remove(branch);

    open.forEach((owner, level) => {
      if (outline.tree.follow(list[level]?.owner) !== owner) this.#closeFrom(level, keepsShape);
      if (list[level] && !isAnew) return;
      const submenu = describeSubmenu(outline, owner);
      const known = list[level] ?? this.#takeBack(owner);
      if (known) list[level] = known;
      if (!known?.suits(submenu, context)) this.#closeFrom(level, false);
      const branch = (list[level] ??= new BranchView(owner, submenu, context, rows));
      branch.owner = owner;
      branch.submenu = submenu;
      branch.draw(context, owner.parent ? undefined : opening);
      const row = rows.get(owner);
      if (row && submenu.isInRow) row.branch = branch.element;
      else if (!branch.element.parentNode) this.placeApart(branch.element);
    });
    this.#closeFrom(open.length, keepsShape);
  }

  /** Shows the pop-outs, once their rows are in the page. */
  show(): void {
    if (hasLayout) prefetch ??= motion.load();
    for (const branch of this.list) {
      const row = this.rows.get(branch.owner);
      const [control, toggle] = row?.controls ?? [];
      branch.showAt(
        row ? (row.frame.hitArea ?? toggle?.parentElement ?? control) : this.opening?.anchor,
      );
    }
  }

  #takeBack(owner: MenuNode): BranchView | undefined {
    const { tree } = this.state.outline;
    const branch = [...this.#leaving].find((each) => tree.follow(each.owner) === owner);
    if (branch) this.#leaving.delete(branch);
    return branch;
  }

  #closeFrom(level: number, mayAnimate: boolean): void {
    for (const branch of this.list.splice(level)) {
      const removeLater = (): void => {
        this.#remove(branch);
        this.rows.disconnectRemovedTemplates();
      };
      const stays = mayAnimate && motion.module?.leave(branch.element, removeLater);
      if (stays) this.#leaving.add(branch);
      else this.#remove(branch);
    }
  }

  #remove(branch: BranchView): void {
    const { owner, element } = branch;
    const row = this.rows.get(this.state.outline.tree.follow(owner));
    if (row?.branch === element) row.branch = undefined;
    element.remove();
    this.#leaving.delete(branch);
  }
}
