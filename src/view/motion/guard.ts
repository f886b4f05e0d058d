// structure.css fixes a branch's opacity and transform, against the rules with which sites hide their
// own submenus. That guard is off while the branch has `data-moving`.
import type { Stop } from '../../dom/events.js';
import { overrideStyles } from '../../dom/override-styles.js';
import { flushStyles, keyframesOf, propertiesOf } from './animations.js';

const GUARDED = { opacity: '1', transform: 'none' };

/** True for keyframes that the guard would hide, unless they are an old site's way to hide a submenu. */
export function needsGuardOff(animation: Animation): boolean {
  const hides = keyframesOf(animation).at(-1)?.opacity === '0';
  return !hides && propertiesOf(animation).some((name) => name in GUARDED);
}

/** Makes a change that starts no transition. */
export function withoutTransitions(element: HTMLElement, change: () => void): void {
  const restore = overrideStyles(element, { 'transition-property': 'none' });
  change();
  flushStyles(element);
  restore();
}

/**
 * Marks an element as moving, and returns what ends that. Where the page's rules would now hide it,
 * an inline style takes the guard's place. That beats those rules, and still gives way to keyframes.
 */
export function markMoving(element: HTMLElement): Stop {
  const { style } = element;
  const pinned: (keyof typeof GUARDED)[] = [];
  withoutTransitions(element, () => {
    const computed = getComputedStyle(element);
    const wasTransformed = computed.transform !== 'none';
    element.toggleAttribute('data-moving', true);
    if (Number(computed.opacity) < 0.5) pinned.push('opacity');
    if (!wasTransformed && !/^(none|matrix\(1, 0, 0, 1, 0, 0\))$/.test(computed.transform)) {
      pinned.push('transform');
    }
    for (const name of pinned) style.setProperty(name, GUARDED[name]);
  });
  return () =>
    withoutTransitions(element, () => {
      element.removeAttribute('data-moving');
      for (const name of pinned) style.removeProperty(name);
    });
}
