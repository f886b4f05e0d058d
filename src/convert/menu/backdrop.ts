import NAMED_COLORS from 'color-name';
import type { MenuStyle, MenuStyles } from '../../model/styles.js';
import type { Spot } from '../read/source-file.js';
import type { Context } from './context.js';

/** Under this contrast, WCAG holds that not even large text can be read. */
const LEAST_CONTRAST = 3;
const DARK = '#222222';

function channelsOf(color: string): readonly number[] | undefined {
  const name = color.toLowerCase();
  if (Object.hasOwn(NAMED_COLORS, name)) return NAMED_COLORS[name as keyof typeof NAMED_COLORS];
  if (/^#([\da-f]{3}){1,2}$/.test(name)) {
    const digits = name.length === 4 ? name.replace(/\w/g, '$&$&') : name;
    return digits.match(/\w\w/g)?.map((pair) => parseInt(pair, 16));
  }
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

function isUnreadable(color: string, background: string): boolean {
  return contrast(color, background) < LEAST_CONTRAST;
}

function hasBackground(style: MenuStyle | null | undefined): boolean {
  return Boolean(style?.background ?? style?.backColor?.replace(/^transparent$/i, ''));
}

/** Gives pop-outs a background where their text would be lost on the one that they get anyway. */
export function keepPopOutsReadable(styles: MenuStyles, spot: Spot, { note }: Context): void {
  const { menu, staticMenu, staticMenuItem, dynamicMenu, dynamicMenuItem } = styles;
  const color = dynamicMenuItem?.foreColor ?? menu?.foreColor;
  // A pop-out has the page's background, or the menu's if it inherits the menu's text color.
  const fallback = (menu?.foreColor && hasBackground(menu) && menu.backColor) || 'white';
  if (!color || !isUnreadable(color, fallback)) return;
  if ([dynamicMenu, dynamicMenuItem].some(hasBackground)) return;

  const problem = `The pop-outs have ${color} text and no background color`;
  const byLevel = [styles.levelSubMenu, styles.levelMenuItem].flatMap(
    (list) => list?.slice(1) ?? [],
  );
  const hasClass = [dynamicMenu, dynamicMenuItem, ...byLevel].some((style) => style?.cssClass);
  if (hasClass || byLevel.some(hasBackground)) {
    // A style would beat the background that a stylesheet gives to the class.
    note(spot, `${problem}. Check that your classes or level styles give each of them one.`);
    return;
  }
  const backColor =
    [staticMenuItem?.backColor, staticMenu?.backColor, menu?.backColor, 'White'].find(
      (candidate) => candidate && contrast(color, candidate) >= LEAST_CONTRAST,
    ) ?? DARK;
  styles.dynamicMenu = { ...dynamicMenu, backColor };
  note(spot, `${problem}, so they were given ${backColor}. Change it in the dynamic-menu style.`);
}
