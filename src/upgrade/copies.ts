// Sites copy their menu, mostly to make one for phones. No script runs the copy, so the upgrade's
// attributes would leave it with one tab stop and with pop-outs that screen readers skip.
import { isElement } from '../dom/tree.js';
import type { Edits } from './edits.js';

/** Cloning copies an attribute but not a property, which tells a copy from the original. */
const CONTROL_ATTRIBUTE = 'data-asp-item';
const CONTROL_PROPERTY = Symbol.for('asp-menu.upgrade.item');

const UPGRADED_PARTS = '[data-part=item],[data-part=popout],[data-part=bar]';
const ADDED_ATTRIBUTES = [
  CONTROL_ATTRIBUTE,
  'data-part',
  'role',
  'tabindex',
  'aria-controls',
  'aria-expanded',
  'aria-haspopup',
  'aria-hidden',
  'aria-labelledby',
  'aria-orientation',
];

const watchedPages = new WeakSet<Document>();

function makePlain(control: Element, copy: Element): void {
  if (control.nextElementSibling?.matches('[data-part=toggle]'))
    control.nextElementSibling.remove();
  for (let part: Element | null = control; part && copy.contains(part); part = part.parentElement) {
    if (part.matches(UPGRADED_PARTS))
      for (const name of ADDED_ATTRIBUTES) part.removeAttribute(name);
    else if (part.role === 'none') part.role = null;
    part.removeAttribute('data-asp-upgraded');
  }
}

function onAdded(node: Node): void {
  if (!isElement(node)) return;
  for (const control of [node, ...node.querySelectorAll(`[${CONTROL_ATTRIBUTE}]`)]) {
    const isCopy = control.hasAttribute(CONTROL_ATTRIBUTE) && !(CONTROL_PROPERTY in control);
    if (isCopy) makePlain(control, node);
  }
}

/** Turns any copy of these controls that is added to the page back into plain links. */
export function watchForCopies(page: Document, controls: HTMLElement[], edits: Edits): void {
  for (const control of controls) {
    edits.set(control, { [CONTROL_ATTRIBUTE]: '' });
    Object.assign(control, { [CONTROL_PROPERTY]: true });
  }
  if (watchedPages.has(page)) return;
  watchedPages.add(page);
  new MutationObserver((records) => {
    for (const { addedNodes } of records) addedNodes.forEach(onAdded);
  }).observe(page, { subtree: true, childList: true });
}
