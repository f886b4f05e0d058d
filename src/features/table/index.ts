import { isTableMode } from '../../model/options/options.js';
import { defineFeature } from '../feature.js';
import { tableLayout } from './layout.js';

export default defineFeature('table', {
  appearance: (usual, options) =>
    isTableMode(options) ? { ...usual, layout: tableLayout } : usual,
});
