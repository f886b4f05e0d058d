import { listen, type Stop } from '../dom/events.js';
import { overrideStyles } from '../dom/override-styles.js';
import { hasLayout } from '../dom/simulated-dom.js';
import { isElement, selfAndAncestors, windowOf } from '../dom/tree.js';
import { hasOwnBox, isVisible } from '../dom/visibility.js';
import type { Point } from '../model/geometry.js';
import { isDisabled } from './invokers.js';
import { watchScrolling } from './row.js';

/** A shorter scroll, such as the end of a smooth one, leaves a context menu open. */
const SCROLL_TOLERANCE_PX = 4;

/** The box of an element, or with `display: contents` that of its content. Undefined while it has none. */
function boxOf(element: Element): DOMRect | undefined {
  let source: Element | Range = element;
  if (!hasOwnBox(element)) {
    source = element.ownerDocument.createRange();
    source.selectNodeContents(element);
  }
  return source.getClientRects().length ? source.getBoundingClientRect() : undefined;
}

function isRendered(element: Element): boolean {
  return !!boxOf(element) && getComputedStyle(element).visibility === 'visible';
}

function isInViewport(element: Element): boolean {
  const box = boxOf(element);
  return !!box && box.bottom > 0 && box.top < windowOf(element).innerHeight;
}

/** The first ancestor that is more than a wrapper or a toolbar around a button. */
function cardAround(button: Element): Element {
  const { width = 0, height = 0 } = boxOf(button) ?? {};
  const isLarger = ({ clientWidth, clientHeight }: Element): boolean =>
    clientWidth > 2 * width && clientHeight > 2 * height;
  return selfAndAncestors(button).find(isLarger) ?? button.ownerDocument.documentElement;
}

interface Place {
  /** What the pop-up stands against. */
  at: Element | Point;
  /** The element that a point is on. */
  target?: Element;
  /** The row that the invoker is in. */
  row?: Element;
}

/**
 * Ties a pop-up to its invoker. It is the virtual element that Floating UI places the pop-up at, because
 * a button that shows only under the mouse loses its box when the mouse goes on to the pop-up.
 */
export class InvokerAnchor implements Point {
  /** Floating UI follows this element as it moves. */
  readonly contextElement: Element;
  readonly #at: Element | Point;
  /** The element that the pop-up stands against, or for a point, the area. */
  readonly #element: Element;
  /** What stays in sight while that element is hidden only for lack of hover or focus. */
  readonly #container: Element;
  /** The last box that was known, and where the container was at that time. */
  #known: { box: DOMRect; origin: Point };

  constructor(
    private readonly invoker: Element,
    { at, target, row }: Place,
  ) {
    this.#at = at;
    this.#element = isElement(at) ? at : invoker;
    this.contextElement = target ?? this.#element;
    this.#container = isElement(at) ? (row && row !== at ? row : cardAround(at)) : invoker;
    const origin = boxOf(this.#container) ?? new DOMRect();
    this.#known = {
      box: 'nodeType' in at ? (boxOf(at) ?? origin) : new DOMRect(at.x, at.y),
      origin,
    };
  }

  get x(): number {
    return this.getBoundingClientRect().left;
  }

  get y(): number {
    return this.getBoundingClientRect().bottom;
  }

  getBoundingClientRect(): DOMRect {
    const now = boxOf(this.#container) ?? this.#known.origin;
    const own = isElement(this.#at) && boxOf(this.#at);
    if (own) this.#known = { box: own, origin: now };
    const { box, origin } = this.#known;
    return new DOMRect(box.x + now.x - origin.x, box.y + now.y - origin.y, box.width, box.height);
  }

  /** Calls `lost` when the invoker is removed, disabled, hidden or scrolled away. */
  watch(lost: () => void): Stop[] {
    if (!hasLayout) return [];
    return [
      ...this.#watchVisibility(lost),
      ...(isElement(this.#at) ? [] : [this.#watchPoint(lost)]),
    ];
  }

  /** Runs `action` with a button shown that is hidden for lack of hover or focus, so that it can take focus. */
  whileShown(action: () => void): void {
    const isHidden = !isRendered(this.#element) && isRendered(this.#container);
    const restores = (isHidden ? this.#wrappers : []).map((element) => {
      const { display } = getComputedStyle(element);
      return overrideStyles(element, {
        display: display === 'none' ? 'block' : display,
        visibility: 'visible',
      });
    });
    action();
    for (const restore of restores) restore();
  }

  /** The element, and its ancestors within the container. */
  get #wrappers(): Element[] {
    const ancestors = selfAndAncestors(this.#element);
    return ancestors.slice(0, Math.max(ancestors.indexOf(this.#container), 1));
  }

  /** As a native context menu does, one at a point closes when the page scrolls under it. */
  #watchPoint(lost: () => void): Stop {
    const start = boxOf(this.contextElement);
    return watchScrolling(this.contextElement, () => {
      const now = boxOf(this.contextElement);
      const distance = start && now ? Math.hypot(now.x - start.x, now.y - start.y) : Infinity;
      if (distance > SCROLL_TOLERANCE_PX) lost();
    });
  }

  #watchVisibility(lost: () => void): Stop[] {
    const { invoker } = this;
    const [element, wrappers] = [this.#element, this.#wrappers];
    const container = selfAndAncestors(this.#container).find(hasOwnBox) ?? this.#container;
    const window = windowOf(element);
    const wasDisabled = isDisabled(invoker);
    const intersects = new Map<Element, boolean>();
    const isSeen = (part: Element): boolean => intersects.get(part) !== false && isVisible(part);
    // The observers may first report after a scroll.
    let wasSeen = isInViewport(element);
    let hasScrolled = false;

    const check = (): void => {
      const isInSight = isSeen(element) || isSeen(container);
      const isScrolledAway =
        hasScrolled && intersects.get(element) === false && element.checkVisibility();
      const isGone = !element.isConnected || !boxOf(this.#container);
      const isOff = isDisabled(invoker) && !wasDisabled;
      if (isGone || isOff || (wasSeen && (!isInSight || isScrolledAway))) lost();
      if (intersects.size) wasSeen = isInSight;
    };
    const loseIfHidden = (): void => {
      if (!isRendered(element)) lost();
    };
    const panes = new window.IntersectionObserver((entries) => {
      for (const { target, isIntersecting } of entries) intersects.set(target, isIntersecting);
      check();
    });
    for (const part of [element, container]) panes.observe(part);
    const changes = new MutationObserver((records) => {
      // Hover and focus hide a button through a rule. A script that means to hide it changes the button.
      const isRestyled = ({ target, attributeName }: MutationRecord): boolean =>
        /^(class|style|hidden)$/.test(attributeName ?? '') &&
        wrappers.some((own) => own === target);
      if (records.some(isRestyled)) loseIfHidden();
      check();
    });
    for (const node of [...selfAndAncestors(element), element.getRootNode()]) {
      changes.observe(node, { attributes: true, childList: true });
    }
    const { innerWidth } = window;
    return [
      () => panes.disconnect(),
      () => changes.disconnect(),
      watchScrolling(element, () => {
        hasScrolled = true;
        check();
      }),
      listen(element.ownerDocument, 'transitionend', check, { capture: true }),
      listen(window, 'resize', () => window.innerWidth !== innerWidth && loseIfHidden()),
    ];
  }
}
