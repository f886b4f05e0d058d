import type { MenuStyle, MenuStyles } from '../../model/styles/styles.js';
import { contrast } from '../contrast.js';
import type { Position } from '../read/source-file.js';
import type { Context } from './context.js';

/** Under this contrast, WCAG holds that not even large text can be read. */
const LEAST_CONTRAST = 3;
const DARK = '#222222';

/** False where only a browser could tell. */
function isUnreadable(color: string, background: string): boolean {
  return contrast(color, background) < LEAST_CONTRAST;
}

function hasBackground(style: MenuStyle | null | undefined): boolean {
  return Boolean(style?.background ?? style?.backColor?.replace(/^transparent$/i, ''));
}

/** Gives pop-outs a background where their text would be lost on the one that they get anyway. */
export function keepPopOutsReadable(
  styles: MenuStyles,
  isTable: boolean,
  position: Position,
  { note }: Context,
): void {
  const { menu, staticMenu, staticMenuItem, dynamicMenu, dynamicMenuItem } = styles;
  const color = dynamicMenuItem?.foreColor ?? menu?.foreColor;
  // A Table's pop-out is white. A List's has the menu's background if it has the menu's text color.
  const fallback =
    (!isTable && menu?.foreColor && hasBackground(menu) && menu.backColor) || 'white';
  if (!color || !isUnreadable(color, fallback)) return;
  if ([dynamicMenu, dynamicMenuItem].some(hasBackground)) return;

  const problem = `The pop-outs have ${color} text and no background color`;
  const byLevel = [styles.levelSubMenu, styles.levelMenuItem].flatMap(
    (list) => list?.slice(1) ?? [],
  );
  const hasClass = [dynamicMenu, dynamicMenuItem, ...byLevel].some((style) => style?.cssClass);
  if (hasClass || byLevel.some(hasBackground)) {
    // A style would beat the background that a stylesheet gives to the class.
    note(position, `${problem}. Check that your classes or level styles give each of them one.`);
    return;
  }
  const backColor =
    [staticMenuItem?.backColor, staticMenu?.backColor, menu?.backColor, 'White'].find(
      (candidate) => candidate && contrast(color, candidate) >= LEAST_CONTRAST,
    ) ?? DARK;
  styles.dynamicMenu = { ...dynamicMenu, backColor };
  note(
    position,
    `${problem}, so they were given ${backColor}. Change it in the dynamic-menu style.`,
  );
}
