import { createActivation, type Activate, type Outcomes } from './activation.js';
import { controlBackingOut } from './backing-out.js';
import { controlClicks } from './clicks.js';
import { controlDismissal } from './dismissal.js';
import { controlDragging } from './dragging.js';
import { controlFocus } from './focus.js';
import { controlHover } from './hover.js';
import { controlKeyboard } from './keyboard.js';
import type { Menu } from './menu.js';
import { controlOpenEvents } from './open-events.js';
import { controlPlacement } from './placement.js';
import { controlScrolling, updateScrollers } from './scrolling.js';

export interface Interaction {
  activate: Activate;
  /** Resolves once the open pop-outs are in place. */
  placed: () => Promise<unknown>;
  /** What an update has to wait for, if anything. */
  beforeUpdate: () => Promise<unknown> | undefined;
}

/**
 * Gives any view its keys, pointer, focus and placement. The order is that of an update: a pop-out
 * is placed, then takes focus, and then is announced.
 */
export function addInteraction(menu: Menu, outcomes: Outcomes = {}): Interaction {
  const placed = controlPlacement(menu, updateScrollers);
  controlFocus(menu, placed);
  controlScrolling(menu);
  controlDismissal(menu);
  const activate = createActivation(menu, outcomes);
  const hover = controlHover(menu, placed);
  const afterClick = controlClicks(menu, activate, hover);
  const afterBackingOut = controlBackingOut(menu);
  controlDragging(menu, hover.open);
  controlKeyboard(menu, activate, outcomes.beforeTab);
  controlOpenEvents(menu);
  return { activate, placed, beforeUpdate: () => afterClick() ?? afterBackingOut() };
}
