import { headsFor, type Point } from '../model/pointer/corridor.js';
import type { MenuNode } from '../model/items/node.js';
import { closest } from './dom.js';
import { listen, runWhile, Timer } from './effects.js';
import type { Menu } from './menu.js';

/** A pointer that is still for this long has arrived, even on its way to a pop-out. */
const REST_MS = 350;
/** Over this distance, whole-pixel positions give a true direction. */
const TRAIL_PX = 6;

/** Tells, once, whether hovering opened this node's pop-out. */
export type TakeHoverOpened = (node: MenuNode) => boolean;

/** Opens on hover, spares a pop-out that the mouse is heading for, and closes after it leaves. */
export function controlHover(
  { host, state, view }: Menu,
  placed: () => Promise<unknown>,
): TakeHoverOpened {
  const opening = new Timer();
  const resting = new Timer();
  const leaving = new Timer();
  let last: Point | undefined;
  /** The item that the mouse last settled on, and its last two steps there. */
  let settled: { node: MenuNode; origin: Point; recent: Point } | undefined;
  let isInside = false;
  let hoverOpened: MenuNode | undefined;
  let rendered = state.outline;

  function stop(): void {
    for (const timer of [opening, resting, leaving]) timer.stop();
    isInside = false;
  }

  function open(target: MenuNode): void {
    const { outline } = state;
    const node = outline.tree.follow(target);
    if (!node || outline.isInline || (outline.options.openOn === 'click' && !state.isEngaged))
      return;
    if (!state.open.includes(node)) hoverOpened = node;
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
    if (!node) return;
    if (state.focused && outline.isMenubar && !outline.isInline) state.focus(node, false);
    opening.start(outline.options.appearAfter, () => open(node));
  }

  function isOnItsWay(node: MenuNode | undefined, point: Point): boolean {
    const parent = state.outline.tree.follow(settled?.node);
    const popOut = view.popOuts.find(({ owner }) => owner === parent)?.element;
    return (
      !!settled &&
      !!popOut?.popover &&
      node !== parent &&
      headsFor(settled.origin, point, popOut.getBoundingClientRect())
    );
  }

  function closeAfter(delay: number): void {
    const { disappearAfter, openOn } = state.outline.options;
    if (disappearAfter < 0 || openOn === 'click') return;
    leaving.start(Math.max(disappearAfter, delay), () => state.dismiss());
  }

  function track(event: PointerEvent, target: EventTarget | null): void {
    if (event.pointerType !== 'mouse') return;
    const point = { x: event.x, y: event.y };
    const node = view.nodeAt(target);
    const part = closest(target, '[data-part=cell],[data-part=popout],[data-part~=bar]');
    const wasInside = isInside;
    isInside = view.element.contains(part ?? null);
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
    const root = host.getRootNode() as Document;
    const node = view.nodeAt(root.elementFromPoint(last.x, last.y));
    if (node !== state.hovered) state.hover(node);
  }

  listen(view.element, 'pointermove', (event) => {
    // Scrolling under a resting mouse is no move, whatever the browser says.
    if (event.x === last?.x && event.y === last.y) return;
    last = { x: event.x, y: event.y };
    track(event, event.target);
  });
  listen(view.element, 'pointerleave', (event) => {
    const hasMoved = event.x !== last?.x || event.y !== last.y;
    last = undefined;
    if (isInside || hasMoved) track(event, null);
  });
  listen(view.element, 'keydown', () => {
    stop();
    hoverOpened = undefined;
  });

  runWhile(
    host,
    () => state.isEngaged,
    () => [
      // The way to a pop-out can lead across the page.
      listen(host.ownerDocument, 'pointermove', (event) => {
        if (!last) track(event, null);
      }),
      () => leaving.stop(),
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

  return (node) => {
    const wasHoverOpened = state.outline.tree.follow(hoverOpened) === node;
    hoverOpened = undefined;
    opening.stop();
    return wasHoverOpened;
  };
}
