import { listen } from '../../dom/events.js';
import { FocusMemory } from '../../dom/focus-memory.js';
import { isComposing } from '../../dom/keys.js';
import { isElement } from '../../dom/tree.js';
import { placeOf } from '../../model/rows/body.js';
import { focusBarItem } from '../../behavior/keyboard/focus.js';
import { listenInView, runWhile, hasFocus, isInView, type Menu } from '../../behavior/menu.js';
import { defineFeature, type FeatureController } from '../feature.js';

/** Remembers where the user was before they came to a menu of commands, and takes focus back there. */
function controlCommands(menu: Menu): FeatureController {
  const { element, state, view } = menu;
  const isActive = (): boolean => state.outline.options.commands;
  let origin: FocusMemory | undefined;
  let isPressed = false;

  // By the time that focus leaves, the press has moved the selection.
  listenInView(menu, 'pointerdown', () => {
    isPressed = isActive() && !hasFocus(view);
    if (isPressed) origin = new FocusMemory(element.ownerDocument);
  });

  function onFocusOut(event: FocusEvent): void {
    const [target] = event.composedPath();
    if (!isElement(target)) return;
    if (isInView(view, target)) isPressed = false;
    else if (!isPressed && isInView(view, event.relatedTarget)) {
      origin = new FocusMemory(element.ownerDocument, target);
    }
  }

  runWhile(menu, isActive, () => [
    listen(element.getRootNode(), 'keydown', () => (isPressed = false), { capture: true }),
    listen(element.getRootNode(), 'focusout', onFocusOut, { capture: true }),
    () => (origin = undefined),
  ]);

  const returnToOrigin = (): boolean => isActive() && hasFocus(view) && !!origin?.restore();

  // As on a desktop, backing out of the bar leads back too. Only an Escape that closed nothing comes here.
  listenInView(menu, 'keydown', (event) => {
    if (event.key !== 'Escape' || isComposing(event) || !returnToOrigin()) return;
    event.preventDefault();
    event.stopPropagation();
  });
  listenInView(menu, 'click', ({ detail, target }) => {
    const node = view.nodeAt(target);
    const floats =
      node && state.outline.hasPopOut(node) && placeOf(state.outline, node) !== 'inline';
    if (detail && floats && !state.isEngaged) returnToOrigin();
  });

  return {
    returnFocus() {
      // With no element to go back to, focus goes to the bar. In WebKit that clears the selection, so it comes first.
      if (origin && !origin.hasFocus && state.isEngaged) focusBarItem(menu);
      return returnToOrigin();
    },
  };
}

export default defineFeature('commands', { controller: controlCommands });
