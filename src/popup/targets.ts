import { quote, type Report } from '../model/errors.js';

function isSelector(text: string): boolean {
  try {
    new DocumentFragment().querySelector(text);
    return true;
  } catch {
    return false;
  }
}

/** The elements that `for` or `contextFor` names: by an id, or else by a selector. */
export class Targets {
  constructor(
    private readonly popup: Element,
    private readonly written: () => string,
  ) {}

  get #root(): Partial<Document> {
    return this.popup.getRootNode() as Partial<Document>;
  }

  /** Worked out each time, as the element with that id may come later. */
  get selector(): string | undefined {
    const written = this.written().trim();
    if (!written) return undefined;
    const isId = !!this.#root.getElementById?.(written) || !isSelector(written);
    return isId ? `#${CSS.escape(written)}` : written;
  }

  /** How far along an event's path the innermost of them lies, or -1. */
  indexIn(path: EventTarget[]): number {
    const { selector } = this;
    if (!selector) return -1;
    return (path as Partial<Element>[]).findIndex(
      (step) => step.matches?.(selector) && step.getRootNode?.() === this.#root,
    );
  }

  check(name: string, report: Report): void {
    const written = this.written().trim();
    if (!written || isSelector(written) || this.#root.getElementById?.(written)) return;
    report(
      'invalid-option',
      `${name} cannot be ${quote(written)}, which is no element's id and no valid selector. Use one of the two.`,
    );
  }
}
