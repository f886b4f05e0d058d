// Lets CSS animate a branch or the drawer, by way of `data-state`.
import type { Stop } from '../../dom/events.js';
import { overrideStyles } from '../../dom/override-styles.js';
import { activeElementNear, isElement } from '../../dom/tree.js';
import {
  flushStyles,
  hasEnd,
  isTransition,
  lengthOf,
  runningIn,
  startedBy,
  whenOver,
} from './animations.js';
import { markMoving, needsGuardOff, withoutTransitions } from './guard.js';

/** One opening or closing. */
interface Motion {
  /** In milliseconds. It is 0 when nothing moves. */
  length: number;
  /** Resolves when it ends or is cut short. */
  ended: Promise<unknown>;
}

const latest = new WeakMap<Element, Motion>();
const marks = new WeakMap<Element, Stop>();

function isClosed(element: HTMLElement): boolean {
  return element.dataset.state === 'closed';
}

function isInline(element: HTMLElement): boolean {
  return element.matches('[data-part=popout]:not([popover])');
}

/** An inline branch moves with the branch or drawer that holds it, and not by itself too. */
function outerMotionOf(element: HTMLElement): Motion | undefined {
  const outer = isInline(element) && element.parentElement?.closest('[data-moving]');
  return outer ? latest.get(outer) : undefined;
}

function startMoving(element: HTMLElement): void {
  if (marks.has(element)) return;
  // CSS cannot animate to a height of "auto" in every browser.
  if (isInline(element)) {
    element.style.setProperty('--asp-menu-branch-height', getComputedStyle(element).height);
  }
  marks.set(element, markMoving(element));
}

function stopMoving(element: HTMLElement): void {
  marks.get(element)?.();
  marks.delete(element);
}

/** `onEnd` is called when the animations are over, unless another motion has taken their place. */
function track(element: HTMLElement, animations: Animation[], onEnd?: () => void): Motion {
  const finite = animations.filter(hasEnd);
  const motion = {
    length: Math.max(0, ...finite.map(lengthOf)),
    ended: whenOver(finite),
  };
  latest.set(element, motion);
  if (onEnd) afterMotion(element, motion, onEnd);
  return motion;
}

function afterMotion(element: HTMLElement, motion: Motion, action: () => void): void {
  if (!motion.length) action();
  else void motion.ended.then(() => latest.get(element) === motion && action());
}

function trackOpening(element: HTMLElement, animations: Animation[]): void {
  const { length, ended } = track(element, animations, () => {
    const isEndless = element.popover && element.getAnimations().some(isEndlessAndGuarded);
    if (!isEndless) stopMoving(element);
  });
  if (!length || !isInline(element)) return;
  // Until the branch has grown, there may be no room to scroll its focused row into.
  void ended.then(() => {
    element.querySelector(':focus-visible')?.scrollIntoView({ block: 'nearest' });
  });
}

function isEndlessAndGuarded(animation: Animation): boolean {
  return !hasEnd(animation) && needsGuardOff(animation);
}

function hasTransitions(element: HTMLElement): boolean {
  return /[1-9]/.test(getComputedStyle(element).transitionDuration);
}

/** Plays the opening of an element that has just been shown and placed, from its start. */
export function appear(element: HTMLElement): void {
  if (outerMotionOf(element)) return;
  const animations = element.getAnimations();
  const isGuardInTheWay = hasTransitions(element) || animations.some(needsGuardOff);
  if (element.popover && !isGuardInTheWay) return;

  const play = overrideStyles(element, { 'animation-name': 'none' });
  startMoving(element);
  const show = overrideStyles(element, { display: 'none' });
  flushStyles(element);
  play();
  show();
  // With no @starting-style, a transition starts from the closed state.
  if (hasTransitions(element) && !element.getAnimations().some(isTransition)) {
    withoutTransitions(element, () => (element.dataset.state = 'closed'));
    element.dataset.state = 'open';
  }
  trackOpening(element, runningIn(element));
}

/** Turns a closing element round. */
export function reopen(element: HTMLElement): void {
  if (!isClosed(element) && !element.inert) return;
  element.inert = false;
  element.style.removeProperty('pointer-events');
  trackOpening(
    element,
    startedBy(element, () => (element.dataset.state = 'open')),
  );
}

/** Starts the closing, if it has not started, and tells how many milliseconds it takes. */
export function startClosing(element: HTMLElement): number {
  if (!isClosed(element)) {
    startMoving(element);
    const animations = startedBy(element, () => (element.dataset.state = 'closed'));
    if (track(element, animations).length) {
      element.style.setProperty('pointer-events', 'none', 'important');
    }
  }
  return latest.get(element)?.length ?? 0;
}

/** As when it is removed. A browser would let an inert element keep focus until the next frame. */
function dropFocusIn(element: HTMLElement): void {
  const focused = activeElementNear(element);
  if (isElement(focused) && element.contains(focused)) focused.blur();
}

/** Calls `remove` when the closing is over. False, with no call, if there is nothing to wait for. */
export function leave(element: HTMLElement, remove: () => void): boolean {
  const outer = element.parentElement?.closest('[data-state=closed]') && outerMotionOf(element);
  if (outer) latest.set(element, outer);
  else if (element.isConnected) startClosing(element);
  const motion = latest.get(element);
  if (!motion?.length || !element.isConnected) {
    stopMoving(element);
    return false;
  }
  dropFocusIn(element);
  element.inert = true;
  afterMotion(element, motion, () => {
    remove();
    stopMoving(element);
    element.inert = false;
    element.style.removeProperty('pointer-events');
  });
  return true;
}

/** Jumps to the end of what moves in an element. */
export function skipMotion(element: Element): void {
  for (const animation of runningIn(element).filter(hasEnd)) animation.finish();
}

export function whenStill(element: Element): Promise<unknown> {
  return whenOver(runningIn(element).filter(hasEnd));
}
