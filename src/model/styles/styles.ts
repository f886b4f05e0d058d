import { quote, type Report } from '../errors.js';
import { keysOf } from '../values/names.js';
import { boolean, isRecord, keyword, parseOrReport, text, type Parser } from '../values/parsers.js';
import { color, cssValue, fontSize, length } from './units.js';

/** A CSS length, or a bare number: pixels, or points for a font size. */
export type Unit = string | number;

/** The look of one part of the menu. */
export interface MenuStyle {
  /** Classes for the part. */
  cssClass?: string;
  /** The text color. */
  foreColor?: string;
  /** The background color. */
  backColor?: string;
  /** Any CSS background, such as a gradient. */
  background?: string;
  /** The border color. */
  borderColor?: string;
  /** The border width. Without a `borderStyle`, the border is solid. */
  borderWidth?: Unit;
  /** A CSS border style, or `NotSet`. */
  borderStyle?: string;
  /** The part's width. */
  width?: Unit;
  /** The part's height. */
  height?: Unit;
  /** One font family. */
  fontName?: string;
  /** Font families, split by commas. */
  fontNames?: string | readonly string[];
  /** A size, or a keyword such as `X-Small`. */
  fontSize?: Unit;
  /** Bold text. False undoes a weaker style. */
  fontBold?: boolean;
  /** Italic text. False undoes a weaker style. */
  fontItalic?: boolean;
  /** A line under the text. */
  fontUnderline?: boolean;
  /** A line over the text. */
  fontOverline?: boolean;
  /** A line through the text. */
  fontStrikeout?: boolean;
  /** Padding at the sides. */
  horizontalPadding?: Unit;
  /** Padding above and below. */
  verticalPadding?: Unit;
  /** Room before and after each item. */
  itemSpacing?: Unit;
}

export const SINGLE_STYLES = [
  'menu',
  'staticMenu',
  'staticMenuItem',
  'staticHover',
  'staticSelected',
  'dynamicMenu',
  'dynamicMenuItem',
  'dynamicHover',
  'dynamicSelected',
] as const;

/** Each is an array, in which the first style is for level 1. */
export const LEVEL_STYLES = ['levelMenuItem', 'levelSelected', 'levelSubMenu'] as const;

/** The styles that one kind of element takes. */
export interface StyleNames {
  single: readonly string[];
  level: readonly string[];
}

export const MENU_STYLE_NAMES: StyleNames = { single: SINGLE_STYLES, level: LEVEL_STYLES };

export type SingleStyleName = (typeof SINGLE_STYLES)[number];
export type LevelStyleName = (typeof LEVEL_STYLES)[number];

export type MenuStyles = { [K in SingleStyleName]?: MenuStyle } & {
  [K in LevelStyleName]?: readonly (MenuStyle | null | undefined)[];
};

/** Web Forms takes names such as "Univers 45" bare, where CSS needs quotes. */
const fontFamilies = cssValue('font-family', 'font names split by commas', (written) =>
  written.replace(/[^,]+/g, (name) =>
    /^[\w .-]+$/.test(name) && /\b\d/.test(name) ? `"${name.trim()}"` : name,
  ),
);

export const STYLE_FIELDS: Record<keyof MenuStyle, Parser<string | boolean>> = {
  cssClass: text,
  foreColor: color,
  backColor: color,
  background: cssValue('background', 'a CSS color, image or gradient'),
  borderColor: color,
  borderWidth: length('border-width'),
  borderStyle: keyword(
    ...'notset none dotted dashed solid double groove ridge inset outset'.split(' '),
  ),
  width: length('width'),
  height: length('height'),
  fontName: fontFamilies,
  fontNames: {
    ...fontFamilies,
    parse: (value) =>
      fontFamilies.parse(Array.isArray(value) ? value.map(text.parse).join() : value),
  },
  fontSize,
  fontBold: boolean,
  fontItalic: boolean,
  fontUnderline: boolean,
  fontOverline: boolean,
  fontStrikeout: boolean,
  horizontalPadding: length('padding-top'),
  verticalPadding: length('padding-top'),
  itemSpacing: length('padding-top'),
};

/** A style whose members are all valid CSS. */
export type ParsedStyle = { [K in keyof MenuStyle]?: Extract<MenuStyle[K], string | boolean> };

/** Styles by name. A level style's name ends in its depth, as in `levelSelected0`. */
export type StyleSet = Map<string, ParsedStyle>;

/** Checks every style. Where several sources set the same member, the last one wins. */
export function parseStyles(
  sources: readonly (object | undefined)[],
  report: Report,
  { single, level } = MENU_STYLE_NAMES,
): StyleSet {
  const styles: StyleSet = new Map();
  const refuse = (subject: string, cure: string): void =>
    report('invalid-style', `${subject} is not a style. Use ${cure}.`);

  function add(key: string, subject: string, style: unknown): void {
    if (style === null || style === undefined) return;
    if (!isRecord(style)) {
      refuse(`${subject}, ${quote(style)},`, 'an object');
      return;
    }
    const parsed: Record<string, unknown> = { ...styles.get(key) };
    for (const [member, value] of Object.entries(style)) {
      const name = `${subject}.${member}`;
      if (Object.hasOwn(STYLE_FIELDS, member)) {
        const parser = STYLE_FIELDS[member as keyof MenuStyle];
        const result = parseOrReport(parser, value, name, 'invalid-style', report);
        if (result !== undefined && result !== 'notset') parsed[member] = result;
      } else refuse(name, `one of ${keysOf(STYLE_FIELDS).join(', ')}`);
    }
    styles.set(key, parsed);
  }

  const entries: [string, unknown][] = sources.flatMap((source) => Object.entries(source ?? {}));
  for (const [name, value] of entries) {
    if (single.includes(name)) add(name, name, value);
    else if (!level.includes(name)) {
      refuse(quote(name), `one of ${[...single, ...level].join(', ')}`);
    } else if (Array.isArray(value)) {
      value.forEach((style, depth) => add(`${name}${depth}`, `${name}[${depth}]`, style));
    } else if (value) refuse(`${name}, ${quote(value)},`, 'an array with a style for each level');
  }
  return styles;
}
