import type { ItemRole, PartStyle } from '../../model/styles/cascade.js';
import { boxOf, hasPadding, textOf, toCss } from '../../model/styles/declarations.js';
import { classesOf, spacingOf } from '../menu-styles/style-order.js';
import type { ParsedStyle } from '../../model/styles/styles.js';
import { linkCss, menuTextCss, OriginalCascade } from './cascade.js';

/** Each style was a generated class. */
const asClass = (css: string): string => css && `:where(&):not(._){${css}}`;
const asInline = (css: string): string => css && `&{${css}}`;

/** Bootstrap collapses the borders of every table, and such a table has no padding. */
function boxesCss(styles: ParsedStyle[]): string {
  const boxes = styles.map((style) => toCss(boxOf(style))).join('');
  return boxes + toCss({ 'border-collapse': styles.some(hasPadding) && 'separate' });
}

const textsCss = (styles: ParsedStyle[]): string =>
  styles.map((style) => toCss(textOf(style))).join('');

/** A Table's styles: text on the link, boxes on the item's table, and classes on both. */
export class TableCascade extends OriginalCascade {
  readonly #itemStyles = new Map<string, PartStyle>();

  /** The root is the first static table too. It has the menu's font, as each link does again. */
  root(): PartStyle {
    const styles = [...this.order.root(), ...this.order.list({ level: 1, isDynamic: false })];
    const css = textsCss(this.order.pick('menu')) + boxesCss(styles);
    return { css: asClass(css), classes: classesOf(styles) };
  }

  list(role: ItemRole): PartStyle {
    const styles = this.order.list(role);
    const css = role.isDynamic ? this.#panelCss(role) : '';
    return { css: css + asClass(boxesCss(styles)), classes: classesOf(styles) };
  }

  item(role: ItemRole, indent: string): PartStyle {
    // The hover style left a parent as soon as the mouse did.
    const isHighlighted = role.isHighlighted && role.isPointedAt;
    const key = [role.level, role.isDynamic, role.isSelected, isHighlighted].join();
    const style = this.#itemStyles.get(key) ?? this.#itemStyle({ ...role, isHighlighted }, indent);
    this.#itemStyles.set(key, style);
    return style;
  }

  #itemStyle(role: ItemRole, indent: string): PartStyle {
    const { order } = this;
    const styles = order.item(role);
    const atRest = order.item({ ...role, isHighlighted: false });
    // The item's table has the classes too, and a border or a relative font size would double.
    const hasClass = !!classesOf(atRest);
    const inline = toCss({
      'border-style': hasClass && 'none',
      'font-size': hasClass && '1em',
      'margin-inline-start': indent && `calc(${indent} * ${role.level - 1})`,
    });
    return {
      classes: classesOf(styles),
      css:
        asClass(menuTextCss(order) + styles.map((style) => linkCss(style)).join('')) +
        asInline(inline),
      // Of the item's styles, the hover style alone gave the table its font as well.
      boxCss: asClass(boxesCss(styles) + textsCss(styles.slice(atRest.length))),
      spacing: spacingOf(order.item({ level: role.level, isDynamic: role.isDynamic })),
    };
  }

  /** A panel was white unless a style said otherwise, and its ends were colored like its items. */
  #panelCss(role: ItemRole): string {
    const itemColor = this.order.item(role).findLast((style) => style.backColor)?.backColor;
    return (
      ':where(&[data-panel]:not([data-bare][data-text=light])):not(._){background-color:white}' +
      (itemColor ? `:where(&)>[data-part=scroller]{background-color:${itemColor}}` : '')
    );
  }
}
