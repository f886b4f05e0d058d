import { listenInView } from '../behavior/lifetime.js';
import { isInView, type Menu } from '../behavior/menu.js';

/** Calls `look` at the moments when the page may have shown or hidden items since the last time. */
export function controlResurvey(menu: Menu, look: () => void): void {
  const { element, view, signal } = menu;
  const onCrossing = ({ relatedTarget }: FocusEvent | PointerEvent): void => {
    if (!isInView(view, relatedTarget)) look();
  };
  for (const type of ['pointerenter', 'pointerleave', 'focusin'] as const) {
    listenInView(menu, type, onCrossing);
  }
  // It also tells of a menu that was hidden as a whole, and of one that has left the page.
  const observer = new ResizeObserver(look);
  observer.observe(element);
  signal?.addEventListener('abort', () => observer.disconnect());
}
