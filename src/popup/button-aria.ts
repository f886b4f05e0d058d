import type { Stop } from '../dom/events.js';
import { isElement } from '../dom/tree.js';
import type { InvokerQuery } from './invokers.js';

/** The attributes whose change may make an element match the selector, or take our attributes off it. */
function attributesIn(selector: string): string[] {
  const named = selector.match(/(?<=\[\s*)[\w-]+/g) ?? [];
  return ['id', 'class', 'aria-haspopup', ...named];
}

/** Gives every button `aria-haspopup` and `aria-expanded`, those that come later too. */
export function setButtonAria(
  popup: Element,
  buttons: InvokerQuery,
  openFor: () => Element | null,
): Stop {
  const root = popup.getRootNode() as Document | ShadowRoot;
  /** The values that the page had given each marked button. */
  const marked = new WeakMap<Element, Pick<Element, 'ariaHasPopup' | 'ariaExpanded'>>();

  function unmark(button: Element): void {
    Object.assign(button, marked.get(button));
    marked.delete(button);
  }

  function markWithin(parent: Element | Document | ShadowRoot, selector: string | undefined): void {
    const wanted = `${selector ?? '[aria-haspopup]'},[aria-haspopup]`;
    const own = isElement(parent) && parent.matches(wanted) ? [parent] : [];
    for (const element of [...own, ...parent.querySelectorAll(wanted)]) {
      if (!selector || !element.matches(selector)) unmark(element);
      else if (element.getAttribute('aria-haspopup') !== 'menu' || !marked.has(element)) {
        const { ariaHasPopup, ariaExpanded } = element;
        if (!marked.has(element)) marked.set(element, { ariaHasPopup, ariaExpanded });
        element.setAttribute('aria-haspopup', 'menu');
        element.setAttribute('aria-expanded', String(element === openFor()));
      }
    }
  }

  const observer = new MutationObserver((records) => {
    const { selector } = buttons;
    const changed = records.flatMap(({ type, target, addedNodes }) => {
      if (popup.contains(target)) return [];
      return type === 'attributes' ? target : [...addedNodes];
    });
    for (const node of new Set(changed)) {
      if (isElement(node)) markWithin(node, selector);
    }
    observer.takeRecords();
  });
  markWithin(root, buttons.selector);
  const attributeFilter = attributesIn(buttons.selector ?? '');
  observer.observe(root, { subtree: true, childList: true, attributeFilter });
  return () => {
    observer.disconnect();
    markWithin(root, undefined);
  };
}
