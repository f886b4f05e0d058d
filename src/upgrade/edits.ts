import type { Attributes } from '../model/rows/aria.js';

/** An attribute's value before and after it was set. Null means that the element lacks it. */
interface Change {
  original: string | null;
  written: string | null;
}

/** Changes to the server's elements, recorded so that all can be taken back. */
export class Edits {
  readonly #changes = new Map<Element, Map<string, Change>>();
  readonly #styleRestorers = new Map<Element, () => void>();
  readonly #undos: (() => void)[] = [];

  /** Sets attributes. False and undefined remove one. */
  set(element: HTMLElement, attributes: Attributes): void {
    for (const name of Object.keys(attributes)) {
      const wanted = attributes[name];
      const written = wanted === undefined || wanted === false ? null : String(wanted);
      const current = element.getAttribute(name);
      if (written === current) continue;

      let changes = this.#changes.get(element);
      if (!changes) this.#changes.set(element, (changes = new Map<string, Change>()));
      const earlier = changes.get(name);
      // A value that the page's own script has set since then is the one to go back to.
      const original = earlier?.written === current ? earlier.original : current;
      changes.set(name, { original, written });
      if (written === null && !earlier) this.#keepAttributeOrder(element);
      write(element, name, written);
    }
  }

  /** Takes back the changes to one attribute, unless the page's own script has set it since. */
  reset(element: Element, name: string): void {
    const change = this.#changes.get(element)?.get(name);
    if (change?.written !== element.getAttribute(name)) return;
    change.written = change.original;
    write(element, name, change.original);
  }

  style(element: HTMLElement, declarations: Record<string, string>, priority?: 'important'): void {
    if (!this.#styleRestorers.has(element)) this.#styleRestorers.set(element, saveStyle(element));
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
    for (const [element, changes] of this.#changes) {
      for (const name of changes.keys()) this.reset(element, name);
    }
    for (const restore of this.#styleRestorers.values()) restore();
    this.#changes.clear();
    this.#styleRestorers.clear();
    for (const undo of this.#undos.splice(0).reverse()) undo();
  }

  /** An attribute that is put back goes last, which would change the element's HTML. */
  #keepAttributeOrder(element: HTMLElement): void {
    const names = element.getAttributeNames();
    this.onUndo(() => {
      for (const name of names) moveToEnd(element, name);
    });
  }
}

function write(element: Element, name: string, value: string | null): void {
  if (value !== null) element.setAttribute(name, value);
  // Without this check, Chromium leaves a changed style behind as style="".
  else if (element.hasAttribute(name)) element.removeAttribute(name);
}

/**
 * Returns a function that gives the element its present inline style again. A strict Content
 * Security Policy allows that only through the CSSOM. The attribute is written only where the
 * browser has accepted it from the server, so that the server's spelling is kept.
 */
function saveStyle(element: HTMLElement): () => void {
  const attribute = element.getAttribute('style');
  const { cssText } = element.style;
  return () => {
    if (attribute === null || (cssText && attribute !== cssText))
      write(element, 'style', attribute);
    else element.style.cssText = cssText;
  };
}

function moveToEnd(element: HTMLElement, name: string): void {
  const attribute = element.getAttributeNode(name);
  if (!attribute) return;
  if (name === 'style') {
    const restore = saveStyle(element);
    element.removeAttribute(name);
    restore();
    // Reading the attribute has the browser write it now, and not after those that follow.
    element.getAttribute(name);
  } else element.setAttributeNode(element.removeAttributeNode(attribute));
}
