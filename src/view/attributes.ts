import { nothing } from 'lit';
import { directive, Directive, type ElementPart } from 'lit/directive.js';

/** False and undefined leave an attribute out. */
export type Attributes = Record<string, string | number | false | undefined>;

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

/** A Lit binding that sets an element's attributes, or hands the element to a function that does. */
export const apply = directive(
  class extends Directive {
    render(source: Attributes | ((element: HTMLElement) => void)): unknown {
      return source;
    }

    override update(part: ElementPart, [source]: Parameters<this['render']>): unknown {
      const element = part.element as HTMLElement;
      if (typeof source === 'function') source(element);
      else setAttributes(element, source);
      return nothing;
    }
  },
);
