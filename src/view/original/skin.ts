import css from '../../../styles/themes/original.css?inline';
import type { PageOptions } from '../../model/options/menu-options.js';
import { isTableMode } from '../../model/options/options.js';
import { ListCascade } from '../../model/styles/original/list-cascade.js';
import { TableCascade } from '../../model/styles/original/table-cascade.js';
import { StyleOrder } from '../../model/styles/style-order.js';
import type { StyleSet } from '../../model/styles/styles.js';
import type { Skin } from '../skins.js';
import { originalListLayout } from './list-layout.js';
import { originalTableLayout } from './table-layout.js';

export function originalSkin(options: PageOptions, styles: StyleSet): Skin {
  const order = new StyleOrder(styles, options);
  const common = { theme: options.theme, css, takesPageColors: true };
  return isTableMode(options)
    ? { ...common, layout: originalTableLayout, cascade: new TableCascade(order) }
    : { ...common, layout: originalListLayout, cascade: new ListCascade(order) };
}
