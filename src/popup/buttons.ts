import { listen, type Stop } from '../dom/events.js';
import { clicksBy } from '../dom/keys.js';
import { invokerOf, type Invokers } from './invokers.js';
import { afterDispatch, stopAt } from './propagation.js';
import type { OpenRequest, Session } from './session.js';

const OPENING_KEYS = ['Enter', ' ', 'ArrowDown', 'ArrowUp'];

/** Makes menu buttons of any number of elements, with one set of listeners on their root. */
export function listenToButtons(root: Node, invokers: Invokers, session: Session): Stop[] {
  let closesOnClick = false;

  const buttonOf = (event: Event): HTMLElement | undefined => invokerOf(invokers, event, 'buttons');

  function open(button: HTMLElement, how: Pick<OpenRequest, 'end' | 'isByPointer'>): void {
    const { selector } = invokers.buttons;
    session.open({ invoker: button, selector, anchor: button, isButton: true, ...how });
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
    // A grid focuses the clicked cell, which would close the pop-up. Stopping the click is no cure,
    // as frameworks run the button's own handler from the root.
    else afterDispatch(event, () => button.isConnected && open(button, { isByPointer }));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    if (!OPENING_KEYS.includes(key) || event.ctrlKey || event.metaKey || event.altKey) return;
    const button = buttonOf(event);
    if (!button || button !== event.target || event.defaultPrevented) return;
    stopAt(button, event);
    const isPress = key === 'Enter' || key === ' ';
    if (isPress && !event.repeat && clicksBy(button, key === ' ' ? 'Space' : key)) return;
    event.preventDefault();
    // A key that is still down from choosing an item does not ask for the menu again.
    if (isPress && event.repeat) return;
    open(button, { end: key === 'ArrowUp' ? 'last' : 'first' });
  }

  // In the capture phase, as a button in a clickable row usually stops its click.
  const capture = { capture: true };
  return [
    listen(root, 'pointerdown', onPointerDown, capture),
    listen(root, 'click', onClick, capture),
    listen(root, 'keydown', onKeyDown, capture),
  ];
}
