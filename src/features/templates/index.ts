import { newText } from '../../view/rows/item-content.js';
import { defineFeature } from '../feature.js';
import { UserContent } from './user-content.js';

export default defineFeature('templates', {
  templateView: (host) => new UserContent(host, newText),
});
