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

  function isOutside(event: Event): boolean {
    const root = host.getRootNode() as Partial<ShadowRoot> & Node;
    const path = event.composedPath();
    // A closed shadow root hides the path from the document. Its own listener sees it next.
    if (root.host && path.includes(root.host) && !path.includes(root)) return false;
    return !path.slice(1).includes(view.element);
  }

  function onPointerDown(event: Event): void {
    if (isOutside(event)) state.dismiss();
  }

  /** Folding a collapsed menu moves the page, so it waits until the click has found its target. */
  function onClick(event: Event): void {
    if (isOutside(event)) state.expand(false);
  }

  runWhile(
    host,
    () => state.isEngaged || state.open.length || state.outline.fit.expanded,
    () => [
      listen(host.ownerDocument, 'keydown', onKeyDown, true),
      ...[host.ownerDocument, host.getRootNode()].flatMap((root) => [
        listen(root, 'pointerdown', onPointerDown, true),
        listen(root, 'click', onClick, true),
      ]),
    ],
  );
}
