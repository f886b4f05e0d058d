import { listen, type Stop } from '../dom/events.js';
import { clicksBy } from '../dom/keys.js';
import { invokerOf, type Scope } from './invokers.js';
import type { Session } from './session.js';

const OPENING_KEYS = ['Enter', ' ', 'ArrowDown', 'ArrowUp'];

/** Makes menu buttons of any number of elements, with one set of listeners on their root. */
export function listenToButtons(root: Node, scope: Scope, session: Session): Stop[] {
  let closesOnClick = false;

  function buttonOf(event: Event): HTMLElement | undefined {
    const button = invokerOf(scope, event, 'buttons');
    return button?.matches(':disabled,[aria-disabled=true]') ? undefined : button;
  }

  function onPointerDown(event: Event): void {
    const button = buttonOf(event);
    // The press closes the pop-up, as any outside it does, and the click must not open it again.
    closesOnClick = !!button && session.wasOpenAt(event, button);
  }

  function onClick(event: MouseEvent): void {
    const button = buttonOf(event);
    if (!button) return;
    // It would submit its form, or follow its link.
    event.preventDefault();
    const isByPointer = event.detail > 0;
    const closes = isByPointer
      ? closesOnClick
      : session.isOpen && session.request?.invoker === button;
    closesOnClick = false;
    if (closes) session.close();
    else session.open({ invoker: button, anchor: button, isButton: true, isByPointer });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    if (!OPENING_KEYS.includes(key) || event.ctrlKey || event.metaKey || event.altKey) return;
    const button = buttonOf(event);
    if (!button || button !== event.target || event.defaultPrevented) return;
    const isPress = key === 'Enter' || key === ' ';
    if (isPress && !event.repeat && clicksBy(button, key === ' ' ? 'Space' : key)) return;
    event.preventDefault();
    // A key that is still down from choosing an item does not ask for the menu again.
    if (isPress && event.repeat) return;
    const end = key === 'ArrowUp' ? 'last' : 'first';
    session.open({ invoker: button, anchor: button, isButton: true, end });
  }

  // On the way down, as a button in a clickable row usually keeps its click from going further.
  const capture = { capture: true };
  return [
    listen(root, 'pointerdown', onPointerDown, capture),
    listen(root, 'click', onClick, capture),
    listen(root, 'keydown', onKeyDown, capture),
  ];
}
