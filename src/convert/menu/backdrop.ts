import NAMED_COLORS from 'color-name';
import type { MenuStyles } from '../../model/styles.js';
import type { Spot } from '../read/source-file.js';
import type { Context } from './context.js';

/** Under this contrast, WCAG holds that not even large text can be read. */
const LEAST_CONTRAST = 3;
const DARK = '#222222';

function channelsOf(color: string): readonly number[] | undefined {
  const name = color.toLowerCase();
  if (Object.hasOwn(NAMED_COLORS, name)) return NAMED_COLORS[name as keyof typeof NAMED_COLORS];
  if (/^#[\da-f]{3}$/.test(name))
    return [...name.slice(1)].map((digit) => parseInt(digit, 16) * 17);
  if (/^#[\da-f]{6}$/.test(name)) return name.match(/\w\w/g)!.map((pair) => parseInt(pair, 16));
  return /^rgb\((\d+), ?(\d+), ?(\d+)\)$/.exec(name)?.slice(1).map(Number);
}

/** NaN for a color that only a browser can work out. */
function luminance(color: string): number {
  const [red = NaN, green = NaN, blue = NaN] = (channelsOf(color) ?? [])
    .map((channel) => channel / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(first: string, second: string): number {
  const ratio = (luminance(first) + 0.05) / (luminance(second) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/**
 * A pop-out with no background gets the page's, which is mostly white. Light text needs a dark one,
 * which the old pop-out may have had from whatever lay behind it.
 */
export function keepPopOutsReadable(styles: MenuStyles, menu: Spot, { note }: Context): void {
  const own = [styles.dynamicMenu, styles.dynamicMenuItem];
  const color = styles.dynamicMenuItem?.foreColor ?? styles.menu?.foreColor;
  const hasBackground = own.some(
    (style) => (style?.backColor && !/^transparent$/i.test(style.backColor)) || style?.background,
  );
  if (!color || hasBackground || !(contrast(color, 'white') < LEAST_CONTRAST)) return;

  const problem = `The pop-outs have ${color} text and no background color`;
  const byLevel = [styles.levelSubMenu, styles.levelMenuItem].flatMap(
    (list) => list?.slice(1) ?? [],
  );
  if (
    [...own, ...byLevel].some(
      (style) => style?.cssClass || (style?.backColor && byLevel.includes(style)),
    )
  ) {
    // A style would beat the background that a stylesheet gives to the class.
    return note(menu, `${problem}. Check that your classes or level styles give each of them one.`);
  }
  const backColor =
    [styles.staticMenuItem, styles.staticMenu, styles.menu]
      .map((style) => style?.backColor)
      .find((candidate) => candidate && contrast(color, candidate) >= LEAST_CONTRAST) ?? DARK;
  styles.dynamicMenu = { ...styles.dynamicMenu, backColor };
  note(menu, `${problem}, so they were given ${backColor}. Change it in the dynamic-menu style.`);
}
