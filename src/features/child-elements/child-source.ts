import type { ReactiveController, ReactiveElement } from 'lit';
import { withoutRepeats, type Report } from '../../model/errors.js';
import type { IsRestated } from '../../model/state/selection.js';
import { declarationListeners } from './attribute-reader.js';
import { itemsByElement, readDeclarations, type Declarations } from './declarations.js';

const EVERYTHING = { subtree: true, childList: true, attributes: true, characterData: true };

/** Reads a menu's child elements, and follows their changes. It never edits or moves them. */
export class ChildSource implements ReactiveController {
  readonly #observer = new MutationObserver((records) => this.#notice(records));
  readonly #report: Report;
  #declarations?: Declarations;
  #writes: MutationRecord[] = [];

  constructor(
    private readonly host: ReactiveElement,
    report: Report,
    private readonly invalidate: () => void,
  ) {
    this.#report = withoutRepeats(report);
    host.addController(this);
    declarationListeners.set(host, this.#changed);
  }

  get declarations(): Declarations {
    if (!this.#declarations) {
      const { host } = this;
      this.#observer.disconnect();
      this.#observer.observe(host, { childList: true });
      // The view is left out, as it changes with every key.
      for (const child of host.querySelectorAll(':scope>:not(.asp-menu-view)')) {
        this.#observer.observe(child, EVERYTHING);
        for (const template of [child, ...child.querySelectorAll('template')]) {
          if (template instanceof HTMLTemplateElement)
            this.#observer.observe(template.content, EVERYTHING);
        }
      }
      this.#declarations = readDeclarations(host, this.#report);
    }
    return this.#declarations;
  }

  /** Takes note of changes that the observer has yet to deliver. */
  flush(): void {
    this.#notice(this.#observer.takeRecords());
  }

  /** Tells which fields were assigned since `forgetWrites`, be it to the value that they had. */
  readonly wasWritten: IsRestated = (item, field) =>
    this.#writes.some(
      ({ attributeName, target }) => attributeName === field && itemsByElement.get(target) === item,
    );

  forgetWrites(): void {
    this.#writes = [];
  }

  hostConnected(): void {
    // A script in <head> connects the menu before its children are parsed.
    this.host.ownerDocument.addEventListener('DOMContentLoaded', this.#changed);
  }

  hostDisconnected(): void {
    this.host.ownerDocument.removeEventListener('DOMContentLoaded', this.#changed);
  }

  readonly #changed = (): void => {
    this.#declarations = undefined;
    this.invalidate();
  };

  #notice(records: MutationRecord[]): void {
    const isViewArriving = ({ addedNodes, removedNodes }: MutationRecord): boolean =>
      addedNodes.length === 1 &&
      !removedNodes.length &&
      (addedNodes[0] as Partial<Element>).className === 'asp-menu-view';
    if (records.every(isViewArriving)) return;
    this.#writes = this.#writes.concat(records);
    this.#changed();
  }
}
