import { focusBarItem } from '../../behavior/keyboard/focus.js';
import { isComposing } from '../../dom/keys.js';
import { activeElementNear } from '../../dom/tree.js';
import type { MenuNode } from '../../model/items/node.js';
import { moveOf, type Move } from '../../model/keys/moves.js';
import type { FeatureMenu } from '../feature.js';
import type { SearchBox } from './search-box.js';
import type { Searches } from './searches.js';

/** With Control or Command, these edit the text. An item with such a shortcut has to wait. */
const EDITING_KEYS = /^([acvxyz]|Backspace|Delete|Home|End|ArrowLeft|ArrowRight)$/i;

function hasModifier(event: KeyboardEvent): boolean {
  const { ctrlKey, metaKey, altKey } = event;
  return (ctrlKey || metaKey || altKey) && !event.getModifierState('AltGraph');
}

/** The keys of a search field, and those that lead to it from the rows below. */
export function searchKeys(
  menu: FeatureMenu,
  searches: Searches,
): (event: KeyboardEvent) => boolean {
  const { element, host, state, view } = menu;

  /** Left and Right lead on from an empty field as they do from the rows of its pop-out. */
  function moveAcross(owner: MenuNode, move: Move): void {
    const { outline } = state;
    const { presentation, pattern } = outline;
    const [barNode] = outline.pathTo(owner);
    if (!pattern.isComposite || !owner.parent || !barNode) return;
    const stepsAlongBar =
      presentation.orientation === 'horizontal' && (move === 'forward' || owner === barNode);
    if (stepsAlongBar) presentation.move(state, barNode, move);
    else if (move === 'back') state.backOutOf(owner);
  }

  function moveFromEmptyField(box: SearchBox, move: Move): void {
    const { owner } = box.scope;
    const isInline = !!owner.parent && state.outline.presentation.placeAt(0) === 'inline';
    if (move === 'forward' || move === 'back') moveAcross(owner, move);
    else if (move === 'up' && isInline) state.focus(owner, { part: 'opener' });
    else state.focus(searches.stopsUnder(box).at(move === 'down' ? 0 : -1), { part: 'control' });
  }

  function leaveByTab({ scope }: SearchBox): void {
    if (!state.outline.pattern.isComposite || !state.open.includes(scope.owner)) return;
    menu.beforeTab();
    focusBarItem(menu);
    state.dismiss();
  }

  /** False leaves the key to the field. */
  function answerInField(box: SearchBox, { key, code, repeat }: KeyboardEvent): boolean {
    const results = box.search(state);
    const move = key.startsWith('Arrow') ? moveOf(key, view.isRtl()) : undefined;
    // WebKit gives Shift+Tab no key name.
    if (key === 'Tab' || code === 'Tab') leaveByTab(box);
    if (key === 'Escape' && box.field.value) box.clear();
    else if (key === 'Enter') {
      box.draw(state);
      // A key that is still down from opening the pop-out chooses nothing.
      if (!repeat) box.list.controlOf(results?.marked)?.click();
    } else if (results && (move === 'down' || move === 'up')) {
      results.step(move === 'down' ? 1 : -1);
      box.list.revealsMarked = true;
    } else if (move && !results) moveFromEmptyField(box, move);
    else return false;
    host.requestUpdate();
    return true;
  }

  function onFieldKey(box: SearchBox, event: KeyboardEvent): boolean {
    if (isComposing(event)) return false;
    if (state.hovered) state.hover(undefined);
    if (hasModifier(event)) {
      if (EDITING_KEYS.test(event.key)) event.stopPropagation();
      return false;
    }
    if (!answerInField(box, event)) return false;
    event.preventDefault();
    // The next Escape is for the menu, or for a dialog around it.
    if (event.key === 'Escape') event.stopImmediatePropagation();
    return true;
  }

  /** A letter goes to the field, where the browser then types it. So does Up from the first row. */
  function onRowKey(node: MenuNode, control: Element, event: KeyboardEvent): boolean {
    const box = searches.above(node);
    if (!box || box.field.disabled || hasModifier(event)) return false;
    const isTyping = state.outline.pattern.isComposite && /^(\S|Dead|Process)$/u.test(event.key);
    const leavesTop =
      event.key === 'ArrowUp' && control === view.controlsOf(searches.stopsUnder(box)[0])[0];
    if (!isTyping && !leavesTop) return false;
    if (leavesTop) event.preventDefault();
    state.hover(undefined);
    box.field.focus();
    return true;
  }

  return (event) => {
    // Autofill sends key events that have no key.
    if (!event.key || event.defaultPrevented) return false;
    const target = activeElementNear(element);
    const box = searches.at(target);
    if (box) return onFieldKey(box, event);
    const node = view.nodeAt(target);
    const control = view.controlsOf(node).find((each) => each === target);
    return !!node && !!control && onRowKey(node, control, event);
  };
}
