import { setAttributes } from '../../dom/attributes.js';
import { create, setChildren } from '../../dom/build.js';
import { cellAria, type Attributes } from '../../model/rows/aria.js';
import type { Row } from '../../model/rows/row.js';
import { OptionalImage } from '../../view/rows/images.js';
import type { RowFrame, RowParts } from '../../view/layout/layout.js';
import { styled, type DrawContext } from '../../view/context.js';
import { holdBackPlaceholders } from './links.js';
import { newTable, NO_ROLE, Slot } from './tables.js';

/** What followed a horizontal item that had neither an arrow nor `itemSpacing`. */
const USUAL_SPACING = '3px';

type Side = 'before' | 'after';

/** A pop-out followed the table that held its item, or the pop-out that did. */
function placeAfterTable(popOut: HTMLElement, cell: HTMLElement): void {
  const list = cell.closest('[data-panel],[data-level]');
  if (list && popOut.parentNode !== list.parentNode) list.parentNode?.appendChild(popOut);
}

/** One item of a Table: a table of its own in a cell, between spacers and separator images. */
export class TableRow implements RowFrame {
  readonly #slot = new Slot({ 'data-part': 'cell' });
  readonly hitArea = this.#slot.cell;
  readonly #linkCell = create('td', NO_ROLE);
  readonly #line = create('tr', NO_ROLE);
  readonly #box = newTable(create('tbody', NO_ROLE, this.#line), { width: '100%' });
  #arrowCell?: HTMLElement;
  #unit?: HTMLElement;
  readonly #spacers: Partial<Record<Side, Slot>> = {};
  readonly #separators: Partial<Record<Side, [Slot, OptionalImage]>> = {};
  #drawn?: { context: DrawContext; row: Row; spacing?: string };

  constructor() {
    holdBackPlaceholders(this.hitArea);
  }

  get cell(): HTMLElement {
    return this.#unit?.isConnected ? this.#unit : this.hitArea;
  }

  get outer(): HTMLElement {
    return this.#slot.outer(!!this.#drawn?.row.isAcross);
  }

  /** The level of the table that the row stands in. Only static levels nest. */
  get level(): number {
    const row = this.#drawn?.row;
    return row && !row.isDynamic ? row.level : 1;
  }

  /** The classes and styles of a table of static items, in the context that the row was drawn in. */
  tableAttributes(level: number): Attributes {
    if (!this.#drawn) return {};
    const { context } = this.#drawn;
    const { classes, css } = context.cascade.list({ level, isDynamic: false });
    return { class: classes || undefined, 'data-level': level, ...styled(context, css) };
  }

  draw(context: DrawContext, row: Row, parts: RowParts): void {
    const { branch } = parts;
    const followsTable = branch?.hasAttribute('data-panel');
    this.#drawn = { context, row, spacing: parts.style.spacing };
    const isItem = row.kind === 'item';
    setAttributes(this.hitArea, {
      ...cellAria(row),
      title: (isItem && row.toolTip) || undefined,
      'data-pushed': isItem && row.isPushed && '',
    });
    const content = isItem ? [this.#drawBox(context, row, parts)] : parts.controls;
    setChildren(this.hitArea, [...content, !followsTable && branch]);
    if (branch && followsTable) placeAfterTable(branch, this.hitArea);
  }

  /** All the row's cells, or rows, in their order. */
  pieces(isLast: boolean): HTMLElement[] {
    if (!this.#drawn) return [];
    const { context, row, spacing } = this.#drawn;
    const { isAcross } = row;
    const hasUsualSpacing = isAcross && !row.arrow && !isLast;
    const slots =
      row.kind === 'item'
        ? [
            this.#separator('before', row.separatorBefore),
            !row.isFirstInBar && this.#spacer('before', spacing, isAcross),
            this.#slot,
            this.#spacer('after', spacing ?? (hasUsualSpacing && USUAL_SPACING), isAcross),
            this.#separator('after', row.separatorAfter),
          ]
        : [this.#slot];
    const pieces = slots.flatMap((slot) => (slot ? slot.outer(isAcross) : []));
    if (!isAcross || context.options.overflow === 'wrap') return pieces;
    // A bar that has to fit is measured by its rows, each with all that goes with it.
    this.#unit ??= create('div', { ...NO_ROLE, 'data-part': 'unit' });
    setChildren(this.#unit, pieces);
    return [this.#unit];
  }

  #drawBox(context: DrawContext, row: Row, { controls, arrow, style }: RowParts): HTMLElement {
    const [link, toggle] = controls;
    const opener = toggle ?? arrow;
    setAttributes(this.#box, {
      class: style.classes || undefined,
      ...styled(context, style.boxCss ?? ''),
    });
    setAttributes(this.#linkCell, { 'data-link': row.isAcross ? 'across' : 'down' });
    setChildren(this.#linkCell, [link]);
    // A site may use this class for something else, as a Table's images had none.
    if (row.imageUrl) link?.querySelector(':scope>img.icon')?.removeAttribute('class');
    if (opener) {
      this.#arrowCell ??= create('td', { ...NO_ROLE, 'data-arrow': '' });
      setChildren(this.#arrowCell, [opener]);
    }
    setChildren(this.#line, [this.#linkCell, opener && this.#arrowCell]);
    return this.#box;
  }

  #spacer(side: Side, size: string | false | undefined, isAcross: boolean): Slot | undefined {
    if (!size) return undefined;
    const slot = (this.#spacers[side] ??= new Slot());
    setAttributes(slot.cell, { style: isAcross && `width:${size}` });
    if (!isAcross) setAttributes(slot.outer(false), { style: `height:${size}` });
    return slot;
  }

  #separator(side: Side, url: string | undefined): Slot | undefined {
    if (!url) return undefined;
    const [slot, image] = (this.#separators[side] ??= [new Slot(), new OptionalImage()]);
    setChildren(slot.cell, [image.draw(url)]);
    return slot;
  }
}
