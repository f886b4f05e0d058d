import { Edits } from '../edits.js';
import type { Original } from '../originals/original.js';
import type { ServedItem, ServedMenu } from '../read/served-menu.js';
import { hoverRulesOf, simulateHover } from './hover-rules.js';

/** A branch opens on demand, always shows, or is kept from showing at all. */
export type BranchKind = 'opens' | 'stands' | 'sealed';

const IN_FLOW = /static|relative|sticky/;
/** No menu is this far from its item, but a list that is parked off screen is. */
const OFF_SCREEN_PX = 2000;

/** True when the branch can be seen wherever its item can. */
export function isShowing(branch: HTMLElement, cell: Element): boolean {
  const style = getComputedStyle(branch);
  const { display, visibility, opacity, overflow, position } = style;
  if (display === 'none' || opacity === '0') return false;
  if (visibility !== getComputedStyle(cell).visibility) return false;
  const [box, near] = [branch.getBoundingClientRect(), cell.getBoundingClientRect()];
  const isFlat = box.width < 2 || box.height < 2;
  if (IN_FLOW.test(position)) return !isFlat || overflow === 'visible';
  const isOffScreen = Math.hypot(box.x - near.x, box.y - near.y) > OFF_SCREEN_PX;
  const isClipped = /^rect\([01]px, [01]px/.test(style.getPropertyValue('clip'));
  return visibility === 'visible' && !isFlat && !isOffScreen && !isClipped;
}

export function isInFlow(branch: Element): boolean {
  return IN_FLOW.test(getComputedStyle(branch).position);
}

/** What the site's stylesheets make of the items, which can differ from what the server meant. */
export class BranchSurvey {
  readonly #hidden = new Set<ServedItem>();
  readonly #kinds = new Map<ServedItem, BranchKind>();
  #hasChanged = false;

  constructor(
    private readonly menu: ServedMenu,
    private readonly original: Original,
  ) {}

  isHidden(item: ServedItem): boolean {
    return this.#hidden.has(item);
  }

  kindOf(item: ServedItem): BranchKind {
    return this.#kinds.get(item) ?? (item.popsOut ? 'opens' : 'stands');
  }

  /** Looks at the items of a list that shows, and at those that stand with them. True on a change. */
  look(items: ServedItem[], isOpen: (item: ServedItem) => boolean): boolean {
    const { root, bar } = this.menu;
    if (!bar.checkVisibility()) return false;
    this.#hasChanged = false;
    root.toggleAttribute('data-asp-surveying', true);
    try {
      const undisplayed: ServedItem[] = [];
      this.#lookAt(items, isOpen, undisplayed);
      if (undisplayed.length) this.#tryToShow(undisplayed);
    } finally {
      root.removeAttribute('data-asp-surveying');
    }
    return this.#hasChanged;
  }

  #lookAt(
    items: ServedItem[],
    isOpen: (item: ServedItem) => boolean,
    undisplayed: ServedItem[],
  ): void {
    for (const item of items) {
      const { control, branch, cell } = item;
      this.#noteHidden(item, !control.checkVisibility());
      if (branch && this.original.hasStyledBranches && !isOpen(item)) {
        // What shows over the page while its item is hovered may show for that reason alone.
        const isTelling = isInFlow(branch) || !cell.matches('li:hover,li:focus-within');
        if (isShowing(branch, cell)) {
          if (isTelling) this.#note(item, 'stands');
        } else if (getComputedStyle(branch).display === 'none') {
          undisplayed.push(item);
          continue;
        } else this.#note(item, 'opens');
      }
      if (this.kindOf(item) === 'stands') this.#lookAt(item.children, isOpen, undisplayed);
    }
  }

  /** Shows them all at once, as each separate try would have styles computed again. */
  #tryToShow(items: ServedItem[]): void {
    const edits = new Edits();
    const isDisplayed = ({ branch }: ServedItem): boolean =>
      !!branch && getComputedStyle(branch).display !== 'none';
    try {
      for (const item of items) {
        if (!item.branch) continue;
        // Only the branch itself is asked about, so its rows need no styles.
        edits.style(item.branch, { 'content-visibility': 'hidden' });
        this.original.show(item, item.branch, edits);
      }
      const stubborn = items.filter((item) => !isDisplayed(item));
      const rules = stubborn.length ? hoverRulesOf(this.menu.root.ownerDocument) : [];
      for (const { branch } of stubborn) if (branch) simulateHover(branch, rules, edits);
      for (const item of items) {
        this.#note(item, isDisplayed(item) || this.#waitsForScript(item) ? 'opens' : 'sealed');
      }
    } finally {
      edits.undo();
    }
  }

  /** True for a pop-out that the site's own script opens, or a stylesheet that cannot be read. */
  #waitsForScript({ popsOut, branch }: ServedItem): boolean {
    return popsOut && !!branch && !isInFlow(branch) && branch.style.display !== 'block';
  }

  #note(item: ServedItem, kind: BranchKind): void {
    this.#hasChanged ||= kind !== this.kindOf(item);
    this.#kinds.set(item, kind);
  }

  #noteHidden(item: ServedItem, isHidden: boolean): void {
    this.#hasChanged ||= isHidden !== this.isHidden(item);
    if (isHidden) this.#hidden.add(item);
    else this.#hidden.delete(item);
  }
}
