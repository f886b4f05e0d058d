import { listen } from '../../dom/events.js';
import { hasLayout } from '../../dom/simulated-dom.js';
import { hasFocusWithin, holds, windowOf } from '../../dom/tree.js';
import type { Menu } from '../menu.js';
import type { Branch } from '../view.js';

const LINGER_MS = 100;
/** What is clipped away neither shows nor takes the pointer, yet a screen reader still has it. */
const CLIPPED = { clipPath: ['inset(50%)', 'inset(50%)'] };

/** What the next update will remove, and the control that had opened it. */
interface Closing {
  parts: Pick<Branch, 'element' | 'startClosing'>[];
  opener: HTMLElement | undefined;
  isOpenAgain(): boolean;
}

function closingIn({ state, view }: Menu): Closing | undefined {
  const isExpanded = (): boolean => !!state.outline.fit.expanded;
  if (view.expandedBar && !isExpanded()) {
    return {
      parts: [{ element: view.expandedBar }],
      opener: view.menuButton,
      isOpenAgain: isExpanded,
    };
  }
  const closed = view.branches.filter(({ owner }) => !state.open.includes(owner));
  const owner = closed[0]?.owner;
  if (!owner || owner !== state.focused) return undefined;
  return {
    parts: closed,
    opener: view.controlsOf(owner).at(-1),
    isOpenAgain: () => state.open.includes(owner),
  };
}

/**
 * A screen reader leaves unsaid where focus went, if the branch that had it goes at the same moment.
 * So focus and `aria-expanded` change at once, and the branch, unseen, stays for a moment or until
 * the next input. Returns what an update has to wait for.
 */
export function controlClosingDelay(menu: Menu): () => Promise<unknown> | undefined {
  const { element, host, state } = menu;
  let release: (() => void) | undefined;
  host.addController({ hostUpdate: () => release?.(), hostDisconnected: () => release?.() });

  return () => {
    const closing = state.isFocusShown && hasLayout ? closingIn(menu) : undefined;
    const hasFocus = closing?.parts.some((part) => hasFocusWithin(part.element));
    if (!closing?.opener || !hasFocus) return undefined;

    const { parts, opener } = closing;
    opener.ariaExpanded = 'false';
    opener.focus({ preventScroll: true });
    return new Promise<void>((resolve) => {
      const clips = parts.map((part) => {
        // A closing animation starts now, and shows for as long as it runs.
        const delay = Math.min(part.startClosing?.() ?? 0, LINGER_MS);
        return part.element.animate(CLIPPED, { delay, duration: LINGER_MS - delay });
      });
      const onInput = (event: Event): void => {
        const [target = null] = event.composedPath();
        if (parts.some((part) => holds(part.element, target))) {
          event.preventDefault();
          event.stopImmediatePropagation();
        }
        release?.();
      };
      const stops = (['keydown', 'pointerdown', 'click'] as const).map((type) =>
        listen(windowOf(element), type, onInput, { capture: true }),
      );
      const end = (): void => {
        if (release !== end) return;
        release = undefined;
        for (const stop of stops) stop();
        for (const clip of clips) clip.cancel();
        // The view has no record of this change, so it would not undo it.
        if (closing.isOpenAgain()) opener.ariaExpanded = 'true';
        resolve();
      };
      release = end;
      clips[0]?.finished.then(end, end);
    });
  };
}
