// The behavior that only an upgraded menu needs.
import { isInView, listenInView, runWhile, type Menu } from '../behavior/menu.js';
import { listen } from '../dom/events.js';
import { nextTask } from '../dom/timing.js';
import type { MenuNode } from '../model/items/node.js';

/** Sites and their tests open a pop-out by sending its item a `mouseover`, which moves no pointer. */
export function controlScriptedHover(menu: Menu): void {
  const { state, view } = menu;
  const onMouseOver = ({ isTrusted, target }: Event): void => {
    const node = !isTrusted && view.nodeAt(target);
    if (node) state.openTo(node);
  };
  listenInView(menu, 'mouseover', onMouseOver, { capture: true });
}

/** A Table's panels do not follow their items in the page, so the browser's Tab would pass them by. */
export function controlTabOrder(menu: Menu): void {
  const { state, view } = menu;

  function controlsIn(owner?: MenuNode): HTMLElement[] {
    return state.outline
      .stopsOf(owner)
      .flatMap((node) => [
        ...view.controlsOf(node),
        ...(state.open.includes(node) ? controlsIn(node) : []),
      ]);
  }

  listenInView(menu, 'keydown', (event) => {
    // WebKit gives Shift+Tab no key name.
    const isTab = event.key === 'Tab' || event.code === 'Tab';
    if (!isTab || state.outline.pattern.isComposite || !state.open.length) return;
    const controls = controlsIn();
    const index = controls.indexOf(event.target as HTMLElement);
    const next = index >= 0 && controls[index + (event.shiftKey ? -1 : 1)];
    if (!next) return;
    event.preventDefault();
    next.focus();
  });
}

/** Calls `recheck` at the moments when the page may have shown or hidden items since the last time. */
export function watchVisibility(menu: Menu, bar: Element, recheck: () => void): void {
  const { view, signal } = menu;
  const onCrossing = ({ relatedTarget }: FocusEvent | PointerEvent): void => {
    if (!isInView(view, relatedTarget)) recheck();
  };
  for (const type of ['pointerenter', 'pointerleave', 'focusin'] as const) {
    listenInView(menu, type, onCrossing);
  }
  // A media query can hide branches without changing the bar's size.
  runWhile(
    menu,
    () => true,
    () => [listen(bar.ownerDocument.defaultView ?? window, 'resize', recheck)],
  );
  // Measuring would cut short the transition with which a site opens its own accordion.
  const lookAfterTransitions = (): void => {
    const running = bar
      .getAnimations({ subtree: true })
      .filter((each) => 'transitionProperty' in each);
    if (!running.length) recheck();
    else void Promise.allSettled(running.map(({ finished }) => finished)).then(recheck);
  };
  listenInView(menu, 'click', () => void nextTask().then(lookAfterTransitions), { capture: true });
  // It also tells of a menu that was hidden as a whole, and of one that has left the page.
  const observer = new ResizeObserver(lookAfterTransitions);
  observer.observe(bar);
  signal?.addEventListener('abort', () => observer.disconnect());
}
