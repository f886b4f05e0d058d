import type { Attributes } from '../model/rows/aria.js';

const applied = new WeakMap<Element, Attributes>();

/** Writes only what differs from the last call, so that a change of state costs next to nothing. */
export function setAttributes(element: HTMLElement, attributes: Attributes): void {
  const before = applied.get(element);
  applied.set(element, attributes);
  for (const name in before) if (!(name in attributes)) element.removeAttribute(name);
  for (const name in attributes) {
    const value = attributes[name];
    if (value === before?.[name]) continue;
    if (value === undefined || value === false) {
      if (before) element.removeAttribute(name);
    }
    // A strict Content Security Policy allows styles through the CSSOM only.
    else if (name === 'style') element.style.cssText = String(value);
    else element.setAttribute(name, String(value));
  }
}

export function classNames(...names: (string | false | undefined)[]): string | undefined {
  let joined: string | undefined;
  for (const name of names) if (name) joined = joined ? `${joined} ${name}` : name;
  return joined;
}

/** A custom element's class lists the attributes that it knows. */
export function observedAttributesOf({ constructor }: Element): readonly string[] {
  const names = 'observedAttributes' in constructor && constructor.observedAttributes;
  return Array.isArray(names) ? names.map(String) : [];
}

/** The attributes that an element has, besides HTML's own and those of the page's scripts. */
export function unknownAttributes(
  element: Element,
  known = observedAttributesOf(element),
): string[] {
  const isHtml = (name: string): boolean =>
    /^(data-|aria-|on|class$|tabindex$|part$|item(prop|type|id|ref|scope)$)|^[^a-z]/.test(name) ||
    name in HTMLElement.prototype;
  return element.getAttributeNames().filter((name) => !known.includes(name) && !isHtml(name));
}
