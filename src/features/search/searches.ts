import { holds } from '../../dom/tree.js';
import type { MenuNode } from '../../model/items/node.js';
import type { FeatureMenu } from '../feature.js';
import { MenuSearch } from './menu-search.js';
import { boxesByBranch } from './search-body.js';
import type { SearchBox } from './search-box.js';
import { keepFieldSteady } from './steady-field.js';

/** The search boxes that one menu shows. */
export class Searches {
  readonly ofMenu = new MenuSearch();
  #drawn: SearchBox[] = [];

  constructor(private readonly menu: FeatureMenu) {}

  /** From the bar down. */
  get boxes(): SearchBox[] {
    const inBranches = this.menu.view.branches.map(({ element }) => boxesByBranch.get(element));
    return [this.ofMenu.box, ...inBranches].filter((box) => !!box);
  }

  /** The box whose field or results the target is on. */
  at(target: EventTarget | null): SearchBox | undefined {
    return this.boxes.find(({ element }) => holds(element, target));
  }

  /** The nearest box above an item's row, unless the row is in a pop-out of its own. */
  above(node: MenuNode): SearchBox | undefined {
    const { state, view } = this.menu;
    const [control = null] = view.controlsOf(node);
    const box = this.boxes.findLast(({ items }) => holds(items, control));
    const owner = state.outline.ownerOf(node);
    const floats = !!view.branches.find((branch) => branch.owner === owner)?.anchor;
    return floats && owner !== box?.scope.owner ? undefined : box;
  }

  /** The items of the list that stands under a box's field. */
  stopsUnder(box: SearchBox): MenuNode[] {
    return this.menu.state.outline.stopsOf(box === this.ofMenu.box ? undefined : box.scope.owner);
  }

  draw(): void {
    const { boxes } = this;
    const { state, view } = this.menu;
    for (const box of this.#drawn) if (!boxes.includes(box)) box.list.clear();
    for (const branch of view.branches) {
      const box = boxesByBranch.get(branch.element);
      if (box) keepFieldSteady(branch, !!box.search(state));
    }
    for (const box of boxes) box.draw(state);
    this.#drawn = boxes;
    this.ofMenu.restoreFocus();
  }
}
