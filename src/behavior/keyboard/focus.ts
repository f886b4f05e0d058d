import { firstTabStop, isUnusable } from '../../dom/controls.js';
import { scrollIntoView } from '../../dom/simulated-dom.js';
import { activeElementNear, holds } from '../../dom/tree.js';
import type { MenuNode } from '../../model/items/node.js';
import type { FocusPart } from '../../model/state/menu-state.js';
import { listenInView, hasFocus, isInView, type Menu } from '../menu.js';

interface Spot {
  node?: MenuNode;
  part: FocusPart;
}

/** Moves the DOM's focus to the bar item above the focused one, before its pop-out goes away. */
export function focusBarItem({ state, view }: Menu): void {
  const { focused, isFocusShown } = state;
  const [barNode] = state.outline.pathTo(focused);
  const control = view.controlsOf(barNode).at(-1);
  if ((barNode === focused && !state.branchInUse) || !control) return;
  state.focus(barNode, { isShown: isFocusShown, part: 'opener' });
  control.focus({ preventScroll: true });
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
  /** False while `state.focused` names an item that has yet to take focus from the page, as in a pop-up. */
  let hasArrived = false;
  /** The element of the user's content that had focus last. */
  let lastField: WeakRef<HTMLElement> | undefined;
  /** An element that lost focus to nothing. It may be on its way out of the page. */
  let blurred: Element | undefined;
  let revealed: MenuNode | undefined;
  /** The page on which the user last used the menu. */
  let usedOn: string | undefined;
  const pagePath = (): string => element.ownerDocument.location.pathname;

  function spotAt(target: EventTarget | null): Spot {
    const node = view.nodeAt(target);
    if (!node) {
      const branch = view.branches.findLast((each) => holds(each.element, target));
      return { node: branch?.owner, part: 'content' };
    }
    const [control, toggle] = view.controlsOf(node);
    if (target === control) return { node, part: 'control' };
    return { node, part: target === toggle ? 'opener' : 'content' };
  }

  function elementFor(node: MenuNode, part: FocusPart): HTMLElement | undefined {
    const controls = view.controlsOf(node);
    if (part !== 'content') return controls.at(part === 'opener' ? -1 : 0);
    const known = [activeElementNear(element), lastField?.deref()].find((field) => {
      const spot = field?.isConnected ? spotAt(field) : undefined;
      return spot?.node === node && spot.part === 'content';
    });
    const { panel, field } = view.branches.find(({ owner }) => owner === node) ?? {};
    const first = panel ? (firstTabStop(panel) ?? panel) : field;
    return (known as HTMLElement | undefined) ?? first ?? controls[0];
  }

  function bringFocusTo(node: MenuNode, target: HTMLElement): void {
    const { outline, isFocusShown } = state;
    const isTaken = activeElementNear(element) !== target;
    const options = { preventScroll: true, focusVisible: isFocusShown };
    if (isTaken) target.focus(options);
    const hasStayed = outline.tree.follow(revealed) === node && revealed?.index === node.index;
    revealed = node;
    // Whoever else focused an item of the bar has scrolled to it, or chose not to.
    if (isFocusShown && (isTaken || (!hasStayed && outline.ownerOf(node)))) {
      void placed().then(() => scrollIntoView(target, { block: 'nearest', inline: 'nearest' }));
    }
  }

  function leave(): void {
    hasArrived = false;
    state.focus(undefined);
    state.dismiss();
  }

  /** The item or the panel whose content the control is part of. */
  function holderOf(control: Element): HTMLElement | undefined {
    const { node, part } = spotAt(control);
    if (part !== 'content') return undefined;
    const branch = view.branches.findLast(({ panel }) => holds(panel, control));
    return branch?.panel ?? view.controlsOf(node)[0];
  }

  /** A script that patches the page takes the view out for a moment. The user has not left. */
  function judgeBlur(): void {
    const control = blurred;
    blurred = undefined;
    // When the whole window loses focus, the item stays the active element.
    if (!control?.isConnected || hasFocus(view)) return;
    // Nor has the user left a form that disables or hides its focused control.
    if (isUnusable(control)) holderOf(control)?.focus({ preventScroll: true });
    if (!hasFocus(view)) leave();
  }

  listenInView(menu, 'focusin', ({ target }) => {
    const { node, part } = spotAt(target);
    if (part === 'content') lastField = new WeakRef(target as HTMLElement);
    if (!hasArrived) usedOn = pagePath();
    hasArrived = true;
    if (isDrawing) return;
    const hasMoved = node !== state.focused;
    state.focus(node, { isShown: hasMoved ? node !== state.hovered : state.isFocusShown, part });
    if (hasMoved) state.outline.presentation.followFocus(state, node);
  });

  listenInView(menu, 'focusout', ({ target, relatedTarget }) => {
    if (isDrawing || isInView(view, relatedTarget)) return;
    if (relatedTarget) {
      leave();
      return;
    }
    blurred = target as Element;
    queueMicrotask(judgeBlur);
  });

  for (const type of ['keydown', 'pointerdown'] as const) {
    listenInView(menu, type, () => (usedOn = pagePath()), { capture: true });
  }

  // A pop-out's padding, dividers and scrollers leave focus on the item that has it.
  listenInView(menu, 'mousedown', (event) => {
    const branch = view.branches.findLast((each) => holds(each.element, event.target));
    const takesFocus = !branch || branch.panel || branch.field === event.target;
    if (!takesFocus && !view.nodeAt(event.target)) event.preventDefault();
  });

  host.addController({
    hostUpdate() {
      judgeBlur();
      isDrawing = true;
      hadFocus = hasFocus(view);
      const active = activeElementNear(element);
      const isElsewhere = !hadFocus && active && active !== element.ownerDocument.body;
      if (state.focused && hasArrived && isElsewhere) state.focus(undefined);
      // A router has patched in another page. It decides where focus goes there, as a new page would.
      const isRemoved = !view.roots.some((root) => root.isConnected);
      if (hasArrived && isRemoved && usedOn !== pagePath()) leave();
    },
    hostUpdated() {
      const { focused, focusPart } = state;
      const target = focused && elementFor(focused, focusPart);
      if (focused && target) bringFocusTo(focused, target);
      else revealed = undefined;
      isDrawing = false;
      // The bar collapsed or came back under the user's focus.
      if (hadFocus && !hasFocus(view)) focusMenu(menu, { preventScroll: true });
      // React stops `focusin` until it has hydrated.
      if (!hasArrived) usedOn = pagePath();
      hasArrived = hasFocus(view);
    },
    hostDisconnected() {
      state.hover(undefined);
      leave();
    },
  });
}
