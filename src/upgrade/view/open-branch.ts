import type { Branch } from '../../behavior/view.js';
import type { MenuNode } from '../../model/items/node.js';
import type { Point } from '../../model/geometry.js';
import { Edits } from '../edits.js';
import type { OriginalScript } from '../originals/original-script.js';
import type { ServedItem } from '../read/served-menu.js';
import { scrollersOf } from '../read/table.js';
import { isInFlow, isShowing } from './menu-visibility.js';
import { simulateHover } from './hover-rules.js';
import { computedStyles, showInTopLayer } from './top-layer.js';

/** A transition would be measured at its start, and would animate the move to the top layer. */
const NO_MOTION = { transition: 'none', animation: 'none' };
/** Undoes the ways in which a stylesheet hides a list, other than by `display`. */
const FORCED_VISIBLE = {
  visibility: 'visible',
  opacity: '1',
  clip: 'auto',
  transform: 'none',
  height: 'auto',
  'max-height': 'none',
  'pointer-events': 'auto',
};
/** What a `:hover` rule may change to show a list. Its size is kept by `showInTopLayer`. */
const KEPT_WHILE_OPEN = ['display', 'visibility', 'opacity', 'clip', 'pointer-events'];

/** One of the server's branches while it is open. It first shows where the server put it, to be measured, and then moves to the top layer. */
export class OpenBranch implements Branch {
  anchor: HTMLElement | undefined;
  preferredOffset: Point | undefined;
  readonly positioning = undefined;
  readonly panel = undefined;
  readonly scrollers: Branch['scrollers'];
  readonly #edits = new Edits();
  #fullHeight = 0;

  constructor(
    public owner: MenuNode,
    readonly item: ServedItem,
    readonly element: HTMLElement,
  ) {
    this.scrollers = scrollersOf(element);
  }

  open(original: OriginalScript): void {
    const { item, element } = this;
    const edits = this.#edits;
    edits.style(element, NO_MOTION, 'important');
    original.show(item, element, edits);
    if (original.hasStyledBranches) simulateHover([item.cell], edits);
    original.place?.(item, element, edits);
    if (!isShowing(element, item.cell)) edits.style(element, FORCED_VISIBLE, 'important');

    // A stylesheet from another origin stops showing the branch as soon as its item loses :hover.
    const shown = computedStyles(element, KEPT_WHILE_OPEN);
    if (shown.display === 'none') shown.display = 'block';
    edits.style(element, shown, 'important');
    if (isInFlow(element)) return;

    const [box, near] = [element.getBoundingClientRect(), item.cell.getBoundingClientRect()];
    this.anchor = item.cell;
    this.preferredOffset = { x: box.x - near.x, y: box.y - near.y };
    showInTopLayer(element, edits);
    this.#fullHeight = element.offsetHeight;
  }

  prepare(): void {
    // Opening has done all that a measurement needs.
  }

  /** It scrolls only if it is too tall for the window, as a scrolling box clips what overflows it. */
  placed(): void {
    const { element, scrollers } = this;
    if (element.offsetHeight >= this.#fullHeight - 1) return;
    this.#edits.set(element, { 'data-asp-scrolls': scrollers ? 'images' : 'bar' });
    const layout = { overflow: 'hidden auto', ...(scrollers && { display: 'grid' }) };
    this.#edits.style(element, layout, 'important');
  }

  close(): void {
    const { element, scrollers } = this;
    element.scrollTop = 0;
    this.#edits.undo();
    if (scrollers) scrollers.up.hidden = scrollers.down.hidden = false;
    // Computing its style now keeps the site's transitions from animating the way back.
    const withoutMotion = new Edits();
    withoutMotion.style(element, NO_MOTION, 'important');
    element.checkVisibility();
    withoutMotion.undo();
  }
}
