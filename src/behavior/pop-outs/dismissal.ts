import { listen, type Stop } from '../../dom/events.js';
import { watchBackButton, watchRoute } from '../../dom/history.js';
import { isComposing } from '../../dom/keys.js';
import { nextTask } from '../../dom/timing.js';
import {
  deepActiveElement,
  isFrame,
  isShadowRoot,
  selfAndAncestors,
  windowOf,
} from '../../dom/tree.js';
import type { KeyboardHooks } from '../keyboard/keyboard.js';
import { runWhile, hasFocus, isInView, type Menu } from '../menu.js';

/** Raised on the document, as the menus of one page may come from different copies of the script. */
const ENGAGED = 'asp-menu-engaged';
const FRAME_POLL_MS = 100;

/** Escape closes one level. A press outside, another menu, Back and leaving the page close all. */
export function controlDismissal(menu: Menu, hooks: KeyboardHooks): void {
  const { element, state, view } = menu;

  function closeAll(): void {
    state.dismiss();
    state.expand(false);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || isComposing(event)) return;
    // An Escape that closes nothing here belongs to an enclosing dialog.
    if (!hooks.answerKey?.(event) && !state.outline.presentation.escape(state, hasFocus(view)))
      return;
    event.preventDefault();
    event.stopPropagation();
  }

  function isOutside(event: Event): boolean {
    const root = element.getRootNode();
    const path = event.composedPath();
    // A closed shadow root hides the path from the document. Its own listener sees it next.
    if (isShadowRoot(root) && path.includes(root.host) && !path.includes(root)) return false;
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

  /** A click in a frame raises no event out here. It only takes the focus there. */
  function watchFrames(page: Document): Stop[] {
    const closeIfFocused = (frame: EventTarget | null | undefined): void => {
      if (isFrame(frame) && frame === deepActiveElement(page) && !isInView(view, frame)) closeAll();
    };
    const onBlur = (): void => void nextTask().then(() => closeIfFocused(deepActiveElement(page)));
    // A window without focus raises no blur event, so the frame under the mouse is watched instead.
    let poll = 0;
    const onPointerOver = (event: Event): void => {
      const [target] = event.composedPath();
      clearInterval(poll);
      if (isFrame(target)) poll = window.setInterval(closeIfFocused, FRAME_POLL_MS, target);
    };
    return [
      listen(windowOf(element), 'blur', onBlur),
      listen(page, 'pointerover', onPointerOver),
      () => clearInterval(poll),
    ];
  }

  function yieldToOtherMenus(page: Document): Stop {
    const onEngaged = (event: Event): void => {
      const other = (event as CustomEvent<Element>).detail;
      const isWithin = selfAndAncestors(other).some((ancestor) => isInView(view, ancestor));
      if (!isWithin) state.closeUnlessInUse();
    };
    page.dispatchEvent(new CustomEvent(ENGAGED, { detail: element }));
    page.addEventListener(ENGAGED, onEngaged);
    return () => page.removeEventListener(ENGAGED, onEngaged);
  }

  runWhile(
    menu,
    () => state.isEngaged || state.open.length > 0 || state.outline.fit.expanded,
    () => {
      const page = element.ownerDocument;
      const scopes = [page, element.getRootNode()];
      return [
        // On the window, it comes before the listeners of the page's dialogs and dropdowns.
        listen(windowOf(element), 'keydown', onKeyDown, { capture: true }),
        listen(scopes, 'pointerdown', onPointerDown, { capture: true }),
        listen(scopes, 'click', onClick, { capture: true }),
        ...watchFrames(page),
      ];
    },
  );
  runWhile(
    menu,
    () => state.isEngaged,
    () => [
      yieldToOtherMenus(element.ownerDocument),
      ...watchBackButton(windowOf(element), closeAll),
    ],
  );
  runWhile(
    menu,
    () => state.isEngaged || state.outline.fit.expanded,
    () => watchRoute(windowOf(element), closeAll),
  );
  // Back may bring the page out of a cache as it was, with the mouse long gone.
  runWhile(
    menu,
    () => state.isEngaged || !!state.hovered || state.outline.fit.expanded,
    () => [
      listen(windowOf(element), 'pagehide', () => {
        state.hover(undefined);
        closeAll();
      }),
    ],
  );
}
