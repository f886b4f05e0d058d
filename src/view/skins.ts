import type { PageOptions } from '../model/options/menu-options.js';
import { isTableMode } from '../model/options/options.js';
import { StyleCascade } from '../model/styles/style-cascade.js';
import type { StyleSet } from '../model/styles/styles.js';
import type { Layout } from './layout.js';
import { listLayout } from './list-layout.js';
import { tableLayout } from './table-layout.js';

/** The markup and the cascade that a theme is written for. */
export interface Skin {
  layout: Layout;
  cascade: StyleCascade;
  /** True when the page gives the text its color, so that a pop-out's background has to suit that. */
  takesPageColors: boolean;
}

export function chooseSkin(options: PageOptions, styles: StyleSet): Skin {
  return {
    layout: isTableMode(options) ? tableLayout : listLayout,
    cascade: new StyleCascade(styles, options),
    takesPageColors: options.theme === 'none',
  };
}
