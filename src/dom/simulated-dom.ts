// Unit tests run in jsdom or happy-dom, which lay nothing out and lack parts of the platform. All that
// copes with that is here. Nothing is added to their globals, which other libraries look at too.
import { create } from './build.js';
import { selfAndAncestors } from './tree.js';

/** Their classes are written in JavaScript, and a browser's never are. */
export const isSimulated = typeof Document !== 'undefined' && String(Document).startsWith('class');

/** False where nothing has a size or a place, so that there is nothing to measure, place or watch. */
export const hasLayout = !isSimulated;

/** What decides whether a test finds an element. The real rules are more than a simulated DOM can read. */
const SIMULATED_CSS = `
  asp-menu-item, asp-menu > ul, asp-menu > ol, asp-menu-popup > ul { display: none }
  [data-searchable] > [data-hidden] { display: none }
  asp-menu mark, asp-menu-popup mark { display: inline }
  asp-breadcrumb > ul, asp-breadcrumb > ol { display: none }
  asp-menu [popover], asp-menu-popup [popover] { display: block !important }`;

/** Returns false in a browser, which takes the real stylesheets. */
export function addSimulatedStyles(document: Document): boolean {
  if (isSimulated && !document.getElementById('asp-menu-styles')) {
    document.head.append(create('style', { id: 'asp-menu-styles' }, new Text(SIMULATED_CSS)));
  }
  return isSimulated;
}

export function checkVisibility(element: Element, options?: CheckVisibilityOptions): boolean {
  if (!isSimulated) return element.checkVisibility(options);
  const isHidden = (each: Element): boolean =>
    each.matches('[hidden],dialog:not([open])') || getComputedStyle(each).display === 'none';
  return element.isConnected && !selfAndAncestors(element).some(isHidden);
}

export function showPopover(element: HTMLElement): void {
  if (!isSimulated && !element.matches(':popover-open')) element.showPopover();
}

export function isModal(element: Element): boolean {
  return element.matches(isSimulated ? 'dialog[open]' : ':modal');
}

export function elementAt(root: DocumentOrShadowRoot, x: number, y: number): Element | null {
  return isSimulated ? null : root.elementFromPoint(x, y);
}

export function scrollIntoView(element: Element, options: ScrollIntoViewOptions): void {
  if (!isSimulated) element.scrollIntoView(options);
}

export function idSelector(id: string): string {
  return isSimulated ? `[id=${JSON.stringify(id)}]` : `#${CSS.escape(id)}`;
}

export type FormInternals = Pick<ElementInternals, 'form' | 'setFormValue'>;

/** A simulated form takes no value from a custom element. */
export function attachInternals(element: HTMLElement): FormInternals {
  if (!isSimulated) return element.attachInternals();
  return {
    get form() {
      return element.closest('form');
    },
    setFormValue: () => undefined,
  };
}

/**
 * True for the click of a screen reader or of voice control. Chromium's has a button still down,
 * Firefox's has no kind of pointer, and others count no press. A simulated mouse names no kind either.
 */
export function isPointerless(event: MouseEvent): boolean {
  const lacksPointerType = !isSimulated && 'pointerType' in event && !event.pointerType;
  return !event.detail || event.buttons === 1 || lacksPointerType;
}

/** A test looks for the items as soon as its framework has rendered. A feature that is on its way still delays them. */
export function updateIfSimulated(element: Element | null | undefined): void {
  const update: unknown = isSimulated && element && Reflect.get(element, 'scheduleUpdate');
  if (typeof update === 'function') Reflect.apply(update, element, []);
}
