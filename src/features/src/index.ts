import { defineFeature } from '../feature.js';
import { RemoteSource } from './remote-source.js';

defineFeature('src', { controller: (menu) => ({ fileSource: new RemoteSource(menu) }) });
