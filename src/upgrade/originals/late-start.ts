import type { ServedMenu } from '../read/served-menu.js';

/**
 * A List script that starts after the upgrade arms the menu again, and adds its roles to ours.
 * `onStart` gets a function to call once the upgrade is undone, which gives the script its role back.
 */
export function watchForLateStart(
  { root, items: [first] }: ServedMenu,
  signal: AbortSignal,
  onStart: (mend: () => void) => void,
): void {
  if (!first) return;
  const observer = new MutationObserver(() => {
    const bar = root.firstElementChild;
    if (!bar?.matches('.static[tabindex]')) return;
    const role = bar.role?.split(' ').at(-1) ?? null;
    onStart(() => (bar.role = role));
  });
  observer.observe(first.cell, { attributeFilter: ['role'] });
  signal.addEventListener('abort', () => observer.disconnect());
}
