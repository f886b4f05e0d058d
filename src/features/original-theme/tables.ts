import { create } from '../../dom/build.js';

export const NO_ROLE = { role: 'none' };

/** Attributes and not CSS, so that any rule of the page overrides them, as it did. */
const NO_SPACE = { cellpadding: '0', cellspacing: '0', border: '0' };

export function newTable(body: HTMLElement, attributes: Record<string, string> = {}): HTMLElement {
  return create('table', { ...NO_ROLE, ...NO_SPACE, ...attributes }, body);
}

/** A cell, and the row that it needs to itself in a table that runs down. */
export class Slot {
  readonly cell: HTMLElement;
  #line?: HTMLElement;

  constructor(attributes: Record<string, string> = {}) {
    this.cell = create('td', { ...NO_ROLE, ...attributes });
  }

  /** The element that stands in the table's one row, or in its body. */
  outer(isAcross: boolean): HTMLElement {
    if (isAcross) return this.cell;
    this.#line ??= create('tr', NO_ROLE);
    if (this.cell.parentNode !== this.#line) this.#line.append(this.cell);
    return this.#line;
  }
}
