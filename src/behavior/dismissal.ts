import { listen } from '../dom/events.js';
import { runWhile } from './lifetime.js';
import { hasFocus, type Menu } from './menu.js';

/** Escape closes one level, and a press outside closes all. */
export function controlDismissal(menu: Menu): void {
  const { element, state, view } = menu;

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing) return;
    // An Escape that closes nothing here belongs to an enclosing dialog.
    if (!state.outline.presentation.escape(state, hasFocus(view))) return;
    event.preventDefault();
    event.stopPropagation();
  }

  function isOutside(event: Event): boolean {
    const root = element.getRootNode() as Partial<ShadowRoot> & Node;
    const path = event.composedPath();
    // A closed shadow root hides the path from the document. Its own listener sees it next.
    if (root.host && path.includes(root.host) && !path.includes(root)) return false;
    const [target = null] = path;
    const isInside = view.roots.some((part) =>
      part === target ? view.isOnMenu(target) : path.includes(part),
    );
    return !isInside;
  }

  function onPointerDown(event: Event): void {
    if (isOutside(event)) state.dismiss();
  }

  /** Folding a collapsed menu moves the page, so it waits until the click has found its target. */
  function onClick(event: Event): void {
    if (isOutside(event)) state.expand(false);
  }

  runWhile(
    menu,
    () => state.isEngaged || state.open.length || state.outline.fit.expanded,
    () => {
      const page = element.ownerDocument;
      const scopes = [page, element.getRootNode()];
      return [
        listen(page, 'keydown', onKeyDown, { capture: true }),
        listen(scopes, 'pointerdown', onPointerDown, { capture: true }),
        listen(scopes, 'click', onClick, { capture: true }),
      ];
    },
  );
}
