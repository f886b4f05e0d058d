import { defineFeature } from '../feature.js';
import { RemoteSource } from './remote-source.js';

export default defineFeature('src', {
  controller: (menu) => ({ fileSource: new RemoteSource(menu) }),
});
