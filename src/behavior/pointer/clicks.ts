import { controlAt, isCommand, isLink, usesClicks } from '../../dom/controls.js';
import { isPointerless } from '../../dom/simulated-dom.js';
import { nextTask } from '../../dom/timing.js';
import { holds } from '../../dom/tree.js';
import type { MenuNode } from '../../model/items/node.js';
import type { Activate } from '../navigation/activation.js';
import type { Hover } from './hover.js';
import { listenInView, type Menu } from '../menu.js';

export function isModified({ ctrlKey, metaKey, shiftKey, altKey }: MouseEvent): boolean {
  return ctrlKey || metaKey || shiftKey || altKey;
}

/**
 * Decides whether a click or a tap opens an item or activates it. Returns what an update has to wait
 * for: a clicked link stays in the page until the page's own listeners have seen the click.
 */
export function controlClicks(
  menu: Menu,
  activate: Activate,
  hover: Hover,
): () => Promise<unknown> | undefined {
  const { state, view } = menu;
  let isTouch = false;
  let isKeyDown = false;
  let isTap = false;
  let lastClick: WeakRef<Event> | undefined;

  function clickedNode(event: MouseEvent): MenuNode | undefined {
    menu.refresh();
    const shown = view.hitAt(event.target) && view.nodeAt(event.target);
    const node = state.outline.tree.follow(shown);
    // The item was removed, but the browser still has to follow its link.
    if (shown && !node) event.preventDefault();
    if (!node) return undefined;

    const isPointer = event.detail > 0;
    if (isPointer) state.focus(state.focused, { isShown: false });
    // A click with a modifier key is left to the browser, unless an access key caused it.
    return isModified(event) && state.outline.acts(node) && (isPointer || node.url)
      ? undefined
      : node;
  }

  /** A finger cannot hover, nor can assistive technology, so the first click opens and the second acts. */
  function cannotHover(node: MenuNode, event: MouseEvent): boolean {
    const mayBeAccessKey = isModified(event) || (event.isTrusted && !event.detail);
    const isByKey = isKeyDown || (mayBeAccessKey && !!state.outline.accessKeyOf(node));
    return !isByKey && (isTouch || isPointerless(event));
  }

  /** True when a click on a parent that also acts is meant for its branch. */
  function onlyOpens(node: MenuNode, event: MouseEvent): boolean {
    const { outline, open } = state;
    const isFirstTap = isTap && !open.includes(node);
    const hasOneControl = outline.pattern.isComposite || view.hidesToggles;
    const isOnOpener = view.hitAt(event.target) === 'opener';
    return outline.hasPopOut(node) && (isOnOpener || (isFirstTap && hasOneControl));
  }

  function toggle(node: MenuNode, event: MouseEvent): void {
    event.preventDefault();
    const isPointer = !isPointerless(event);
    const hasJustOpened = hover.takeOpened(node) && isPointer;
    if (state.open.includes(node) && !hasJustOpened) state.close(node);
    else if (isPointer) state.openTo(node);
    else state.outline.pattern.openByKey(state, node);
  }

  /** A field keeps its click. A button or a link does too, and chooses its item as well. */
  function clickInContent(node: MenuNode, control: HTMLElement, event: MouseEvent): void {
    const { outline } = state;
    if (outline.isDisabled(node) || (node.url && !usesClicks(control))) event.preventDefault();
    else if (isCommand(control) && outline.acts(node)) {
      activate(node, { click: event, keepsDefault: true });
    }
  }

  /** Scripts that listen on the link itself would follow it, prevented or not, so they must not hear. */
  function onClickComing(event: MouseEvent): void {
    // Waits for this click, and not for one that it causes, which ends sooner.
    if (!lastClick?.deref()?.eventPhase) lastClick = new WeakRef(event);
    const node = clickedNode(event);
    isTap = !!node && cannotHover(node, event);
    isKeyDown = false;
    if (!node || !state.outline.acts(node) || !onlyOpens(node, event)) return;
    if (holds(view.controlsOf(node)[1], event.target) || view.innerControlAt(event.target)) return;
    event.stopImmediatePropagation();
    toggle(node, event);
  }

  function onItemClick(node: MenuNode, event: MouseEvent): void {
    const { outline } = state;
    const inner = view.innerControlAt(event.target);
    const soleControl = view.soleControlOf(node);
    if (inner && !node.check) clickInContent(node, inner, event);
    else if (outline.acts(node) ? onlyOpens(node, event) : outline.hasPopOut(node)) {
      toggle(node, event);
    } else if (soleControl && usesClicks(soleControl)) soleControl.click();
    else if (soleControl && !outline.acts(node)) soleControl.focus();
    else activate(node, { click: event });
  }

  function isLinkInPanel(target: EventTarget | null): boolean {
    return view.branches.some(({ panel }) => panel && isLink(controlAt(target, panel)));
  }

  /** A router may take the link, and the menu would then stay open over the new page. */
  function leavePanel(): void {
    view.closeModal();
    state.focus(state.focused, { isShown: false });
    state.dismiss();
    state.expand(false);
  }

  function onClick(event: MouseEvent): void {
    const node = clickedNode(event);
    if (node) onItemClick(node, event);
    else if (holds(view.menuButton, event.target)) state.expand(!state.outline.fit.expanded);
    else if (isLinkInPanel(event.target)) leavePanel();
  }

  listenInView(menu, 'pointerdown', ({ pointerType }) => {
    isTouch = pointerType !== 'mouse';
  });
  for (const type of ['keydown', 'keyup'] as const) {
    const notice = ({ key }: KeyboardEvent): void => {
      isKeyDown = type === 'keydown' && (key === 'Enter' || key === ' ');
    };
    listenInView(menu, type, notice, { capture: true });
  }
  listenInView(menu, 'click', onClickComing, { capture: true });
  listenInView(menu, 'click', onClick, { capture: view.capturesClicks });

  return () => (lastClick?.deref()?.eventPhase ? nextTask() : undefined);
}
