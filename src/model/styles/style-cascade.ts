import type { PageOptions } from '../options/menu-options.js';
import type { ParsedStyle, StyleSet } from './styles.js';

/** What the styles give one element. */
export interface Look {
  css: string;
  classes: string;
}

export interface ItemRole {
  level: number;
  isDynamic: boolean;
  isSelected?: boolean;
  isHighlighted?: boolean;
  /** Highlighted for its own sake, and not as the parent of an open pop-out. */
  isPointedAt?: boolean;
}

type Declarations = Record<string, string | false | undefined>;

const NO_LOOK: Look = { css: '', classes: '' };

export function toCss(declarations: Declarations): string {
  return Object.entries(declarations)
    .map(([property, value]) => (value ? `${property}:${value};` : ''))
    .join('');
}

function textCss(style: ParsedStyle = {}): string {
  const { fontBold, fontItalic } = style;
  const lines = {
    underline: style.fontUnderline,
    overline: style.fontOverline,
    'line-through': style.fontStrikeout,
  };
  const drawn = Object.entries(lines).flatMap(([line, isOn]) => (isOn ? line : []));
  return toCss({
    color: style.foreColor,
    'font-family': style.fontNames ?? style.fontName,
    'font-size': style.fontSize,
    'font-weight': fontBold !== undefined && (fontBold ? 'bold' : 'normal'),
    'font-style': fontItalic !== undefined && (fontItalic ? 'italic' : 'normal'),
    'text-decoration': drawn.join(' ') || (Object.values(lines).includes(false) && 'none'),
  });
}

function hasPadding(style: ParsedStyle): boolean {
  return !!(style.horizontalPadding ?? style.verticalPadding);
}

function boxCss(style: ParsedStyle, clearsImage: boolean): string {
  const { background, backColor, borderWidth } = style;
  return toCss({
    background,
    'background-color': backColor,
    'background-image': clearsImage && backColor && !background && 'none',
    'border-color': style.borderColor,
    'border-width': borderWidth,
    'border-style': style.borderStyle ?? (borderWidth && parseFloat(borderWidth) !== 0 && 'solid'),
    width: style.width,
    'min-width': style.width && '0',
    height: style.height,
    'min-height': style.height && '0',
    // One shorthand, as in Web Forms: setting one axis zeroes the other.
    padding: hasPadding(style) && `${style.verticalPadding ?? 0} ${style.horizontalPadding ?? 0}`,
  });
}

function colorsCss(styles: ParsedStyle[]): string {
  return styles
    .map((style) =>
      toCss({ color: style.foreColor, background: style.background ?? style.backColor }),
    )
    .join('');
}

/** Orders the styles for each part of the menu, weakest first, the same way for both modes. */
export class StyleCascade {
  /** All the rows of a long pop-out share one look. */
  readonly #itemLooks = new Map<string, Look>();

  constructor(
    private readonly styles: StyleSet,
    private readonly options: PageOptions,
  ) {}

  root(): Look {
    const { cssClass, width, height } = this.options;
    if (!this.styles.size && !width && !height) return { css: '', classes: cssClass };
    return this.#look([
      ...this.#pick('menu'),
      { cssClass, width: String(width), height: String(height) },
    ]);
  }

  /** The bar or a pop-out. As in Web Forms, their text styles do nothing. */
  list({ level, isDynamic }: ItemRole): Look {
    if (!this.styles.size) return NO_LOOK;
    const { foreColor, backColor, background } = this.styles.get('menu') ?? {};
    return this.#look([
      // Pop-outs take the menu's text color, so they need the background that it was chosen for.
      isDynamic && foreColor ? { backColor, background } : {},
      ...this.#pick(isDynamic ? 'dynamicMenu' : 'staticMenu', `levelSubMenu${level - 1}`),
    ]);
  }

  item(role: ItemRole, indent: string): Look {
    if (!this.styles.size && !indent) return NO_LOOK;
    const key = [role.level, role.isDynamic, role.isSelected, role.isHighlighted].join();
    const look = this.#itemLooks.get(key) ?? this.#itemLook(role, indent);
    this.#itemLooks.set(key, look);
    return look;
  }

  #itemLook(role: ItemRole, indent: string): Look {
    const styles = this.#itemStyles(role);
    const { css, classes } = this.#look(styles);
    const padded = styles.findLast(hasPadding);
    const inset = padded ? (padded.horizontalPadding ?? '0px') : 'var(--asp-menu-inset,0px)';
    return {
      classes,
      css:
        [this.styles.get('menu'), ...styles].map(textCss).join('') +
        css +
        toCss({
          'padding-inline-start': indent && `calc(${inset} + ${indent} * ${role.level - 1})`,
        }),
    };
  }

  /** The toggle of a linked parent takes the colors of the link beside it. */
  toggle(role: ItemRole): string {
    const { foreColor } = this.styles.get('menu') ?? {};
    return colorsCss([{ foreColor }, ...this.#itemStyles(role)]);
  }

  /** The button of a collapsed menu takes the colors of the bar that it stands for. */
  menuButton(): string {
    const styles = this.#pick('menu', 'staticMenu', 'staticMenuItem');
    // A text color alone was chosen for the page behind the bar, and not for a button.
    return styles.some((style) => style.background ?? style.backColor) ? colorsCss(styles) : '';
  }

  itemSpacing(role: ItemRole): string | undefined {
    if (!this.styles.size) return undefined;
    return this.#itemStyles(role).findLast((style) => style.itemSpacing)?.itemSpacing;
  }

  #itemStyles({ level, isDynamic, isSelected, isHighlighted }: ItemRole): ParsedStyle[] {
    const kind = isDynamic ? 'dynamic' : 'static';
    return this.#pick(
      `${kind}MenuItem`,
      `levelMenuItem${level - 1}`,
      ...(isSelected ? [`${kind}Selected`, `levelSelected${level - 1}`] : []),
      isHighlighted ? `${kind}Hover` : '',
    );
  }

  #pick(...names: string[]): ParsedStyle[] {
    return names.flatMap((name) => this.styles.get(name) ?? []);
  }

  #look(styles: ParsedStyle[]): Look {
    // A color would lie unseen beneath the gradient of a theme or of a weaker style.
    const clearsImage = this.options.theme !== 'none' || styles.some((style) => style.background);
    return {
      css: styles.map((style) => boxCss(style, clearsImage)).join(''),
      classes: styles.flatMap((style) => style.cssClass || []).join(' '),
    };
  }
}
