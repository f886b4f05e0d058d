import { servedTable } from '../../support/served/markup.js';
import { serveMenu } from '../page/served-menu.js';

export { mount, submenuItems, topItem, traits } from '../page/served-menu.js';

export const serve = (container, items) =>
  serveMenu(container, servedTable(items, { orientation: 'horizontal' }));
