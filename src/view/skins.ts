import type { PageOptions } from '../model/options/menu-options.js';
import { isTableMode } from '../model/options/options.js';
import type { Cascade } from '../model/styles/cascade.js';
import { ListCascade } from '../model/styles/original/list-cascade.js';
import { TableCascade } from '../model/styles/original/table-cascade.js';
import { StyleCascade } from '../model/styles/style-cascade.js';
import { StyleOrder } from '../model/styles/style-order.js';
import type { StyleSet } from '../model/styles/styles.js';
import type { Layout } from './layout.js';
import { listLayout } from './list-layout.js';
import { originalListLayout } from './original/list-layout.js';
import { originalTableLayout } from './original/table-layout.js';
import { tableLayout } from './table-layout.js';

/** The markup and the cascade that a theme is written for. */
export interface Skin {
  layout: Layout;
  cascade: Cascade;
  /** True when the page gives the text its color, so that a pop-out's background has to suit that. */
  takesPageColors: boolean;
}

function originalSkin(options: PageOptions, styles: StyleSet): Skin {
  const order = new StyleOrder(styles, options);
  return isTableMode(options)
    ? { layout: originalTableLayout, cascade: new TableCascade(order), takesPageColors: true }
    : { layout: originalListLayout, cascade: new ListCascade(order), takesPageColors: true };
}

export function chooseSkin(options: PageOptions, styles: StyleSet): Skin {
  if (options.theme === 'original') return originalSkin(options, styles);
  return {
    layout: isTableMode(options) ? tableLayout : listLayout,
    cascade: new StyleCascade(styles, options),
    takesPageColors: options.theme === 'none',
  };
}
