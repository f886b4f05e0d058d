import { enter } from '../model/keys/menubar-keys.js';
import type { MenuNode } from '../model/items/node.js';
import type { Activate } from './activation.js';
import { closest } from './dom.js';
import { listen } from './effects.js';
import type { TakeHoverOpened } from './hover.js';
import type { Menu } from './menu.js';

/** Decides whether a click or a tap opens an item or activates it. Returns whether one is under way. */
export function controlClicks(
  { state, view, refresh }: Menu,
  activate: Activate,
  takeHoverOpened: TakeHoverOpened,
): () => boolean {
  let isTouch = false;
  let lastClick: WeakRef<Event> | undefined;

  function opensPopOut(node: MenuNode, event: MouseEvent): boolean {
    const { outline } = state;
    // A finger cannot hover, so its first tap opens and its second acts.
    const isFirstTap =
      isTouch && event.detail > 0 && outline.isMenubar && !state.open.includes(node);
    const isOnArrow = !!closest(event.target, '.popout-image,[data-part=toggle]');
    return outline.hasPopOut(node) && (!outline.acts(node) || isOnArrow || isFirstTap);
  }

  function toggle(node: MenuNode, isPointer: boolean): void {
    const wasHoverOpened = takeHoverOpened(node) && isPointer;
    if (state.open.includes(node) && !wasHoverOpened) state.close(node);
    else if (!isPointer && state.outline.isMenubar && state.focused) enter(state, node);
    else state.openTo(node);
  }

  listen(view.element, 'pointerdown', ({ pointerType }) => {
    isTouch = pointerType !== 'mouse';
  });

  listen(view.element, 'click', (event) => {
    lastClick = new WeakRef(event);
    const { outline } = refresh();
    if (closest(event.target, '.menu-button')) {
      state.expand(!outline.fit.expanded);
      return;
    }
    const shown = view.nodeAt(event.target);
    const node = outline.tree.follow(shown);
    // The item was removed, and its link has yet to follow.
    if (shown && !node) event.preventDefault();
    if (!node) return;

    const isPointer = event.detail > 0;
    if (isPointer) state.focus(state.focused, false);
    const isModified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    // A modified click is the browser's. An access key clicks with modifiers too, and counts.
    if (isModified && outline.acts(node) && (isPointer || node.url)) return;
    if (opensPopOut(node, event)) {
      event.preventDefault();
      toggle(node, isPointer);
    } else activate(node, { click: event });
  });

  return () => !!lastClick?.deref()?.eventPhase;
}
