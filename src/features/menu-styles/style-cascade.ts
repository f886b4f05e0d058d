import type { PageOptions } from '../../model/options/menu-options.js';
import {
  NO_STYLE,
  type Cascade,
  type ItemRole,
  type PartStyle,
} from '../../model/styles/cascade.js';
import { boxOf, colorsCss, hasPadding, textOf, toCss } from '../../model/styles/declarations.js';
import { classesOf, spacingOf, StyleOrder } from './style-order.js';
import type { ParsedStyle, StyleSet } from '../../model/styles/styles.js';

function boxCss(style: ParsedStyle, clearsImage: boolean): string {
  return toCss({
    ...boxOf(style),
    'background-image': clearsImage && style.backColor && !style.background && 'none',
    'min-width': style.width && '0',
    'min-height': style.height && '0',
  });
}

/** Applies the styles the same way in both modes, and above every rule of the page. */
export class StyleCascade implements Cascade {
  readonly #order: StyleOrder;
  /** All the rows of a long pop-out share one style. */
  readonly #itemStyles = new Map<string, PartStyle>();

  constructor(
    private readonly styles: StyleSet,
    private readonly options: PageOptions,
  ) {
    this.#order = new StyleOrder(styles, options);
  }

  root(): PartStyle {
    const { cssClass, width, height } = this.options;
    if (!this.styles.size && !width && !height) return { css: '', classes: cssClass };
    return this.#partStyle(this.#order.root());
  }

  /** As in Web Forms, the text styles of the bar and the pop-outs do nothing. */
  list(role: ItemRole): PartStyle {
    if (!this.styles.size) return NO_STYLE;
    const order = this.#order;
    return this.#partStyle([role.isDynamic ? order.popOutBackdrop() : {}, ...order.list(role)]);
  }

  item(role: ItemRole, indent: string): PartStyle {
    if (!this.styles.size && !indent) return NO_STYLE;
    const key = [role.level, role.isDynamic, role.isSelected, role.isHighlighted].join();
    const style = this.#itemStyles.get(key) ?? this.#itemStyle(role, indent);
    this.#itemStyles.set(key, style);
    return style;
  }

  #itemStyle(role: ItemRole, indent: string): PartStyle {
    const styles = this.#order.item(role);
    const { css, classes } = this.#partStyle(styles);
    const padded = styles.findLast(hasPadding);
    const inset = padded ? (padded.horizontalPadding ?? '0px') : 'var(--asp-menu-inset,0px)';
    return {
      classes,
      css:
        [this.styles.get('menu'), ...styles].map((style) => toCss(textOf(style))).join('') +
        css +
        toCss({
          'padding-inline-start': indent && `calc(${inset} + ${indent} * ${role.level - 1})`,
        }),
    };
  }

  /** The toggle of a linked parent takes the colors of the link beside it. */
  toggle(role: ItemRole): string {
    const { foreColor } = this.styles.get('menu') ?? {};
    return colorsCss([{ foreColor }, ...this.#order.item(role)]);
  }

  menuButton(): string {
    return this.#order.menuButtonCss();
  }

  itemSpacing(role: ItemRole): string | undefined {
    return this.styles.size ? spacingOf(this.#order.item(role)) : undefined;
  }

  #partStyle(styles: ParsedStyle[]): PartStyle {
    // A color would lie unseen beneath the gradient of a theme or of a weaker style.
    const clearsImage = this.options.theme !== 'none' || styles.some((style) => style.background);
    return {
      css: styles.map((style) => boxCss(style, clearsImage)).join(''),
      classes: classesOf(styles),
    };
  }
}
