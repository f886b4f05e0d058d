import { deepActiveElement, isElement } from './tree.js';

type Ends = Parameters<Selection['setBaseAndExtent']>;

function hasSelection(root: Node): root is Node & Pick<Document, 'getSelection'> {
  return 'getSelection' in root;
}

/** Chromium tells of a selection within a shadow root only through that root. */
export function selectionAt(node: Node): Selection | null {
  const root = node.getRootNode();
  return (
    (hasSelection(root) ? root.getSelection() : null) ?? node.ownerDocument?.getSelection() ?? null
  );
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

  /** False when there is no element to go back to. The selection comes back in any case. */
  restore(): boolean {
    const element = isElement(this.#element) && this.#element.isConnected ? this.#element : null;
    element?.focus({ preventScroll: true });
    this.#restoreSelection(element);
    if (!element) return false;
    const hasFocus = (): boolean => deepActiveElement(element.ownerDocument) === element;
    // Selecting in an editor takes focus there.
    if (!hasFocus()) element.focus({ preventScroll: true });
    return hasFocus();
  }

  #restoreSelection(focused: Element | null): void {
    if (!this.#ends) return;
    const [anchor, anchorOffset, focus, focusOffset] = this.#ends;
    // A mere caret outside the element would only move the point from which Tab goes on.
    const isCaret = anchor === focus && anchorOffset === focusOffset;
    if (isCaret && !focused?.contains(anchor)) return;
    try {
      selectionAt(anchor)?.setBaseAndExtent(...this.#ends);
    } catch {
      // The text has grown shorter since.
    }
  }
}
