import css from '../../../styles/themes/original.css?inline';
import { isTableMode } from '../../model/options/options.js';
import { ListCascade } from './list-cascade.js';
import { TableCascade } from './table-cascade.js';
import { StyleOrder } from '../menu-styles/style-order.js';
import { defineFeature } from '../feature.js';
import { originalListLayout } from './list-layout.js';
import { controlRootBox } from './root-box.js';
import { originalTableLayout } from './table-layout.js';

export default defineFeature('original-theme', {
  css,
  controller: controlRootBox,
  appearance(usual, options, styles) {
    if (options.theme !== 'original') return usual;
    const order = new StyleOrder(styles, options);
    const common = { theme: options.theme, takesPageColors: true };
    return isTableMode(options)
      ? { ...common, layout: originalTableLayout, cascade: new TableCascade(order) }
      : { ...common, layout: originalListLayout, cascade: new ListCascade(order) };
  },
});
