import { listen, type Stop } from '../dom/events.js';
import type { FocusMemory } from '../dom/focus-memory.js';
import { isElement, windowOf } from '../dom/tree.js';
import type { Point } from '../model/geometry.js';
import { caretIn } from './caret.js';
import { invokerOf, type Invokers } from './invokers.js';
import { LongPress } from './long-press.js';
import type { Session } from './session.js';

const TEXT_FIELDS = 'textarea,input:read-write,input[readonly]';
const FIREFOX_KEYBOARD_SOURCE = 6;

/** A text field keeps the browser's menu, unless the field is itself the area. */
function isInTextField(target: HTMLElement, area: HTMLElement): boolean {
  if (target === area) return false;
  return target.matches(TEXT_FIELDS) || (target.isContentEditable && !area.isContentEditable);
}

/** The caret, or else the focused element, or the corner of one that is too large to open beside. */
function anchorForKeys(focused: HTMLElement): Element | Point {
  const box = focused.getBoundingClientRect();
  const isLarge = box.height > windowOf(focused).innerHeight / 3;
  const x = focused.matches(':dir(rtl)') ? box.right : box.left;
  return caretIn(focused) ?? (isLarge ? { x, y: Math.max(box.top, 0) } : focused);
}

type ContextMenuEvent = MouseEvent & { pointerType?: string; mozInputSource?: number };

/** A `contextmenu` that a key or a screen reader caused has no useful coordinates. */
function isByPointer({ button, x, y, pointerType, mozInputSource }: ContextMenuEvent): boolean {
  // A long press has no button either.
  const isPress = button >= 0 || pointerType === 'touch' || pointerType === 'pen';
  return isPress && !!(x || y) && mozInputSource !== FIREFOX_KEYBOARD_SOURCE;
}

/** The area that an event is in, and the innermost element that the event is on. */
interface Hit {
  invoker: HTMLElement;
  target: HTMLElement;
}

/** Makes the pop-up the context menu of any number of elements, with one set of listeners on their root. */
export function listenToAreas(root: Node, invokers: Invokers, session: Session): Stop[] {
  const longPress = new LongPress();
  let beforePress: FocusMemory | undefined;
  /** The browser follows a key that opened nothing with a `contextmenu`, which must not ask again. */
  let isKeyRefused = false;

  function hitOf(event: Event): Hit | undefined {
    const invoker = invokerOf(invokers, event, 'areas');
    const target = event.composedPath().find(isElement);
    if (!invoker || !target || isInTextField(target, invoker)) return undefined;
    return session.contains(event) ? undefined : { invoker, target };
  }

  function openAtPointer(hit: Hit, { x, y }: Point): boolean {
    // A press on what cannot take focus drops it, so focus goes back to where it was before.
    const now = session.rememberFocus();
    const origin = now.hasFocus || !beforePress?.hasFocus ? now : beforePress;
    const { selector } = invokers.areas;
    return session.open({ ...hit, selector, anchor: { x, y }, isByPointer: true, origin });
  }

  function openAtFocus(hit: Hit): boolean {
    const { selector } = invokers.areas;
    return session.open({ ...hit, selector, anchor: anchorForKeys(hit.target) });
  }

  /** Remembers the focus that a press is about to move. */
  function notePress(event: Event): Hit | undefined {
    const hit = hitOf(event);
    beforePress = hit && session.rememberFocus();
    isKeyRefused = false;
    return hit;
  }

  function onPointerDown(event: PointerEvent): void {
    const hit = notePress(event);
    if (hit && event.pointerType !== 'mouse' && event.isPrimary) {
      longPress.start(event, hit.invoker, () => openAtPointer(hit, event));
    }
  }

  /** True if the pop-up takes the place of the browser's menu. */
  function answer(event: MouseEvent): boolean {
    // Windows raises one for the release of the Menu key, by when the pop-up has focus.
    if (longPress.hasOpened || session.contains(event)) return true;
    const hit = hitOf(event);
    if (!hit || isKeyRefused) return false;
    if (longPress.isLatestInput && (event.x || event.y)) {
      return longPress.openOnce(() => openAtPointer(hit, event));
    }
    return isByPointer(event) ? openAtPointer(hit, event) : openAtFocus(hit);
  }

  function onContextMenu(event: MouseEvent): void {
    // A page that takes Android's long press for itself means the pop-up to stay closed.
    if (event.defaultPrevented) longPress.openOnce(() => false);
    else if (answer(event)) event.preventDefault();
    isKeyRefused = false;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const isMenuKey = event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey);
    const hit = isMenuKey && !event.defaultPrevented ? hitOf(event) : undefined;
    isKeyRefused = !!hit && !openAtFocus(hit);
    if (hit && !isKeyRefused) event.preventDefault();
  }

  return [
    listen(root, 'pointerdown', onPointerDown, { capture: true }),
    // After one right click, WebKit raises no pointerdown for the next.
    listen(root, 'mousedown', notePress, { capture: true }),
    listen(root, 'contextmenu', onContextMenu),
    listen(root, 'keydown', onKeyDown),
    () => longPress.reset(),
  ];
}
