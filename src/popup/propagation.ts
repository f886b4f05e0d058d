import { listenInView, type Menu } from '../behavior/menu.js';
import { listen } from '../dom/events.js';
import { closest, holds } from '../dom/tree.js';

/** Runs `action` once the page's own listeners have had an event that is on its way to its target. */
export function afterDispatch(event: MouseEvent, action: () => void): void {
  const path = event.composedPath();
  const finish = (): void => {
    stop();
    clearTimeout(fallback);
    action();
  };
  const stop = listen(path, 'click', (heard) => {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing else tells that an event was stopped.
    const isLast = event.cancelBubble || event.currentTarget === path.at(-1);
    if (heard === event && isLast) finish();
  });
  // After `stopImmediatePropagation`, none of those listeners runs.
  const fallback = setTimeout(finish);
}

/** Lets an event that is on its way to a button reach it, and nothing around it. */
export function stopAt(button: Element, event: Event): void {
  const stop = (heard: Event): void => {
    if (heard === event) event.stopPropagation();
  };
  button.addEventListener(event.type, stop, { once: true });
}

/**
 * Keeps the keys and clicks that a pop-up uses from the grid or clickable row around it, which would
 * act on them too and take focus away. Listeners on the pop-up itself still get them.
 */
export function containEvents(menu: Menu): void {
  const { element, view } = menu;
  let isPressed = false;
  const usedKeys = new Set<string>();

  /** The user's own controls keep their events, as their handlers may be delegated to the document. */
  function isUserContent({ target }: Event): boolean {
    const isInPanel = view.branches.some(({ panel }) => holds(panel, target));
    return !!view.innerControlAt(target) || (isInPanel && !view.nodeAt(target));
  }

  function contain<Type extends keyof DocumentEventMap>(
    type: Type,
    isUsed: (event: DocumentEventMap[Type]) => boolean,
  ): void {
    // Asked in the capture phase, before the event closes the pop-up.
    const own = new WeakSet<Event>();
    listenInView(menu, type, (event) => isUserContent(event) || own.add(event), { capture: true });
    listen(element, type, (event) => own.has(event) && isUsed(event) && event.stopPropagation());
  }

  contain('keydown', ({ key, code, defaultPrevented, ctrlKey, metaKey, altKey }) => {
    const isTyped = /^(.|Enter)$/u.test(key) && !ctrlKey && !metaKey && !altKey;
    if (defaultPrevented || isTyped) usedKeys.add(code);
    return defaultPrevented || isTyped;
  });
  contain('keyup', ({ code }) => usedKeys.delete(code));
  // Routers and analytics need the click on a link. So do scripts that an item's markup is meant for.
  contain('click', ({ target }) => {
    const { content, attributes } = view.nodeAt(target)?.fields ?? {};
    return !closest(target, 'a[href]') && !content && !attributes;
  });
  contain('dblclick', () => true);
  contain('pointerdown', () => (isPressed = true));
  contain('mousedown', () => (isPressed = true));
  // A press that began outside, as the one that opened the pop-up did, has to end there too.
  contain('pointerup', () => isPressed);
  contain('mouseup', () => {
    const wasPressed = isPressed;
    isPressed = false;
    return wasPressed;
  });
}
