import { listenInView, runWhile, isInView, type Menu } from '../behavior/menu.js';
import { listen } from '../dom/events.js';

/** Calls `look` at the moments when the page may have shown or hidden items since the last time. */
export function controlResurvey(menu: Menu, bar: Element, look: () => void): void {
  const { view, signal } = menu;
  const onCrossing = ({ relatedTarget }: FocusEvent | PointerEvent): void => {
    if (!isInView(view, relatedTarget)) look();
  };
  for (const type of ['pointerenter', 'pointerleave', 'focusin'] as const) {
    listenInView(menu, type, onCrossing);
  }
  // A media query can hide branches without changing the bar's size.
  runWhile(
    menu,
    () => true,
    () => [listen(bar.ownerDocument.defaultView ?? window, 'resize', look)],
  );
  // It also tells of a menu that was hidden as a whole, and of one that has left the page.
  const observer = new ResizeObserver(look);
  observer.observe(bar);
  signal?.addEventListener('abort', () => observer.disconnect());
}
