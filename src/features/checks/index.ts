import { defineFeature } from '../feature.js';
import { checkAttributes } from './attributes.js';
import { checkTheme } from './theme.js';

export default defineFeature('checks', {
  controller(menu) {
    checkAttributes(menu.element, menu.report);
    checkTheme(menu, () => menu.state.outline.options.theme);
  },
});
