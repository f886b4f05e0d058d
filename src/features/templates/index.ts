import { defineFeature } from '../feature.js';
import css from './icons.css?inline';
import { markListsWithIcons } from './icons.js';
import { UserContent } from './user-content.js';

export default defineFeature('templates', {
  css,
  templateView: (host, newElement) => new UserContent(host, newElement),
  controller(menu) {
    markListsWithIcons(menu);
    return {};
  },
});
