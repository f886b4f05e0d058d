import { closest } from './tree.js';

/** True when the browser itself turns the key into a click on the control. */
export function clicksBy(control: Element, key: 'Enter' | 'Space'): boolean {
  return control.matches(key === 'Space' ? 'button' : 'button,[href]');
}

/**
 * True for a key that Bootstrap's script would take, on its way down to the target, for one of its own
 * dropdowns. It then throws, as it finds no toggle.
 */
export function isTakenByBootstrap({ key, target }: KeyboardEvent): boolean {
  return /^(ArrowUp|ArrowDown|Escape)$/.test(key) && !!closest(target, '.dropdown-menu');
}
