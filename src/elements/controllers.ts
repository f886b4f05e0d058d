import { createActivation } from '../behavior/activation.js';
import { controlClicks } from '../behavior/clicks.js';
import { controlDirection } from '../behavior/direction.js';
import { controlDismissal } from '../behavior/dismissal.js';
import { controlFocus } from '../behavior/focus.js';
import { controlForm, type FormControl } from '../behavior/form.js';
import { controlHover } from '../behavior/hover.js';
import { controlKeyboard } from '../behavior/keyboard.js';
import { controlLazyChildren, type LazyChildren } from '../behavior/lazy-children.js';
import type { Menu } from '../behavior/menu.js';
import { controlOpenEvents } from '../behavior/open-events.js';
import { controlOverflow } from '../behavior/overflow.js';
import { controlPageLocation } from '../behavior/page-location.js';
import { controlPlacement } from '../behavior/placement.js';
import { controlScrolling, updateScrollers } from '../behavior/scrolling.js';
import { controlShortcuts } from '../behavior/shortcuts.js';

export interface Controllers {
  form: FormControl;
  lazy: LazyChildren;
  /** Resolves once the open pop-outs are in place. */
  placed: () => Promise<unknown>;
  isClicking: () => boolean;
}

/** The order is that of an update: a pop-out shows, then takes focus, and then is announced. */
export function addControllers(menu: Menu): Controllers {
  const placed = controlPlacement(menu, updateScrollers);
  controlDirection(menu);
  controlFocus(menu, placed);
  controlOverflow(menu);
  controlScrolling(menu);
  controlDismissal(menu);
  controlPageLocation(menu);
  const form = controlForm(menu);
  const lazy = controlLazyChildren(menu);
  const activate = createActivation(menu, form, lazy);
  const isClicking = controlClicks(menu, activate, controlHover(menu, placed));
  controlKeyboard(menu, activate);
  controlShortcuts(menu, activate);
  controlOpenEvents(menu);
  return { form, lazy, placed, isClicking };
}
