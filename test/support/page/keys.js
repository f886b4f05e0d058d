import { expect } from '@open-wc/testing';
import { press } from './input.js';
import { activeElement, textOf } from './menu-page.js';
import { settle } from './wait.js';

/** The keys that run along and against the text, and the sides on which it starts and ends. */
export const DIRECTIONS = [
  { dir: 'ltr', forward: 'ArrowRight', back: 'ArrowLeft', start: 'left', end: 'right', sign: 1 },
  { dir: 'rtl', forward: 'ArrowLeft', back: 'ArrowRight', start: 'right', end: 'left', sign: -1 },
];

/** What the focused control is called, whether it is an item or not. */
export function focusedName() {
  const element = activeElement();
  if (element === document.body) return null;
  return element.getAttribute('aria-label') ?? textOf(element);
}

/** Each step is a key to press, what then has focus, and the open path. */
export async function expectSteps(menu, steps) {
  for (const [key, ...expected] of steps) {
    await press(key);
    expect([focusedName(), ...menu.openPath], key).to.eql(expected);
  }
}

/** A key as a keyboard layout reports it, which no driver can press. Returns whether the menu took it. */
export async function reportKey(target, init) {
  const options = { bubbles: true, cancelable: true, composed: true, ...init };
  const isTaken = !target.dispatchEvent(new KeyboardEvent('keydown', options));
  await settle();
  return isTaken;
}
