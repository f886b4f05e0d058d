import { isElement } from '../dom/tree.js';

/** Keeps the view in its menu, though frameworks and DOM patchers take it for a leftover and remove it. */
export class ViewAttachment {
  readonly #observer = new MutationObserver((records) => this.#restoreRemovedParts(records));

  constructor(
    private readonly host: HTMLElement,
    private readonly view: HTMLElement,
  ) {
    this.#observer.observe(view, { childList: true, subtree: true });
  }

  /** Puts the view in the menu. True if it was not there. */
  attach(): boolean {
    const { host, view } = this;
    if (view.parentNode === host) return false;
    this.#restoreRemovedParts(this.#observer.takeRecords());
    // A copy of the menu's HTML holds a dead view.
    for (const copy of host.querySelectorAll(':scope>.asp-menu-view')) copy.remove();
    host.append(view);
    return true;
  }

  /** The changes so far were the view's own. */
  forgetChanges(): void {
    this.#observer.takeRecords();
  }

  /** morphdom also takes apart what it removes, in case it needs an element with an id elsewhere. */
  #restoreRemovedParts(records: MutationRecord[]): void {
    if (this.view.parentNode === this.host) return;
    for (const { target, removedNodes, nextSibling } of records.toReversed()) {
      const next = nextSibling?.parentNode === target ? nextSibling : null;
      for (const node of removedNodes) {
        if (isElement(node) && node.id && !node.parentNode) target.insertBefore(node, next);
      }
    }
  }
}
