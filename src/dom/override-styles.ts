import type { Stop } from './events.js';

/** Sets inline styles on an element of the page's own, and returns what puts the element back as it was. */
export function overrideStyles(
  element: Element & Partial<ElementCSSInlineStyle>,
  styles: Record<string, string>,
): Stop {
  const { style } = element;
  if (!style) return () => undefined;
  const hadAttribute = element.hasAttribute('style');
  const restores = Object.entries(styles).flatMap(([name, value]) => {
    const before = [style.getPropertyValue(name), style.getPropertyPriority(name)] as const;
    // It is overridden already, under an alias or by another menu.
    if (before[0] === value && before[1]) return [];
    style.setProperty(name, value, 'important');
    return () => {
      // A value that the page has set since is the page's to keep.
      const isOurs = style.getPropertyValue(name) === value && style.getPropertyPriority(name);
      if (isOurs) style.setProperty(name, ...before);
    };
  });
  return () => {
    for (const restore of restores.splice(0)) restore();
    if (!hadAttribute && element.getAttribute('style') === '') element.removeAttribute('style');
  };
}
