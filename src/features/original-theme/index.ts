import css from '../../../styles/themes/original.css?inline';
import type { PageOptions } from '../../model/options/menu-options.js';
import { isTableMode } from '../../model/options/options.js';
import { ListCascade } from './list-cascade.js';
import { TableCascade } from './table-cascade.js';
import { StyleOrder } from '../menu-styles/style-order.js';
import type { StyleSet } from '../../model/styles/styles.js';
import type { Appearance } from '../../view/skins.js';
import { originalListLayout } from './list-layout.js';
import { originalTableLayout } from './table-layout.js';

export function originalSkin(options: PageOptions, styles: StyleSet): Appearance {
  const order = new StyleOrder(styles, options);
  const common = { theme: options.theme, css, takesPageColors: true };
  return isTableMode(options)
    ? { ...common, layout: originalTableLayout, cascade: new TableCascade(order) }
    : { ...common, layout: originalListLayout, cascade: new ListCascade(order) };
}
