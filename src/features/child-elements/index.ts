import { defineFeature } from '../feature.js';
import { ChildSource } from './child-source.js';
import { submitterOf } from './plain-list.js';

export default defineFeature('child-elements', {
  controller: (menu) => ({
    markupSource: new ChildSource(menu),
    submit({ item }) {
      const submitter = submitterOf(item);
      submitter?.click();
      return !!submitter;
    },
  }),
});
