import type { Point } from '../../model/geometry.js';
import type { Attributes } from '../../model/rows/aria.js';
import type { Row } from '../../model/rows/row.js';
import type { Submenu } from '../../model/rows/submenu.js';
import type { Section } from '../../model/rows/body.js';
import type { PartStyle } from '../../model/styles/cascade.js';
import type { DrawContext } from '../context.js';

/** The finished pieces of a row, which a layout puts its own elements around. */
export interface RowParts {
  /** The link or button and its toggle, or the one element of a divider. */
  controls: HTMLElement[];
  /** The arrow, for a layout that has `placesArrows`, unless the toggle holds it. */
  arrow?: HTMLElement;
  separatorBefore?: HTMLElement;
  separatorAfter?: HTMLElement;
  /** The row's open branch. */
  branch?: HTMLElement;
  cellAttributes: Attributes;
  style: PartStyle;
}

/** The elements around one row. */
export interface RowFrame {
  /** The element whose box is the row's, with an open accordion branch or without. */
  readonly cell: HTMLElement;
  /** What stands for the row in its list. Known once it has been drawn. */
  readonly outer: HTMLElement;
  /** What the mouse counts as the item, and its pop-out stands against, if not its control. */
  readonly hitArea?: HTMLElement;
  draw(context: DrawContext, row: Row, parts: RowParts): void;
}

export interface FramedSection {
  rows: RowFrame[];
  group?: Section['group'];
}

/** The elements around the rows of the bar. */
export interface BarFrame {
  /** The outermost element. */
  readonly root: HTMLElement;
  /** The element that holds the rows. It may be the root. */
  readonly bar: HTMLElement;
  draw(root: Attributes, bar: Attributes, sections: FramedSection[], isAcross: boolean): void;
}

/** The elements around the rows of a branch. */
export interface BranchFrame {
  readonly element: HTMLElement;
  /** Returns the children that the element needs, for the caller to put scrollers around. */
  draw(sections: FramedSection[]): HTMLElement[];
}

/** The markup of a rendering mode: all that List and Table do not share. */
export interface Layout {
  readonly mode: 'list' | 'table';
  readonly scrollerTag: 'li' | 'div';
  /** Whether a tall pop-out has scroll images, where the page has given none of its own. */
  readonly hasScrollImages: boolean;
  newRow(): RowFrame;
  newBar(): BarFrame;
  newBranch(): BranchFrame;
  /** The attributes that give an element some CSS. */
  styled(context: DrawContext, css: string): Attributes;
  /** The indent per static level, where the menu sets none. */
  usualIndent(row: Row): string;
  /** The CSS of an item's link. */
  controlCss(style: PartStyle): string;

  /** True when every item is an `a`, even where the pattern asks for a button. */
  readonly hasOnlyLinks?: boolean;
  /** True when a row's frame places the arrow, which is otherwise in the control. */
  readonly placesArrows?: boolean;
  /** Changes the attributes of an item's control before they are set. */
  amendControl?(
    context: DrawContext,
    row: Row,
    attributes: Attributes,
    style: PartStyle,
  ): Attributes;
  /** Changes the attributes of a branch before they are set. */
  amendBranch?(context: DrawContext, submenu: Submenu, attributes: Attributes): Attributes;
  /** Whether the items run from right to left, if that is not the CSS direction. */
  isRtl?(bar: Element): boolean;
  /** Readies a pop-out for its first measurement. */
  prepareBranch?(popOut: HTMLElement, anchor: Element): void;
  /** Where a pop-out's top left corner belongs, from that of its anchor. */
  preferredOffsetOf?(
    context: DrawContext,
    submenu: Submenu,
    popOut: HTMLElement,
    anchor: Element,
  ): Point;
}

/** Keeps each section of a list in the same wrapper, so that drawing again moves no row. */
export class SectionWrappers<Wrapper> {
  readonly #byDivider = new WeakMap<object, Wrapper>();

  constructor(private readonly make: () => Wrapper) {}

  /** A section is known by the divider that starts it. Only the first may have none. */
  of({ rows, group }: FramedSection, index: number): Wrapper {
    const key = (index > 0 || group ? rows[0] : undefined) ?? this;
    const wrapper = this.#byDivider.get(key) ?? this.make();
    this.#byDivider.set(key, wrapper);
    return wrapper;
  }
}
