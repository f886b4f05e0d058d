import { typesWithAlt } from '../features/shortcuts/key-press.js';
import { closest } from './tree.js';

const TEXT_TAKERS =
  'input:read-write,textarea,select,[role=textbox],[role=searchbox],[role=combobox],[role=spinbutton]';

/** True when the browser itself turns the key into a click on the control. */
export function clicksBy(control: Element, key: 'Enter' | 'Space'): boolean {
  return control.matches(key === 'Space' ? 'button' : 'button,[href]');
}

/** The controls that use a key themselves. */
function controlsUsing(key: string): string {
  if (key === ' ' || key === 'Enter') {
    return `${TEXT_TAKERS},input,button,summary,a[href],[role=button],[role=checkbox],[role=switch]`;
  }
  const moves = /^(Arrow|Page|Home|End)/.test(key);
  return moves ? `${TEXT_TAKERS},input,[role=slider],[role=listbox]` : TEXT_TAKERS;
}

/** A focused element that cannot take focus itself has it in a closed shadow root, maybe in a field. */
function hidesItsFocus(element: HTMLElement): boolean {
  return element.tabIndex < 0 && element.matches(':focus:not([tabindex],body,dialog)');
}

/** True when the focused control of the page needs the key, as a text field does a letter. */
export function belongsToTarget(event: KeyboardEvent): boolean {
  const [target] = event.composedPath() as Partial<HTMLElement>[];
  if (!target?.matches) return false;
  const element = target as HTMLElement;
  const hasModifier = event.ctrlKey || event.altKey || event.metaKey;
  if (hasModifier && !typesWithAlt(event)) return false;
  return (
    event.isComposing ||
    element.isContentEditable ||
    hidesItsFocus(element) ||
    !!closest(element, controlsUsing(event.key))
  );
}

/**
 * True for a key that Bootstrap's script would take, on its way down to the target, for one of its own
 * dropdowns. It then throws, as it finds no toggle.
 */
export function isTakenByBootstrap({ key, target }: KeyboardEvent): boolean {
  return /^(ArrowUp|ArrowDown|Escape)$/.test(key) && !!closest(target, '.dropdown-menu');
}
