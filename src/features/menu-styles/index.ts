import { defineFeature } from '../feature.js';
import { StyleCascade } from './style-cascade.js';

export default defineFeature('menu-styles', {
  appearance: (usual, options, styles) => ({
    ...usual,
    cascade: new StyleCascade(styles, options),
  }),
});
