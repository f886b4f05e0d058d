/** What the styles give one element. */
export interface PartStyle {
  css: string;
  classes: string;
  /** For a box around an item's link, where the cascade parts the two. */
  boxCss?: string;
  /** The room before and after an item, where the layout makes it. */
  spacing?: string;
}

export interface ItemRole {
  level: number;
  isDynamic: boolean;
  isSelected?: boolean;
  isHighlighted?: boolean;
  /** Highlighted for its own sake, and not as the parent of an open pop-out. */
  isPointedAt?: boolean;
}

/** Turns a menu's styles into the look of each of its parts. */
export interface Cascade {
  root(): PartStyle;
  /** The bar or a pop-out. */
  list(role: ItemRole): PartStyle;
  item(role: ItemRole, indent: string): PartStyle;
  toggle(role: ItemRole): string;
  menuButton(): string;
  /** The padding of an item's cell. */
  itemSpacing(role: ItemRole): string | undefined;
}

export const NO_STYLE: PartStyle = { css: '', classes: '' };

/** For a menu that has no styles. */
export function plainCascade(rootClasses: string): Cascade {
  return {
    root: () => ({ css: '', classes: rootClasses }),
    list: () => NO_STYLE,
    item: () => NO_STYLE,
    toggle: () => '',
    menuButton: () => '',
    itemSpacing: () => undefined,
  };
}
