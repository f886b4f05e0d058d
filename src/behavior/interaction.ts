import { createActivation, type Activate, type ActivationHooks } from './navigation/activation.js';
import { controlClosingDelay } from './keyboard/closing-delay.js';
import { controlClicks } from './pointer/clicks.js';
import { controlDismissal } from './pop-outs/dismissal.js';
import { controlDragging } from './pointer/dragging.js';
import { controlFocus } from './keyboard/focus.js';
import { controlHover, type Hover } from './pointer/hover.js';
import { controlKeyboard, type KeyboardHooks } from './keyboard/keyboard.js';
import type { Menu } from './menu.js';
import { controlOpenEvents } from './pop-outs/open-events.js';
import { controlPlacement } from './pop-outs/placement.js';

export interface Interaction {
  activate: Activate;
  resumeHover: Hover['resume'];
  /** Resolves once the open pop-outs are in place. */
  placed: () => Promise<unknown>;
  /** What an update has to wait for, if anything. */
  beforeUpdate: () => Promise<unknown> | undefined;
}

/**
 * Gives any view its keys, pointer, focus and placement. The order is that of an update: a pop-out
 * is placed, then takes focus, and then is announced.
 */
export function addInteraction(
  menu: Menu,
  hooks: ActivationHooks & KeyboardHooks = {},
): Interaction {
  const placed = controlPlacement(menu);
  controlFocus(menu, placed);
  controlDismissal(menu, hooks);
  const activate = createActivation(menu, hooks);
  const hover = controlHover(menu, placed);
  const afterClick = controlClicks(menu, activate, hover);
  const afterClosingDelay = controlClosingDelay(menu);
  controlDragging(menu, hover.open);
  controlKeyboard(menu, activate, hooks);
  controlOpenEvents(menu);
  return {
    activate,
    resumeHover: hover.resume,
    placed,
    beforeUpdate: () => afterClick() ?? afterClosingDelay(),
  };
}
