import { Edits } from '../edits.js';
import type { OriginalScript } from '../originals/original-script.js';
import type { ServedItem, ServedMenu } from '../read/served-menu.js';
import { simulateHover } from './hover-rules.js';

/**
 * What the page does with an item's children. An `accordion` is a list in the page's flow that the
 * site's own click handler opens.
 */
export type BranchKind = 'popout' | 'accordion' | 'always-shown' | 'never-shown';

/** A branch that does not show at present. */
interface ClosedBranch {
  item: ServedItem;
  branch: HTMLElement;
  inFlow: boolean;
}

const IN_FLOW = /static|relative|sticky/;
/** No open branch is this far from its item, but a list that is hidden off screen is. */
const OFF_SCREEN_PX = 2000;

/** True when the branch can be seen wherever its item can. */
export function isShowing(branch: HTMLElement, cell: Element): boolean {
  const style = getComputedStyle(branch);
  const { display, visibility, opacity, overflow, position } = style;
  if (display === 'none' || opacity === '0') return false;
  if (visibility !== getComputedStyle(cell).visibility) return false;
  const [box, near] = [branch.getBoundingClientRect(), cell.getBoundingClientRect()];
  const isFlat = box.width < 2 || box.height < 2;
  // A list of floats has no height either, but they overflow it.
  if (IN_FLOW.test(position)) return !isFlat || overflow === 'visible';
  const isOffScreen = Math.hypot(box.x - near.x, box.y - near.y) > OFF_SCREEN_PX;
  const isClipped = /^rect\([01]px, [01]px/.test(style.getPropertyValue('clip'));
  return visibility === 'visible' && !isFlat && !isOffScreen && !isClipped;
}

export function isInFlow(branch: Element): boolean {
  return IN_FLOW.test(getComputedStyle(branch).position);
}

function isDisplayed(branch: Element): boolean {
  return getComputedStyle(branch).display !== 'none';
}

function hasOpened({ item, branch, inFlow }: ClosedBranch): boolean {
  return inFlow && isInFlow(branch) ? isShowing(branch, item.cell) : isDisplayed(branch);
}

/** The kind of a branch that neither the original script nor a `:hover` rule has opened. */
function kindOfUnopened({ item, branch, inFlow }: ClosedBranch): BranchKind {
  if (inFlow) return isDisplayed(branch) ? 'accordion' : 'never-shown';
  // The site's own script may open it, or a stylesheet that cannot be read.
  return item.popsOut && branch.style.display !== 'block' ? 'popout' : 'never-shown';
}

/** Which items and branches the site's stylesheets show, which can differ from what the server meant. */
export class MenuVisibility {
  readonly #hidden = new Set<ServedItem>();
  readonly #kinds = new Map<ServedItem, BranchKind>();
  #hasChanged = false;

  constructor(
    private readonly menu: ServedMenu,
    private readonly original: OriginalScript,
  ) {}

  isHidden(item: ServedItem): boolean {
    return this.#hidden.has(item);
  }

  kindOf(item: ServedItem): BranchKind {
    return this.#kinds.get(item) ?? (item.popsOut ? 'popout' : 'always-shown');
  }

  /** True when the item's children show only on demand. */
  opens(item: ServedItem): boolean {
    const kind = this.kindOf(item);
    return kind === 'popout' || kind === 'accordion';
  }

  /** True when the menu has accordions and no pop-outs. */
  get isAccordion(): boolean {
    const kinds = new Set(this.#kinds.values());
    return kinds.has('accordion') && !kinds.has('popout');
  }

  /** Measures a visible list, and the branches in it that always show. True if anything changed. */
  measure(items: ServedItem[], isOpen: (item: ServedItem) => boolean): boolean {
    const { root, bar } = this.menu;
    if (!bar.checkVisibility()) return false;
    this.#hasChanged = false;
    root.toggleAttribute('data-asp-measuring', true);
    try {
      const closed: ClosedBranch[] = [];
      this.#measureItems(items, isOpen, closed);
      this.#tryToOpen(closed);
    } finally {
      root.removeAttribute('data-asp-measuring');
    }
    return this.#hasChanged;
  }

  #measureItems(
    items: ServedItem[],
    isOpen: (item: ServedItem) => boolean,
    closed: ClosedBranch[],
  ): void {
    for (const item of items) {
      const { control, branch, cell } = item;
      this.#setHidden(item, !control.checkVisibility());
      if (branch && this.original.hasStyledBranches && !isOpen(item)) {
        const inFlow = isInFlow(branch);
        if (isShowing(branch, cell)) {
          // A floating branch of a hovered item may be a pop-out that a :hover rule has opened.
          if (inFlow || !cell.matches('li:hover,li:focus-within'))
            this.#setKind(item, 'always-shown');
        } else if (inFlow || !isDisplayed(branch)) {
          closed.push({ item, branch, inFlow });
          continue;
        } else this.#setKind(item, 'popout');
      }
      if (this.kindOf(item) === 'always-shown') this.#measureItems(item.children, isOpen, closed);
    }
  }

  /** Opens them all at once, so that the browser computes styles only once. */
  #tryToOpen(closed: ClosedBranch[]): void {
    const edits = new Edits();
    try {
      for (const { item, branch, inFlow } of closed) {
        // Only `display` is read of a pop-out, so its rows need no styles.
        if (!inFlow) edits.style(branch, { 'content-visibility': 'hidden' });
        this.original.show(item, branch, edits);
      }
      const unopened = closed.filter((each) => !hasOpened(each));
      simulateHover(
        unopened.map(({ item }) => item.cell),
        edits,
      );
      for (const each of closed) {
        this.#setKind(each.item, hasOpened(each) ? 'popout' : kindOfUnopened(each));
      }
    } finally {
      edits.undo();
    }
  }

  #setKind(item: ServedItem, kind: BranchKind): void {
    this.#hasChanged ||= kind !== this.kindOf(item);
    this.#kinds.set(item, kind);
  }

  #setHidden(item: ServedItem, isHidden: boolean): void {
    this.#hasChanged ||= isHidden !== this.isHidden(item);
    if (isHidden) this.#hidden.add(item);
    else this.#hidden.delete(item);
  }
}
