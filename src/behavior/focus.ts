import { activeElementNear, holds } from '../dom/tree.js';
import type { MenuNode } from '../model/items/node.js';
import { listenInView } from './lifetime.js';
import { hasFocus, isInView, type Menu } from './menu.js';

/** Moves the DOM's focus to the bar item above the focused one, before its pop-out goes away. */
export function focusBarItem({ state, view }: Menu): void {
  const [barNode] = state.outline.pathTo(state.focused);
  if (barNode !== state.focused) view.controlsOf(barNode).at(-1)?.focus({ preventScroll: true });
}

/** Focuses the menu's tab stop, which in a collapsed menu is its button. */
export function focusMenu({ state, view }: Menu, options?: FocusOptions): void {
  const [control = view.menuButton] = view.controlsOf(state.focused ?? state.tabStop);
  control?.focus(options);
}

/** Keeps the DOM's focus and `state.focused` on the same item. */
export function controlFocus(menu: Menu, placed: () => Promise<unknown>): void {
  const { element, host, state, view } = menu;
  // Drawing may move focused elements, and that is not the user leaving.
  let isDrawing = false;
  let hadFocus = false;
  let revealed: MenuNode | undefined;

  /** Gives the focused item's control the DOM's focus. True if it did not have it. */
  function takeFocus(node: MenuNode, control: HTMLElement): boolean {
    const active = activeElementNear(element);
    const isOnOtherControl = active !== control && view.controlsOf(node).some((c) => c === active);
    if (view.nodeAt(active) === node && !isOnOtherControl) return false;
    const options = { preventScroll: true, focusVisible: state.isFocusShown };
    control.focus(options);
    return true;
  }

  function reveal(node: MenuNode, control: HTMLElement, wasTaken: boolean): void {
    const { outline } = state;
    const hasStayed = outline.tree.follow(revealed) === node && revealed?.index === node.index;
    revealed = node;
    // Whoever else focused an item of the bar has scrolled to it, or chose not to.
    if (hasStayed || !state.isFocusShown || !(wasTaken || outline.ownerOf(node))) return;
    void placed().then(() => control.scrollIntoView({ block: 'nearest', inline: 'nearest' }));
  }

  listenInView(menu, 'focusin', ({ target }) => {
    if (isDrawing) return;
    const node = view.nodeAt(target);
    const isOnToggle = view.controlsOf(node)[1] === target;
    if (node === state.focused) {
      state.isOnToggle = isOnToggle;
      return;
    }
    state.focus(node, { isShown: node !== state.hovered, isOnToggle });
    state.outline.presentation.followFocus(state, node);
  });

  listenInView(menu, 'focusout', ({ relatedTarget }) => {
    // When the whole window loses focus, the item stays the active element.
    if (isDrawing || isInView(view, relatedTarget) || hasFocus(view)) return;
    state.focus(undefined);
    state.dismiss();
  });

  // A pop-out's padding, dividers and scrollers leave focus on the item that has it.
  listenInView(menu, 'mousedown', (event) => {
    const isInBranch = view.branches.some((branch) => holds(branch.element, event.target));
    if (isInBranch && !view.nodeAt(event.target)) event.preventDefault();
  });

  host.addController({
    hostUpdate() {
      isDrawing = true;
      hadFocus = hasFocus(view);
      const active = activeElementNear(element);
      if (state.focused && !hadFocus && active && active !== element.ownerDocument.body) {
        state.focus(undefined);
      }
    },
    hostUpdated() {
      const { focused, isOnToggle } = state;
      const control = view.controlsOf(focused).at(isOnToggle ? -1 : 0);
      if (focused && control) reveal(focused, control, takeFocus(focused, control));
      else revealed = undefined;
      isDrawing = false;
      // The bar collapsed or came back under the user's focus.
      if (hadFocus && !hasFocus(view)) focusMenu(menu, { preventScroll: true });
    },
    hostDisconnected() {
      state.focus(undefined);
      state.hover(undefined);
      state.dismiss();
    },
  });
}
