import {
  applyMove,
  enter,
  moveOf,
  moveTo,
  peersOf,
  type Move,
} from '../model/keys/menubar-keys.js';
import type { MenuNode } from '../model/items/node.js';
import { Typeahead } from '../model/keys/typeahead.js';
import type { Activate } from './activation.js';
import { isRtl } from './dom.js';
import { listen } from './effects.js';
import { focusBarItem } from './focus.js';
import type { Menu } from './menu.js';

/** The keys of both patterns, while focus is on an item. Escape belongs to dismissal. */
export function controlKeyboard(menu: Menu, activate: Activate): void {
  const { state, view } = menu;
  const typeahead = new Typeahead();

  /** In disclosure navigation the arrows go where Tab goes, through links and toggles alike. */
  function moveAmongControls(node: MenuNode, control: HTMLElement, move: Move): void {
    if (move === 'down' && control.ariaExpanded === 'true') {
      view.controlsOf(state.outline.stopsOf(node)[0])[0]?.focus();
      return;
    }
    const controls = peersOf(state, node).flatMap((peer) => view.controlsOf(peer));
    const index = controls.indexOf(control);
    const targets: Record<Move, number> = {
      first: 0,
      last: controls.length - 1,
      up: index - 1,
      back: index - 1,
      down: index + 1,
      forward: index + 1,
    };
    controls[targets[move]]?.focus();
  }

  function press(node: MenuNode, control: HTMLElement, isSpace: boolean): boolean {
    const { outline } = state;
    // Buttons, and Enter on a link, click by themselves.
    if (control.matches(isSpace ? 'button' : 'button,[href]')) return false;
    if (outline.isMenubar && outline.hasPopOut(node) && (isSpace || !outline.acts(node))) {
      if (outline.isInline && state.open.includes(node)) state.close(node);
      else enter(state, node);
    } else if (isSpace && node.isCheckable) activate(node, { staysOpen: true });
    else control.click();
    return true;
  }

  function search(node: MenuNode, { key, timeStamp }: KeyboardEvent): boolean {
    const found =
      state.outline.isMenubar &&
      /^.$/u.test(key) &&
      typeahead.find(key, timeStamp, peersOf(state, node), node);
    if (found) moveTo(state, found);
    return !!found;
  }

  function handle(event: KeyboardEvent, node: MenuNode, control: HTMLElement): boolean {
    const { key } = event;
    // Within a text such as "New York", the space is a letter.
    if (search(node, event)) return true;
    if (/^(\S|Shift|Dead|AltGraph)$/u.test(key)) return false;
    typeahead.reset();
    if (key === ' ' || key === 'Enter') return press(node, control, key === ' ');
    const move = moveOf(key, isRtl(view.element));
    if (!move) return false;
    if (state.outline.isMenubar) applyMove(state, node, move);
    else moveAmongControls(node, control, move);
    return true;
  }

  listen(view.element, 'keydown', (event) => {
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
      if (!state.outline.isMenubar) return;
      if (event.shiftKey && node === state.tabStop) {
        // After a click, WebKit steps back from the clicked text, and so lands on its own link.
        control.blur();
        control.focus({ preventScroll: true });
      }
      focusBarItem(menu);
      state.dismiss();
    } else if (handle(event, node, control)) event.preventDefault();
  });
}
