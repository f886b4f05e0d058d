import { defineFeature } from '../feature.js';
import css from './accordion.css?inline';
import { controlCurrentPage } from './current-page.js';
import { chooseAccordion } from './presentation.js';

export default defineFeature('accordion', {
  css,
  controller: controlCurrentPage,
  presentation: chooseAccordion,
});
