import { closest } from './tree.js';

/** True when the browser itself turns the key into a click on the control. */
export function clicksBy(control: Element, key: 'Enter' | 'Space'): boolean {
  return control.matches(key === 'Space' ? 'button' : 'button,[href]');
}

/** The controls that use a key themselves, besides those that take text. */
function controlsUsing(key: string): string {
  if (key === ' ' || key === 'Enter') return 'input,button,summary,a[href]';
  return /^(Arrow|Page|Home|End)/.test(key) ? 'input' : 'input:read-write';
}

/** True when the focused control of the page needs the key, as a text field does a letter. */
export function belongsToTarget(event: KeyboardEvent): boolean {
  const [target] = event.composedPath() as (HTMLElement | undefined)[];
  const hasModifier = event.ctrlKey || event.altKey || event.metaKey;
  return (
    (!hasModifier || event.getModifierState('AltGraph')) &&
    (target?.isContentEditable === true ||
      !!closest(target ?? null, `${controlsUsing(event.key)},textarea,select`))
  );
}

/** True when the user, whose key this is, could not use the element now. */
export function isOutOfReach(element: Element, event: KeyboardEvent): boolean {
  const modal = closest(event.target, ':modal');
  return (
    !!closest(element, '[hidden],[inert],dialog:not([open])') ||
    (!!modal && !modal.contains(element))
  );
}
