import type { Cascade, ItemRole, PartStyle } from '../../model/styles/cascade.js';
import { linesOf, textOf, toCss } from '../../model/styles/declarations.js';
import type { StyleOrder } from '../menu-styles/style-order.js';
import type { ParsedStyle } from '../../model/styles/styles.js';

/**
 * What an item's style gave its link. `noLines` is the decoration of a style that draws none. A
 * class took the link's border away, as it was meant for a box around the link.
 */
export function linkCss(style: ParsedStyle, noLines?: 'none'): string {
  return toCss({
    ...textOf(style),
    'text-decoration': linesOf(style) || noLines,
    'border-style': !!style.cssClass && 'none',
  });
}

/** The font and color of the menu itself, which every link starts from. */
export function menuTextCss(order: StyleOrder): string {
  return linkCss({ ...order.styles.get('menu'), cssClass: undefined }, 'none');
}

/**
 * The rules that the original control generated. A part's `css` is not declarations but nested
 * rules, in which `:where(&)` is the element with no weight, so that each has the weight it had.
 */
export abstract class OriginalCascade implements Cascade {
  constructor(protected readonly order: StyleOrder) {}

  abstract root(): PartStyle;
  abstract list(role: ItemRole): PartStyle;
  abstract item(role: ItemRole, indent: string): PartStyle;

  toggle(): string {
    return '';
  }

  menuButton(): string {
    return this.order.menuButtonCss();
  }

  /** A List ignored it, and a Table has spacer cells. */
  itemSpacing(): undefined {
    return undefined;
  }
}
