import type { Stop } from '../../dom/events.js';
import { OnDemand } from '../../dom/on-demand.js';
import { hasLayout } from '../../dom/simulated-dom.js';
import { nearestBox } from '../../dom/visibility.js';
import { messageOf, withoutRepeats } from '../../model/errors.js';
import { placeOf } from '../../model/rows/body.js';
import type { MenuNode } from '../../model/items/node.js';
import type { Outline } from '../../model/state/outline.js';
import type { Menu } from '../menu.js';
import type { PositionRequest } from './position.js';
import type { Anchor, Branch, Side } from '../view.js';

interface Tracked {
  anchor: Anchor;
  outline: Outline;
  stop?: Stop;
  /** The side that it last took. */
  side?: Side;
}

/** A closed bar has no use for Floating UI. */
const placing = new OnDemand('places pop-outs', 'position', () => import('./position.js'));
let prefetch: Promise<void> | undefined;

/** Places a pop-out well enough to use until Floating UI has arrived. */
function placeRoughly(
  anchor: Anchor,
  { style, offsetWidth }: HTMLElement,
  { side, isRtl }: PositionRequest,
): void {
  const box =
    'nodeType' in anchor ? anchor.getBoundingClientRect() : new DOMRect(anchor.x, anchor.y);
  const isBeside = side === 'left' || side === 'right';
  const growsLeft = isBeside ? side === 'left' : isRtl;
  const edge = growsLeft === isBeside ? box.left : box.right;
  const x = Math.max(0, growsLeft ? edge - offsetWidth : edge);
  style.setProperty('left', `${x}px`, 'important');
  style.setProperty('top', `${isBeside ? box.top : box.bottom}px`, 'important');
}

/** Shows each scroll image of a pop-out only while there is more in its direction. */
export function updateScrollers({ element, scrollers }: Branch): void {
  if (!scrollers) return;
  const { scrollTop, scrollHeight, clientHeight } = element;
  scrollers.up.hidden = scrollTop < 1;
  scrollers.down.hidden = scrollHeight - clientHeight - scrollTop < 1.5;
}

/** Keeps each pop-out against its anchor. The result waits until the latest one is placed. */
export function controlPlacement(menu: Menu): () => Promise<unknown> {
  const { element, host, state, view, report } = menu;
  if (!hasLayout) return () => Promise.resolve();
  const tracked = new Map<HTMLElement, Tracked>();
  // A pop-out is placed after the one that holds its item.
  let queue: Promise<unknown> = Promise.resolve();

  let arrival: Promise<unknown> | undefined;

  const reportOnce = withoutRepeats(report);

  /** A rejection that nothing catches would skip every later step of the queue. */
  function reportFailure(error: unknown): void {
    reportOnce(
      'invalid-style',
      `A pop-out could not be placed: ${messageOf(error)}. Check the scripts that change the page's elements.`,
    );
  }

  function sideFor({ owner }: Branch, parent: Branch | undefined): Side {
    if (placeOf(state.outline, owner) === 'below') return 'bottom';
    // A cascade that has turned around keeps going, and so leaves its ancestors in sight.
    const parentSide = parent?.owner.parent && tracked.get(parent.element)?.side;
    if (parentSide === 'left' || parentSide === 'right') return parentSide;
    return view.isRtl() ? 'left' : 'right';
  }

  function requestFor(branch: Branch, parent: Branch | undefined): PositionRequest {
    const { positioning, preferredOffset, owner } = branch;
    const { dynamicHorizontalOffset: x, dynamicVerticalOffset: y } = state.outline.options;
    const isRtl = view.isRtl();
    if (positioning) return { ...positioning, isRtl, offset: { x: 0, y: 0 } };
    const { popOutAlign = 'start' } = owner.fields;
    const side = sideFor(branch, parent);
    const stretches = popOutAlign === 'stretch';
    const span = stretches && side === 'bottom' ? nearestBox(element) : undefined;
    return {
      side,
      align: stretches ? 'start' : popOutAlign,
      gap: 0,
      isRtl,
      offset: { x, y },
      preferredOffset,
      span,
    };
  }

  function place(popOut: HTMLElement): void {
    queue = queue
      .then(async () => {
        const depth = view.branches.findIndex((branch) => branch.element === popOut);
        const branch = view.branches[depth];
        const entry = tracked.get(popOut);
        if (!branch || !entry || !placing.module) return;
        branch.prepare();
        const placed = await placing.module.position(
          entry.anchor,
          popOut,
          requestFor(branch, view.branches[depth - 1]),
        );
        entry.side = placed.side;
        branch.placed(placed);
        updateScrollers(branch);
        const child = view.branches[depth + 1];
        if (child) place(child.element);
      })
      .catch(reportFailure);
  }

  function closeIfOpen(owner: MenuNode): void {
    // The view may be out of the page for a moment, and an update is then on its way.
    if (state.open.includes(owner) && view.roots[0]?.isConnected) state.close(owner);
  }

  function release(popOut: HTMLElement): void {
    tracked.get(popOut)?.stop?.();
    tracked.delete(popOut);
  }

  function track(): void {
    const { outline } = state;
    const shown = element.isConnected ? view.branches : [];
    for (const [popOut, entry] of tracked) {
      const branch = shown.find((each) => each.element === popOut);
      if (entry.outline !== outline || entry.anchor !== branch?.anchor) release(popOut);
    }
    shown.forEach((branch, depth) => {
      const { owner, anchor, element: popOut } = branch;
      if (!anchor || tracked.has(popOut)) return;
      const entry: Tracked = { anchor, outline };
      tracked.set(popOut, entry);
      const follow = (): void => {
        entry.stop = placing.module?.follow(
          anchor,
          popOut,
          () => place(popOut),
          () => closeIfOpen(owner),
        );
      };
      if (placing.module) follow();
      else {
        const request = requestFor(branch, shown[depth - 1]);
        placeRoughly(anchor, popOut, request);
        branch.placed({ side: request.side });
        arrival = placing
          .load(report)
          .then(() => {
            if (tracked.get(popOut) === entry) follow();
          })
          .catch(reportFailure);
      }
    });
  }

  host.addController({
    hostUpdated: track,
    hostDisconnected: () => [...tracked.keys()].forEach(release),
  });

  // Fetched once the bar shows. If that fails, the first pop-out tries again, and reports a second failure.
  host.addController({ hostUpdated: () => void (prefetch ??= placing.load()) });

  return () => arrival?.then(() => queue) ?? queue;
}
