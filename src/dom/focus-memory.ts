import { deepActiveElement } from './tree.js';

type Ends = Parameters<Selection['setBaseAndExtent']>;

function hasSelection(root: Node): root is Node & Pick<Document, 'getSelection'> {
  return 'getSelection' in root;
}

/** Chromium tells of a selection within a shadow root only through that root. */
function selectionAt(element: Element): Selection | null {
  const root = element.getRootNode();
  return (hasSelection(root) ? root.getSelection() : null) ?? element.ownerDocument.getSelection();
}

/** Where the user was at work: the focused element, and the caret or selection, which a click loses. */
export class FocusMemory {
  readonly #element: Element | null;
  readonly #ends?: Ends;

  constructor(page: Document, element = deepActiveElement(page)) {
    this.#element = element === page.body ? null : element;
    const { anchorNode, anchorOffset, focusNode, focusOffset } =
      selectionAt(element ?? page.body) ?? {};
    // A field keeps its own selection.
    if (anchorNode && focusNode && !element?.matches('input,textarea')) {
      this.#ends = [anchorNode, anchorOffset ?? 0, focusNode, focusOffset ?? 0];
    }
  }

  get hasFocus(): boolean {
    return !!this.#element;
  }

  /** False when there is no element to go back to. */
  restore(): boolean {
    const element = this.#element as HTMLElement | null;
    if (!element?.isConnected) return false;
    element.focus({ preventScroll: true });
    const ends = this.#ends;
    // A selection elsewhere would move the point from which Tab goes on.
    if (ends && element.contains(ends[0]) && element.contains(ends[2])) {
      try {
        selectionAt(element)?.setBaseAndExtent(...ends);
      } catch {
        // The text has grown shorter since.
      }
    }
    return deepActiveElement(element.ownerDocument) === element;
  }
}
