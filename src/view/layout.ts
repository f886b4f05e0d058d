import type { Attributes } from './attributes.js';

/** The markup of a rendering mode: all that List and Table do not share. */
export interface Layout {
  readonly popOutTag: 'ul' | 'div';
  /** `bar` is for the element that holds the rows, and `root` for the outermost. */
  root(root: Attributes, bar: Attributes, rows: unknown): unknown;
  /** What a pop-out element holds. */
  popOut(rows: unknown): unknown;
  /** A run of cells, which is a group if it has attributes. */
  section(cells: unknown[], isHorizontal: boolean, group?: Attributes): unknown;
  cell(attributes: Attributes, content: unknown, isHorizontal: boolean): unknown;
  /** A row of a pop-out that holds only an empty link. */
  readonly blankRow: unknown;
  /** What stands around an item's link, within its cell. */
  frame(controls: unknown): unknown;
  scroller(attributes: Attributes, image: unknown): unknown;
}
