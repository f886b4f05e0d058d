import type { Stop } from '../dom/events.js';
import { watchSight } from '../dom/reach.js';
import { placeOf } from '../model/rows/surface.js';
import type { MenuNode } from '../model/items/node.js';
import type { Outline } from '../model/state/outline.js';
import { runWhile } from './lifetime.js';
import type { Menu } from './menu.js';
import { follow, position, type Side, type Wish } from './position.js';
import type { Anchor, Branch } from './view.js';

interface Tracked {
  anchor: Anchor;
  outline: Outline;
  stops: Stop[];
  /** The side that it last took. */
  side?: Side;
}

/** Keeps each pop-out against its anchor. Returns a wait for the latest. */
export function controlPlacement(
  menu: Menu,
  onPlaced: (branch: Branch) => void,
): () => Promise<unknown> {
  const { element, host, state, view } = menu;
  const tracked = new Map<HTMLElement, Tracked>();
  // A pop-out is placed after the one that holds its item.
  let queue: Promise<unknown> = Promise.resolve();

  function sideFor({ owner }: Branch, parent: Branch | undefined): Side {
    if (placeOf(state.outline, owner) === 'below') return 'bottom';
    // A cascade that has turned around keeps going, and so leaves its ancestors in sight.
    const parentSide = parent?.owner.parent && tracked.get(parent.element)?.side;
    if (parentSide === 'left' || parentSide === 'right') return parentSide;
    return view.isRtl() ? 'left' : 'right';
  }

  function wishOf(branch: Branch, parent: Branch | undefined): Wish {
    const { stance, home, owner } = branch;
    const { dynamicHorizontalOffset: x, dynamicVerticalOffset: y } = state.outline.options;
    const isRtl = view.isRtl();
    if (stance) return { ...stance, isRtl, offset: { x: 0, y: 0 } };
    const { popOutAlign = 'start' } = owner.fields;
    const side = sideFor(branch, parent);
    const stretches = popOutAlign === 'stretch';
    const span = stretches && side === 'bottom' ? element : undefined;
    return {
      side,
      align: stretches ? 'start' : popOutAlign,
      gap: 0,
      isRtl,
      offset: { x, y },
      home,
      span,
    };
  }

  function place(popOut: HTMLElement): void {
    queue = queue.then(async () => {
      const depth = view.branches.findIndex((branch) => branch.element === popOut);
      const branch = view.branches[depth];
      const entry = tracked.get(popOut);
      if (!branch || !entry) return;
      branch.prepare?.();
      entry.side = await position(entry.anchor, popOut, wishOf(branch, view.branches[depth - 1]));
      branch.placed?.();
      onPlaced(branch);
      const child = view.branches[depth + 1];
      if (child) place(child.element);
    });
  }

  function closeIfOpen(owner: MenuNode): void {
    // The view may be out of the page for a moment, and an update is then on its way.
    if (state.open.includes(owner) && view.roots[0]?.isConnected) state.close(owner);
  }

  function release(popOut: HTMLElement): void {
    tracked.get(popOut)?.stops.forEach((stop) => stop());
    tracked.delete(popOut);
  }

  function track(): void {
    const { outline } = state;
    const shown = element.isConnected ? view.branches : [];
    for (const [popOut, entry] of tracked) {
      const branch = shown.find((each) => each.element === popOut);
      if (entry.outline !== outline || entry.anchor !== branch?.anchor) release(popOut);
    }
    for (const { owner, anchor, element: popOut } of shown) {
      if (!anchor || tracked.has(popOut)) continue;
      const stops = [follow(anchor, popOut, () => place(popOut))];
      if ('nodeType' in anchor) stops.push(watchSight(anchor, () => closeIfOpen(owner)));
      tracked.set(popOut, { anchor, outline, stops });
    }
  }

  host.addController({
    hostUpdated: track,
    hostDisconnected: () => [...tracked.keys()].forEach(release),
  });

  runWhile(
    menu,
    () => tracked.size > 0,
    () => {
      const observer = new MutationObserver(() => [...tracked.keys()].forEach(place));
      for (const root of [element.ownerDocument, element.getRootNode()]) {
        observer.observe(root, { subtree: true, attributeFilter: ['dir'] });
      }
      return [() => observer.disconnect()];
    },
  );

  return () => queue;
}
