import { isComposing } from '../../dom/keys.js';
import { checkVisibility, elementAt, isModal } from '../../dom/simulated-dom.js';
import { closest, isElement, selfAndAncestors, windowOf } from '../../dom/tree.js';
import { isVisible, nearestBox } from '../../dom/visibility.js';
import { typesWithAlt } from './key-press.js';

const MODAL = ':modal:not(:fullscreen),[aria-modal=true]';
const TEXT_FIELDS =
  'input:read-write,textarea,select,[role=textbox],[role=searchbox],[role=combobox],[role=spinbutton]';

/** The controls that use a key themselves. */
function controlsUsing(key: string): string {
  if (key === ' ' || key === 'Enter') {
    return `${TEXT_FIELDS},input,button,summary,a[href],[role=button],[role=checkbox],[role=switch]`;
  }
  const moves = /^(Arrow|Page|Home|End)/.test(key);
  return moves ? `${TEXT_FIELDS},input,[role=slider],[role=listbox]` : TEXT_FIELDS;
}

/** A focused element that cannot take focus itself has it in a closed shadow root, maybe in a field. */
function hidesItsFocus(element: HTMLElement): boolean {
  return element.tabIndex < 0 && element.matches(':focus:not([tabindex],body,dialog)');
}

/** True when the focused control of the page needs the key, as a text field does a letter. */
export function belongsToTarget(event: KeyboardEvent): boolean {
  const [element] = event.composedPath();
  if (!isElement(element)) return false;
  const hasModifier = event.ctrlKey || event.altKey || event.metaKey;
  if (hasModifier && !typesWithAlt(event)) return false;
  return (
    isComposing(event) ||
    element.isContentEditable ||
    hidesItsFocus(element) ||
    !!closest(element, controlsUsing(event.key))
  );
}

/** Some libraries leave a closed dialog in the page, transparent or off the screen. */
function isOpenModal(element: Element): boolean {
  if (!element.matches(MODAL) || !isVisible(element)) return false;
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const { innerWidth, innerHeight } = windowOf(element);
  return isModal(element) || (right > 0 && bottom > 0 && left < innerWidth && top < innerHeight);
}

/** A modal dialog's backdrop covers the window, so this finds one in any open shadow root. */
function topmostIn(root: DocumentOrShadowRoot): Element | undefined {
  const element = elementAt(root, 1, 1) ?? undefined;
  const inner = element?.shadowRoot !== root && element?.shadowRoot;
  return (inner ? topmostIn(inner) : undefined) ?? element;
}

function topModal(page: Document, focused: Element | undefined): Element | undefined {
  return (
    selfAndAncestors(focused).find(isOpenModal) ??
    selfAndAncestors(topmostIn(page)).find(isOpenModal) ??
    [...page.querySelectorAll(MODAL)].findLast(isOpenModal)
  );
}

/** True when the user, whose key this is, could see the element and work it now. */
export function isOperable(element: Element, event: KeyboardEvent): boolean {
  if (!checkVisibility(nearestBox(element), { visibilityProperty: true })) return false;
  const focused = event.composedPath().find(isElement);
  const modal = topModal(element.ownerDocument, focused);
  const lineage = selfAndAncestors(element);
  if (modal && !lineage.includes(modal)) return element.contains(modal);
  // A modal dialog escapes whatever shuts off the page around it.
  const inner = modal ? lineage.slice(0, lineage.indexOf(modal) + 1) : lineage;
  return !inner.some((ancestor) => ancestor.matches('[inert],[aria-hidden=true]'));
}
