import { describeSubmenu } from '../../model/rows/submenu.js';
import type { MenuState } from '../../model/state/menu-state.js';
import { BranchView, type Opening } from './branch-view.js';
import type { RowViews } from '../rows/row-views.js';
import type { DrawContext } from '../context.js';

/** The views of the open path, from the bar down. */
export class OpenBranches {
  readonly list: BranchView[] = [];
  /** What the top level of a menu with no bar is open for. */
  opening?: Opening;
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
    this.#drawnWith = [context, opening];

    open.forEach((owner, level) => {
      if (outline.tree.follow(list[level]?.owner) !== owner) this.#closeFrom(level);
      if (list[level] && !isAnew) return;
      const submenu = describeSubmenu(outline, owner);
      if (!list[level]?.suits(submenu, context)) this.#closeFrom(level);
      const branch = (list[level] ??= new BranchView(owner, submenu, context, rows));
      branch.owner = owner;
      branch.submenu = submenu;
      branch.draw(context, owner.parent ? undefined : opening);
      const row = rows.get(owner);
      if (row && submenu.isInRow) row.branch = branch.element;
      else if (!branch.element.parentNode) this.placeApart(branch.element);
    });
    this.#closeFrom(open.length);
  }

  /** Shows the pop-outs, once their rows are in the page. */
  show(): void {
    for (const branch of this.list) {
      const row = this.rows.get(branch.owner);
      const [control, toggle] = row?.controls ?? [];
      branch.showAt(
        row ? (row.frame.hitArea ?? toggle?.parentElement ?? control) : this.opening?.anchor,
      );
    }
  }

  #closeFrom(level: number): void {
    for (const { owner, element } of this.list.splice(level)) {
      const row = this.rows.get(this.state.outline.tree.follow(owner));
      if (row) row.branch = undefined;
      element.remove();
    }
  }
}
