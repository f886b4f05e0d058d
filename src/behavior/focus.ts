import type { MenuNode } from '../model/items/node.js';
import { activeElementNear, closest, hasFocusWithin } from './dom.js';
import { listen } from './effects.js';
import type { Menu } from './menu.js';

/** Moves the DOM's focus to the bar item above the focused one, before its pop-out goes away. */
export function focusBarItem({ state, view }: Menu): void {
  const [barNode] = state.outline.pathTo(state.focused);
  if (barNode !== state.focused) view.controlsOf(barNode).at(-1)?.focus({ preventScroll: true });
}

/** Focuses the menu's tab stop, which in a collapsed menu is its button. */
export function focusMenu({ state, view }: Menu, options?: FocusOptions): void {
  const [control = view.element.querySelector<HTMLElement>('.menu-button')] = view.controlsOf(
    state.focused ?? state.tabStop,
  );
  control?.focus(options);
}

/** Keeps the DOM's focus and `state.focused` on the same item. */
export function controlFocus(menu: Menu, placed: () => Promise<unknown>): void {
  const { host, state, view } = menu;
  const { element } = view;
  // Rendering replaces focused elements, and that is not the user leaving.
  let isRendering = false;
  let hadFocus = false;
  let revealed: MenuNode | undefined;

  function reveal(node: MenuNode, control: HTMLElement): void {
    const hasStayed =
      state.outline.tree.follow(revealed) === node && revealed?.index === node.index;
    revealed = node;
    if (hasStayed || !state.isFocusShown) return;
    if (!closest(control, '[popover][data-part]') && !state.outline.isInline) return;
    void placed().then(() => control.scrollIntoView({ block: 'nearest', inline: 'nearest' }));
  }

  listen(element, 'focusin', ({ target }) => {
    const node = view.nodeAt(target);
    if (isRendering || node === state.focused) return;
    state.focus(node, node !== state.hovered);
    if (!state.outline.isInline && (!node || !state.open.includes(node))) {
      state.openTo(node && state.outline.ownerOf(node));
    }
  });

  listen(element, 'focusout', ({ relatedTarget }) => {
    // When the whole window loses focus, the item stays the active element.
    if (isRendering || element.contains(relatedTarget as Node | null) || hasFocusWithin(element)) {
      return;
    }
    state.focus(undefined);
    state.dismiss();
  });

  // A pop-out's padding, dividers and scrollers leave focus on the item that has it.
  listen(element, 'mousedown', (event) => {
    const isBlank = !view.nodeAt(event.target) && closest(event.target, '[data-part=popout]');
    if (isBlank) event.preventDefault();
  });

  // Following "#…" would leave a page that has a <base>, and upset a hash router.
  listen(element, 'click', (event) => {
    if (!closest(event.target, '.skip-link')) return;
    event.preventDefault();
    element.querySelector<HTMLElement>(':scope>.skip-target')?.focus();
  });

  host.addController({
    hostUpdate() {
      isRendering = true;
      hadFocus = hasFocusWithin(element);
      const active = activeElementNear(host);
      if (state.focused && !hadFocus && active && active !== host.ownerDocument.body) {
        state.focus(undefined);
      }
    },
    hostUpdated() {
      const { focused, isFocusShown } = state;
      const control = view.controlsOf(focused).at(-1);
      if (focused && control) {
        const options = { preventScroll: true, focusVisible: isFocusShown };
        if (view.nodeAt(activeElementNear(host) ?? null) !== focused) control.focus(options);
        reveal(focused, control);
      } else revealed = undefined;
      isRendering = false;
      // The bar collapsed or came back under the user's focus.
      if (hadFocus && !hasFocusWithin(element)) focusMenu(menu, { preventScroll: true });
    },
    hostDisconnected() {
      state.focus(undefined);
      state.hover(undefined);
      state.dismiss();
    },
  });
}
