import { listen } from '../../dom/events.js';
import { elementAt } from '../../dom/simulated-dom.js';
import { Timer } from '../../dom/timing.js';
import { headsFor, type Point } from '../../model/geometry.js';
import type { MenuNode } from '../../model/items/node.js';
import { listenInView, runWhile, isInView, type Menu } from '../menu.js';

/** A pointer that is still for this long has arrived, even on its way to a pop-out. */
const REST_MS = 350;
/** Over this distance, whole-pixel positions give a true direction. */
const TRAIL_PX = 6;

export interface Hover {
  /** Opens a pop-out as hovering does, so that the click that follows does not close it. */
  open: (node: MenuNode) => void;
  /** Continues a hover that began on the node's row before the view was drawn. */
  resume: (node: MenuNode) => void;
  /** Tells, once, whether the mouse opened this node's pop-out before any click. */
  takeOpened: (node: MenuNode) => boolean;
}

/** Opens on hover, spares a pop-out that the mouse is heading for, and closes after it leaves. */
export function controlHover(menu: Menu, placed: () => Promise<unknown>): Hover {
  const { element, host, state, view } = menu;
  const opening = new Timer();
  const resting = new Timer();
  const leaving = new Timer();
  let last: Point | undefined;
  /** The item that the mouse last settled on, and its last two steps there. */
  let settled: { node: MenuNode; origin: Point; recent: Point } | undefined;
  let isInside = false;
  let hoverOpened: MenuNode | undefined;
  let rendered = state.outline;

  function cancelOpening(): void {
    opening.stop();
    resting.stop();
  }

  function stop(): void {
    cancelOpening();
    leaving.stop();
    isInside = false;
  }

  function open(node: MenuNode): void {
    if (state.open.includes(node)) return;
    hoverOpened = node;
    state.openTo(node);
  }

  function restOn(target: MenuNode): void {
    const { outline, branchInUse } = state;
    const node = outline.tree.follow(target);
    // The row may have closed under the mouse, for which a browser need not raise `pointerleave`.
    if (!node || node !== state.hovered) return;
    if (outline.options.openOn === 'click' && !state.isEngaged) return;
    if (branchInUse && !outline.pathTo(node).includes(branchInUse)) return;
    open(node);
    state.openTo(node);
  }

  function settle(node: MenuNode | undefined, point: Point): void {
    const { outline } = state;
    if (node !== state.hovered) state.hover(node);
    if (node && settled && node === outline.tree.follow(settled.node)) {
      const { recent } = settled;
      const isStep = Math.hypot(point.x - recent.x, point.y - recent.y) > TRAIL_PX;
      if (isStep) settled = { node, origin: recent, recent: point };
      return;
    }
    settled = node && { node, origin: point, recent: point };
    opening.stop();
    if (!node || !outline.presentation.followsMouse) return;
    const isFocusRoving = outline.pattern.isComposite && state.focusPart !== 'content';
    if (state.focused && isFocusRoving) state.focus(node, { isShown: false });
    opening.start(outline.options.appearAfter, () => restOn(node));
  }

  function isOnItsWay(node: MenuNode | undefined, point: Point): boolean {
    const parent = state.outline.tree.follow(settled?.node);
    const popOut = view.branches.find(({ owner }) => owner === parent);
    return (
      !!settled &&
      !!popOut?.anchor &&
      node !== parent &&
      headsFor(settled.origin, point, popOut.element.getBoundingClientRect())
    );
  }

  function closeAfter(delay: number): void {
    const { disappearAfter, openOn } = state.outline.options;
    if (disappearAfter < 0 || openOn === 'click') return;
    leaving.start(Math.max(disappearAfter, delay), () =>
      state.outline.presentation.mouseLeft(state),
    );
  }

  function track(event: PointerEvent, target: EventTarget | null): void {
    if (event.pointerType !== 'mouse') return;
    const point = { x: event.x, y: event.y };
    const node = view.nodeAt(target);
    const wasInside = isInside;
    isInside = view.isOnMenu(target);
    if (!isInside && !wasInside && !settled) return;

    resting.stop();
    leaving.stop();
    const spares = isOnItsWay(node, point);
    if (spares) resting.start(REST_MS, () => settle(node, point));
    else settle(node, point);
    if (!isInside && state.isEngaged) closeAfter(spares ? REST_MS : 0);
  }

  /** New items may put another row under a resting mouse, and a click would go to that one. */
  function highlightWhatIsUnder(): void {
    if (!last || !state.hovered) return;
    const root = element.getRootNode() as Document;
    const node = view.nodeAt(elementAt(root, last.x, last.y));
    if (node !== state.hovered) state.hover(node);
  }

  listenInView(menu, 'pointermove', (event) => {
    // Scrolling under a resting mouse is no move, whatever the browser says.
    if (event.x === last?.x && event.y === last.y) return;
    last = { x: event.x, y: event.y };
    track(event, event.target);
  });
  listenInView(menu, 'pointerleave', (event) => {
    if (isInView(view, event.relatedTarget)) return;
    const hasMoved = event.x !== last?.x || event.y !== last.y;
    last = undefined;
    if (isInside || hasMoved) track(event, null);
  });
  // A finger moves no highlight, so one that was left would stay beside the tapped item's.
  listenInView(menu, 'pointerdown', ({ pointerType }) => {
    if (pointerType === 'touch' && state.hovered) state.hover(undefined);
  });
  // A click decides for itself, and its link may lead to a page that the pop-out would cover.
  listenInView(menu, 'click', ({ target }) => view.hitAt(target) && cancelOpening(), {
    capture: true,
  });
  listenInView(menu, 'keydown', () => {
    stop();
    hoverOpened = undefined;
  });

  runWhile(
    menu,
    () => state.isEngaged,
    () => [
      // The way to a pop-out can lead across the page.
      listen(element.ownerDocument, 'pointermove', (event) => {
        if (!last) track(event, null);
      }),
      () => leaving.stop(),
      () => resting.stop(),
    ],
  );
  host.addController({
    hostUpdated() {
      if (last && rendered !== state.outline) void placed().then(highlightWhatIsUnder);
      rendered = state.outline;
    },
    hostDisconnected() {
      stop();
      settled = last = hoverOpened = undefined;
    },
  });

  function takeOpened(node: MenuNode): boolean {
    const wasHoverOpened = state.outline.tree.follow(hoverOpened) === node;
    hoverOpened = undefined;
    opening.stop();
    return wasHoverOpened;
  }

  function resume(node: MenuNode): void {
    isInside = true;
    state.openTo(state.outline.ownerOf(node));
    state.hover(node);
    restOn(node);
  }

  return { open, resume, takeOpened };
}
