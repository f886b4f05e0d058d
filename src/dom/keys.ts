import { closest } from './tree.js';

const COMPOSITION_KEY_CODE = 229;

/** True for a key that belongs to an input method, such as the Escape that ends a composition. */
export function isComposing(event: KeyboardEvent): boolean {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Safari marks the last key by nothing else.
  return event.isComposing || event.keyCode === COMPOSITION_KEY_CODE;
}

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
