import { autoUpdate } from '@floating-ui/dom';
import type { Outline } from '../model/state/outline.js';
import { markDirection } from './direction.js';
import { runWhile, type Stop } from './effects.js';
import type { Menu } from './menu.js';
import { position, type Side } from './position.js';

/** With no theme, a pop-out's default background has to suit the text color that the page chose. */
function matchTextColor(popOut: HTMLElement): void {
  const { color } = getComputedStyle(popOut.querySelector('[data-part=item]') ?? popOut);
  const [red = 0, green = 0, blue = 0] = color.match(/[\d.]+/g)?.map(Number) ?? [];
  popOut.toggleAttribute('data-light-text', red * 0.3 + green * 0.6 + blue * 0.1 > 150);
}

/** Shows pop-outs in the top layer and keeps each beside its item. Returns a wait for the latest. */
export function controlPlacement(
  menu: Menu,
  onPlaced: (popOut: HTMLElement) => void,
): () => Promise<unknown> {
  const { host, state, view } = menu;
  const tracked = new Map<HTMLElement, { anchor: HTMLElement; outline: Outline; stop: Stop }>();
  const sides = new WeakMap<HTMLElement, string>();
  // A pop-out is placed after the one that holds its item.
  let queue: Promise<unknown> = Promise.resolve();

  function sideFor(popOut: HTMLElement): Side {
    const parent = popOut.parentElement?.closest<HTMLElement>('[data-part=popout]');
    const rtl = markDirection(menu);
    if (!parent && state.outline.isHorizontal) return 'bottom';
    // A cascade that has turned around keeps going, and so leaves its ancestors in sight.
    const [side] = /^(left|right)/.exec((parent && sides.get(parent)) ?? '') ?? [];
    return (side as Side | undefined) ?? (rtl ? 'left' : 'right');
  }

  function place(anchor: HTMLElement, popOut: HTMLElement): void {
    queue = queue.then(async () => {
      if (!tracked.has(popOut)) return;
      if (popOut.scrollWidth > popOut.clientWidth) popOut.toggleAttribute('data-wrap', true);
      sides.set(popOut, await position(anchor, popOut, sideFor(popOut), state.outline.options));
      onPlaced(popOut);
      const child = view.popOuts[view.popOuts.findIndex(({ element }) => element === popOut) + 1];
      const childAnchor = child && tracked.get(child.element)?.anchor;
      if (childAnchor && tracked.has(popOut)) place(childAnchor, child.element);
    });
  }

  function release(popOut: HTMLElement): void {
    tracked.get(popOut)?.stop();
    tracked.delete(popOut);
  }

  function track(): void {
    const { outline } = state;
    const shown = host.isConnected && !outline.isInline ? view.popOuts : [];
    for (const [popOut, entry] of tracked) {
      if (entry.outline !== outline || !shown.some(({ element }) => element === popOut))
        release(popOut);
    }
    for (const { owner, element } of shown) {
      const [control, toggle] = view.controlsOf(owner);
      if (!element.matches(':popover-open')) element.showPopover();
      if (!control || tracked.has(element)) continue;
      const anchor = toggle?.parentElement ?? control;
      if (outline.options.theme === 'none') matchTextColor(element);
      const stop = autoUpdate(anchor, element, () => place(anchor, element));
      tracked.set(element, { anchor, outline, stop });
    }
  }

  host.addController({
    hostUpdated: track,
    hostDisconnected: () => [...tracked.keys()].forEach(release),
  });

  runWhile(
    host,
    () => tracked.size,
    () => {
      const observer = new MutationObserver(() =>
        tracked.forEach(({ anchor }, popOut) => place(anchor, popOut)),
      );
      for (const root of [host.ownerDocument, host.getRootNode()]) {
        observer.observe(root, { subtree: true, attributeFilter: ['dir'] });
      }
      return [() => observer.disconnect()];
    },
  );

  return () => queue;
}
