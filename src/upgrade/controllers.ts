// The behavior that only an upgraded menu needs.
import { isInView, listenInView, runWhile, type Menu } from '../behavior/menu.js';
import { listen } from '../dom/events.js';
import { nextTask } from '../dom/timing.js';
import { windowOf } from '../dom/tree.js';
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

/** A Table's panels do not follow their items in the page, so Tab would skip them. */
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
    const index = controls.findIndex((control) => control === event.target);
    const next = index >= 0 && controls[index + (event.shiftKey ? -1 : 1)];
    if (!next) return;
    event.preventDefault();
    next.focus();
  });
}

/** Calls `measure` at the moments when the page may have shown or hidden items since the last time. */
export function watchForVisibilityChanges(menu: Menu, bar: Element, measure: () => void): void {
  const { view, signal } = menu;
  const onEnterOrLeave = ({ relatedTarget }: FocusEvent | PointerEvent): void => {
    if (!isInView(view, relatedTarget)) measure();
  };
  for (const type of ['pointerenter', 'pointerleave', 'focusin'] as const) {
    listenInView(menu, type, onEnterOrLeave);
  }
  // A media query can hide branches without changing the bar's size.
  runWhile(
    menu,
    () => true,
    () => [listen(windowOf(bar), 'resize', measure)],
  );
  // Measuring would cut short the transition with which a site opens its own accordion.
  const measureAfterTransitions = (): void => {
    const running = bar
      .getAnimations({ subtree: true })
      .filter((each) => 'transitionProperty' in each);
    if (!running.length) measure();
    else void Promise.allSettled(running.map(({ finished }) => finished)).then(measure);
  };
  listenInView(menu, 'click', () => void nextTask().then(measureAfterTransitions), {
    capture: true,
  });
  // It also fires when the whole menu is hidden, or is removed from the page.
  const observer = new ResizeObserver(measureAfterTransitions);
  observer.observe(bar);
  signal?.addEventListener('abort', () => observer.disconnect());
}
