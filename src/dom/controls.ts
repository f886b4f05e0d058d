import { checkVisibility } from './simulated-dom.js';
import { closest } from './tree.js';

const SUBMITTERS = 'button,input[type=submit],input[type=image],input[type=button],a[href]';
const SWITCHES = 'input[type=checkbox],input[type=radio]';
const CONTROLS = `${SUBMITTERS},input:not([type=hidden]),select,textarea,summary,[contenteditable]`;

/** The fields, buttons and links in some content of the user's. */
export function controlsIn(content: ParentNode): HTMLElement[] {
  return [...content.querySelectorAll<HTMLElement>(CONTROLS)];
}

/** The control in the content that a click on the target goes to. A label counts as one. */
export function controlAt(target: EventTarget | null, content: Element): HTMLElement | undefined {
  const control = closest(target, `${CONTROLS},label`);
  return control && content.contains(control) ? control : undefined;
}

function isSubmitButton(control: Element): control is HTMLButtonElement | HTMLInputElement {
  return 'type' in control && control.type === 'submit';
}

/** True for a button or link, whose click is the end of what the user came for. */
export function isCommand(control: Element): boolean {
  const isRefused =
    isSubmitButton(control) && !!control.form?.matches(':invalid:not([novalidate])');
  return control.matches(SUBMITTERS) && !isRefused;
}

/** True when a click on the control has an effect of its own, in place of following a link around it. */
export function usesClicks(control: Element): boolean {
  return control.matches(`${SUBMITTERS},${SWITCHES},label,summary,[type=file],[type=color]`);
}

/** The first element that Tab would stop at. */
export function firstTabStop(content: Element): HTMLElement | undefined {
  return [...content.querySelectorAll<HTMLElement>(`${CONTROLS},[tabindex]`)].find(
    (control) => !control.matches(':disabled,[tabindex^="-"]') && checkVisibility(control),
  );
}

export function isLink(control: Element | undefined): boolean {
  return !!control?.matches('a[href]');
}

/** True for a control that can no longer have focus. */
export function isUnusable(control: Element): boolean {
  return (
    control.matches(':disabled,[inert],[inert] *') ||
    !checkVisibility(control, { visibilityProperty: true })
  );
}
