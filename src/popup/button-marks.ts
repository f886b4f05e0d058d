import type { Stop } from '../dom/events.js';
import type { Targets } from './targets.js';

/** The attributes whose change may make an element match the selector, or cost it its marks. */
function attributesIn(selector: string): string[] {
  const named = selector.match(/(?<=\[\s*)[\w-]+/g) ?? [];
  return ['id', 'class', 'aria-haspopup', ...named];
}

/** Gives every button `aria-haspopup` and `aria-expanded`, those that come later too. */
export function markButtons(popup: Element, buttons: Targets, openFor: () => Element | null): Stop {
  const root = popup.getRootNode() as Document | ShadowRoot;
  const marked = new WeakSet<Element>();

  function unmark(button: Element): void {
    if (!marked.delete(button)) return;
    button.removeAttribute('aria-haspopup');
    button.removeAttribute('aria-expanded');
  }

  function markWithin(parent: Element | Document | ShadowRoot, selector: string | undefined): void {
    const wanted = `${selector ?? '[aria-haspopup]'},[aria-haspopup]`;
    const own = 'matches' in parent && parent.matches(wanted) ? [parent] : [];
    for (const element of [...own, ...parent.querySelectorAll(wanted)]) {
      if (!selector || !element.matches(selector)) unmark(element);
      else if (element.getAttribute('aria-haspopup') !== 'menu' || !marked.has(element)) {
        marked.add(element);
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
      if (node.nodeType === Node.ELEMENT_NODE) markWithin(node as Element, selector);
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
