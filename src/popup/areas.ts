import { listen, type Stop } from '../dom/events.js';
import type { FocusMemory } from '../dom/focus-memory.js';
import { windowOf } from '../dom/tree.js';
import type { Point } from '../model/geometry.js';
import { invokerOf, type Scope } from './invokers.js';
import { LongPress } from './long-press.js';
import type { Session } from './session.js';

const TEXT_FIELDS = 'textarea,input:read-write,input[readonly]';

/** An area that is itself an editor has asked for the menu. A field within one has not. */
function isInTextField(event: Event, area: HTMLElement): boolean {
  const [target] = event.composedPath() as HTMLElement[];
  if (!target || target === area) return false;
  return target.matches(TEXT_FIELDS) || (target.isContentEditable && !area.isContentEditable);
}

/** The focused element, or if that is as large as an editor, its caret or its corner. */
function anchorForKeys(focused: HTMLElement): Element | Point {
  const box = focused.getBoundingClientRect();
  const selection = focused.ownerDocument.getSelection();
  const hasCaret = focused.isContentEditable && focused.contains(selection?.anchorNode ?? null);
  const [caret] = (hasCaret && selection?.getRangeAt(0).getClientRects()) || [];
  if (caret) return { x: caret.left, y: caret.bottom };
  const isLarge = box.height > windowOf(focused).innerHeight / 3;
  const x = focused.matches(':dir(rtl)') ? box.right : box.left;
  return isLarge ? { x, y: Math.max(box.top, 0) } : focused;
}

/** A `contextmenu` that a key or a screen reader caused has no useful coordinates. */
function isByPointer(event: MouseEvent & { mozInputSource?: number }): boolean {
  const firefoxKeyboard = 6;
  return event.button >= 0 && !!(event.x || event.y) && event.mozInputSource !== firefoxKeyboard;
}

/** Makes the pop-up the context menu of any number of elements, with one set of listeners on their root. */
export function listenToAreas(root: Node, scope: Scope, session: Session): Stop[] {
  const longPress = new LongPress();
  let beforePress: FocusMemory | undefined;
  let isTouch = false;

  function areaOf(event: Event): HTMLElement | undefined {
    const area = invokerOf(scope, event, 'areas');
    return area && !isInTextField(event, area) && !session.holds(event) ? area : undefined;
  }

  function openAtPointer(area: HTMLElement, { x, y }: Point): boolean {
    // A press on what cannot take focus drops it, which is no place to go back to.
    const now = session.rememberFocus();
    const origin = now.hasFocus ? now : beforePress;
    return session.open({ invoker: area, anchor: { x, y }, isByPointer: true, origin });
  }

  function openAtFocus(area: HTMLElement, event: Event): boolean {
    const [focused = area] = event.composedPath() as HTMLElement[];
    return session.open({ invoker: area, anchor: anchorForKeys(focused) });
  }

  /** Remembers the focus that a press is about to move, and gives the area that it is in. */
  function notePress(event: Event): HTMLElement | undefined {
    const area = areaOf(event);
    beforePress = area && session.rememberFocus();
    return area;
  }

  function onPointerDown(event: PointerEvent): void {
    const area = notePress(event);
    isTouch = event.pointerType !== 'mouse';
    if (area && isTouch && event.isPrimary) {
      longPress.start(event, area, () => openAtPointer(area, event));
    }
  }

  function onContextMenu(event: MouseEvent): void {
    const area = areaOf(event);
    if (event.defaultPrevented) return;
    // Android raises one for a long press too, and Windows for the release of the Menu key.
    if (longPress.hasOpened || session.holds(event)) event.preventDefault();
    else if (area && (isByPointer(event) ? openAtPointer(area, event) : openAtFocus(area, event))) {
      event.preventDefault();
      longPress.hasOpened = isTouch && isByPointer(event);
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    const isAsking = event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey);
    const area = isAsking && !event.defaultPrevented && areaOf(event);
    if (area && openAtFocus(area, event)) event.preventDefault();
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
