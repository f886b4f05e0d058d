import type { ParsedStyle } from './styles.js';

/** False, undefined and an empty string leave a property out. */
export type Declarations = Record<string, string | false | undefined>;

export function toCss(declarations: Declarations): string {
  return Object.entries(declarations)
    .map(([property, value]) => (value ? `${property}:${value};` : ''))
    .join('');
}

/** The lines that a style draws on text, or an empty string. */
export function linesOf({ fontUnderline, fontOverline, fontStrikeout }: ParsedStyle): string {
  return [fontUnderline && 'underline', fontOverline && 'overline', fontStrikeout && 'line-through']
    .filter(Boolean)
    .join(' ');
}

export function textOf(style: ParsedStyle = {}): Declarations {
  const { fontBold, fontItalic, fontUnderline, fontOverline, fontStrikeout } = style;
  const turnsLineOff = [fontUnderline, fontOverline, fontStrikeout].includes(false);
  return {
    color: style.foreColor,
    'font-family': style.fontNames ?? style.fontName,
    'font-size': style.fontSize,
    'font-weight': fontBold !== undefined && (fontBold ? 'bold' : 'normal'),
    'font-style': fontItalic !== undefined && (fontItalic ? 'italic' : 'normal'),
    'text-decoration': linesOf(style) || (turnsLineOff && 'none'),
  };
}

export function hasPadding(style: ParsedStyle): boolean {
  return !!(style.horizontalPadding ?? style.verticalPadding);
}

export function boxOf(style: ParsedStyle = {}): Declarations {
  const { borderWidth } = style;
  return {
    background: style.background,
    'background-color': style.backColor,
    'border-color': style.borderColor,
    'border-width': borderWidth,
    'border-style': style.borderStyle ?? (borderWidth && parseFloat(borderWidth) !== 0 && 'solid'),
    width: style.width,
    height: style.height,
    // One shorthand, as in Web Forms: setting one axis zeroes the other.
    padding: hasPadding(style) && `${style.verticalPadding ?? 0} ${style.horizontalPadding ?? 0}`,
  };
}

/** The style that Web Forms wrote on a `span` or a link. A size or a border made it a box. */
export function inlineControlCss(style: ParsedStyle): string {
  const isBox = !!(style.width ?? style.height ?? style.borderWidth ?? style.borderStyle);
  return toCss({ display: isBox && 'inline-block', ...textOf(style), ...boxOf(style) });
}

export function colorsCss(styles: ParsedStyle[]): string {
  return styles
    .map((style) =>
      toCss({ color: style.foreColor, background: style.background ?? style.backColor }),
    )
    .join('');
}
