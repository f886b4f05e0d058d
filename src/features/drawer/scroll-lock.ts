import type { Stop } from '../../dom/events.js';
import { overrideStyles } from '../../dom/override-styles.js';

/** Keeps the page from scrolling, and from shifting as its scrollbar goes. */
export function lockScrolling({ documentElement: root, body, defaultView }: Document): Stop {
  const { overflow, scrollbarGutter } = getComputedStyle(root);
  // The window takes its overflow from the body, unless the root has one of its own.
  const scroller = overflow === 'visible' ? body : root;
  const hasScrollbar = (defaultView?.innerWidth ?? 0) > root.clientWidth;
  const needsGutter = hasScrollbar && scrollbarGutter === 'auto';
  const restoreGutter = overrideStyles(root, needsGutter ? { 'scrollbar-gutter': 'stable' } : {});
  const restoreOverflow = overrideStyles(scroller, {
    'overflow-x': 'hidden',
    'overflow-y': 'hidden',
  });
  return () => {
    restoreOverflow();
    restoreGutter();
  };
}
