import type { PageOptions } from '../../model/options/menu-options.js';
import type { ItemRole } from '../../model/styles/cascade.js';
import { colorsCss } from '../../model/styles/declarations.js';
import type { ParsedStyle, StyleSet } from '../../model/styles/styles.js';

/** Gives the styles for each part of the menu, weakest first. */
export class StyleOrder {
  constructor(
    readonly styles: StyleSet,
    readonly options: PageOptions,
  ) {}

  pick(...names: string[]): ParsedStyle[] {
    return names.flatMap((name) => this.styles.get(name) ?? []);
  }

  root(): ParsedStyle[] {
    const { cssClass, width, height } = this.options;
    return [...this.pick('menu'), { cssClass, width: String(width), height: String(height) }];
  }

  list({ level, isDynamic }: ItemRole): ParsedStyle[] {
    return this.pick(isDynamic ? 'dynamicMenu' : 'staticMenu', `levelSubMenu${level - 1}`);
  }

  item({ level, isDynamic, isSelected, isHighlighted }: ItemRole): ParsedStyle[] {
    const kind = isDynamic ? 'dynamic' : 'static';
    return this.pick(
      `${kind}MenuItem`,
      `levelMenuItem${level - 1}`,
      ...(isSelected ? [`${kind}Selected`, `levelSelected${level - 1}`] : []),
      isHighlighted ? `${kind}Hover` : '',
    );
  }

  /** Pop-outs take the menu's text color, so they need the background that it was chosen for. */
  popOutBackdrop(): ParsedStyle {
    const { foreColor, backColor, background } = this.styles.get('menu') ?? {};
    return foreColor ? { backColor, background } : {};
  }

  /** The button of a collapsed menu takes the colors of the bar that it stands for. */
  menuButtonCss(): string {
    const styles = this.pick('menu', 'staticMenu', 'staticMenuItem');
    // A text color alone was chosen for the page behind the bar, and not for a button.
    return styles.some((style) => style.background ?? style.backColor) ? colorsCss(styles) : '';
  }
}

export function classesOf(styles: ParsedStyle[]): string {
  return styles.flatMap((style) => style.cssClass || []).join(' ');
}

export function spacingOf(styles: ParsedStyle[]): string | undefined {
  return styles.findLast((style) => style.itemSpacing)?.itemSpacing;
}
