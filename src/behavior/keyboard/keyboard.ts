import { listen } from '../../dom/events.js';
import { clicksBy, isTakenByBootstrap } from '../../dom/keys.js';
import { languageOf, windowOf } from '../../dom/tree.js';
import type { MenuNode } from '../../model/items/node.js';
import { moveOf, type Move } from '../../model/keys/moves.js';
import { Typeahead } from '../../model/keys/typeahead.js';
import type { Activate } from '../navigation/activation.js';
import { focusBarItem } from './focus.js';
import { listenInView, runWhile, isInView, type Menu } from '../menu.js';

/** What a kind of menu adds to the keys. */
export interface KeyboardHooks {
  /** Puts focus where Tab is to go on from, if that is not the bar. */
  beforeTab?(): void;
  /** Answers any key within the menu, ahead of the menu itself. False leaves the key to that. */
  answerKey?(event: KeyboardEvent): boolean;
  /** Answers an arrow key on an item. False leaves the key to the pattern. */
  move?(node: MenuNode, move: Move): boolean;
}

/** The keys of both patterns, while focus is on an item. Escape belongs to dismissal. */
export function controlKeyboard(menu: Menu, activate: Activate, hooks: KeyboardHooks): void {
  const { element, state, view } = menu;
  const typeahead = new Typeahead(() => languageOf(element));

  function press(node: MenuNode, control: HTMLElement, key: 'Enter' | 'Space'): boolean {
    const { outline } = state;
    const answer = outline.pattern.pressOf(outline, node, key);
    if (answer === 'open') outline.presentation.press(state, node);
    else if (clicksBy(control, key)) return false;
    else if (answer === 'check') activate(node, { staysOpen: true });
    else control.click();
    return true;
  }

  function search(node: MenuNode, { key, timeStamp }: KeyboardEvent): boolean {
    const { pattern, presentation } = state.outline;
    if (!pattern.isComposite || !/^.$/u.test(key)) return false;
    const found = typeahead.find(key, timeStamp, presentation.peersOf(state, node), node);
    if (found) presentation.visit(state, found);
    return !!found;
  }

  /** False leaves the key to the browser. */
  function handle(event: KeyboardEvent, node: MenuNode, control: HTMLElement): boolean {
    const { key } = event;
    // Within a text such as "New York", the space is a letter.
    if (search(node, event)) return true;
    if (/^(\S|Shift|Dead|AltGraph)$/u.test(key)) return false;
    typeahead.reset();
    if (key === ' ' || key === 'Enter') {
      // A key that is still held from opening a parent must not choose its first child.
      return event.repeat || press(node, control, key === ' ' ? 'Space' : key);
    }
    const move = moveOf(key, view.isRtl());
    if (move && !hooks.move?.(node, move)) state.outline.pattern.move(state, node, move);
    return !!move;
  }

  function leaveByTab(event: KeyboardEvent, node: MenuNode, control: HTMLElement): void {
    // An open panel comes next in the order of Tab.
    if (!event.shiftKey && node.fields.panel && state.open.includes(node)) return;
    hooks.beforeTab?.();
    if (event.shiftKey && node === state.tabStop) {
      // After a click, WebKit steps back from the clicked text, and so lands on its own link.
      control.blur();
      control.focus({ preventScroll: true });
    }
    focusBarItem(menu);
    state.dismiss();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (hooks.answerKey?.(event)) return;
    const control = event.target as HTMLElement;
    const node = view.nodeAt(control);
    // A field within an item's template keeps its keys.
    if (!node || !view.controlsOf(node).includes(control) || event.defaultPrevented) return;
    const isShortcut = event.metaKey || event.ctrlKey || event.altKey;
    if (isShortcut && !event.getModifierState('AltGraph')) return;

    state.hover(undefined);
    state.focus(node);
    // WebKit gives Shift+Tab no key name.
    if (event.key === 'Tab' || event.code === 'Tab') {
      if (state.outline.pattern.isComposite) leaveByTab(event, node, control);
    } else if (handle(event, node, control)) event.preventDefault();
  }

  function preemptBootstrap(event: KeyboardEvent): void {
    if (!isInView(view, event.target) || !isTakenByBootstrap(event)) return;
    event.stopPropagation();
    onKeyDown(event);
  }

  listenInView(menu, 'keydown', onKeyDown);
  runWhile(
    menu,
    () => !!state.focused,
    () => [listen(windowOf(element), 'keydown', preemptBootstrap, { capture: true })],
  );
}
