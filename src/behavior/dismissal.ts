import { hasFocusWithin } from './dom.js';
import { listen, runWhile } from './effects.js';
import type { Menu } from './menu.js';

/** Escape closes one level, and a press outside closes all. */
export function controlDismissal({ host, state, view }: Menu): void {
  /** False when there was nothing to close. */
  function closeOneLevel(): boolean {
    const { outline, open, focused } = state;
    const branch = outline.pathTo(focused).findLast((node) => open.includes(node));
    const deepest = outline.isInline ? branch : open.at(-1);
    if (deepest) {
      if (focused) state.focus(deepest);
      state.close(deepest);
    } else if (outline.fit.expanded) state.expand(false);
    else {
      state.dismiss();
      return false;
    }
    return true;
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing) return;
    if (state.outline.isInline && !hasFocusWithin(view.element)) return;
    // An Escape that closes nothing here belongs to an enclosing dialog.
    if (!closeOneLevel()) return;
    event.preventDefault();
    event.stopPropagation();
  }

  function onPointerDown(event: PointerEvent): void {
    const root = host.getRootNode() as Partial<ShadowRoot> & Node;
    const path = event.composedPath();
    // A closed shadow root hides the path from the document. Its own listener sees it next.
    if (root.host && path.includes(root.host) && !path.includes(root)) return;
    if (!path.slice(1).includes(view.element)) state.dismiss();
  }

  runWhile(
    host,
    () => state.isEngaged || state.open.length || state.outline.fit.expanded,
    () => [
      listen(host.ownerDocument, 'keydown', onKeyDown, true),
      listen(host.ownerDocument, 'pointerdown', onPointerDown, true),
      listen(host.getRootNode(), 'pointerdown', onPointerDown, true),
    ],
  );
}
