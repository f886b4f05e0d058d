import type { Attributes } from '../model/rows/aria.js';

/** Changes to the server's elements, recorded so that all can be taken back. */
export class Edits {
  readonly #originals = new Map<Element, Map<string, string | null>>();
  readonly #undos: (() => void)[] = [];

  /** Sets attributes. False and undefined remove one. */
  set(element: Element, attributes: Attributes): void {
    for (const name of Object.keys(attributes)) {
      const wanted = attributes[name];
      const value = wanted === undefined || wanted === false ? null : String(wanted);
      if (value === element.getAttribute(name)) continue;
      const isTheServers = this.#remember(element, name);
      if (value === null && isTheServers) this.#keepOrder(element);
      write(element, name, value);
    }
  }

  /** Takes back the changes to one attribute. */
  reset(element: Element, name: string): void {
    const original = this.#originals.get(element)?.get(name);
    if (original !== undefined) write(element, name, original);
  }

  style(element: HTMLElement, declarations: Record<string, string>, priority?: 'important'): void {
    this.#remember(element, 'style');
    for (const [property, value] of Object.entries(declarations)) {
      element.style.setProperty(property, value, priority);
    }
  }

  /** Adds those of the classes that the element lacks, so that undoing leaves it its own. */
  addClasses(element: Element, classes = ''): void {
    const { classList } = element;
    const added = classes.split(/\s+/).filter((name) => name && !classList.contains(name));
    if (!added.length) return;
    const before = element.getAttribute('class');
    classList.add(...added);
    const after = element.className;
    this.onUndo(() => {
      if (element.className === after) write(element, 'class', before);
      else classList.remove(...added);
    });
  }

  onUndo(undo: () => void): void {
    this.#undos.push(undo);
  }

  undo(): void {
    for (const [element, originals] of this.#originals) {
      for (const [name, value] of originals) write(element, name, value);
    }
    this.#originals.clear();
    for (const undo of this.#undos.splice(0).reverse()) undo();
  }

  /** True when this is the first change to the attribute. */
  #remember(element: Element, name: string): boolean {
    let originals = this.#originals.get(element);
    if (!originals) this.#originals.set(element, (originals = new Map<string, string | null>()));
    if (originals.has(name)) return false;
    originals.set(name, element.getAttribute(name));
    return true;
  }

  /** An attribute that is put back goes last, which would change the element's HTML. */
  #keepOrder(element: Element): void {
    const names = element.getAttributeNames();
    this.onUndo(() => {
      for (const name of names) {
        const attribute = element.getAttributeNode(name);
        if (attribute) element.setAttributeNode(element.removeAttributeNode(attribute));
      }
    });
  }
}

function write(element: Element, name: string, value: string | null): void {
  if (value !== null) element.setAttribute(name, value);
  // Without this check, Chromium leaves a changed style behind as style="".
  else if (element.hasAttribute(name)) element.removeAttribute(name);
}
