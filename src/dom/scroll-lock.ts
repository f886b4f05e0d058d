import type { Stop } from './events.js';

/** Sets a style of the page's own element, and returns what puts back the one that it had. */
export function borrowStyle({ style }: HTMLElement, property: string, value: string): Stop {
  const before = [style.getPropertyValue(property), style.getPropertyPriority(property)] as const;
  style.setProperty(property, value, 'important');
  return () => style.setProperty(property, ...before);
}

/** Keeps the page from scrolling, and from shifting as its scrollbar goes. */
export function lockScrolling({ documentElement: root, body, defaultView }: Document): Stop {
  // The window takes its overflow from the body, unless the root has one of its own.
  const scroller = getComputedStyle(root).overflow === 'visible' ? body : root;
  const hasScrollbar = (defaultView?.innerWidth ?? 0) > root.clientWidth;
  const stops = [
    ...(hasScrollbar ? [borrowStyle(root, 'scrollbar-gutter', 'stable')] : []),
    borrowStyle(scroller, 'overflow-x', 'hidden'),
    borrowStyle(scroller, 'overflow-y', 'hidden'),
  ];
  return () => stops.forEach((stop) => stop());
}
