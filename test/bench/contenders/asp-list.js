import 'asp-menu';
import { mountMenu } from '../page/asp-menu.js';

export { submenuItems, topItem, traits } from '../page/asp-menu.js';

export const mount = (container, items) => mountMenu(container, { renderingMode: 'list', items });

export const mountSitemap = (container, src) =>
  mountMenu(container, { renderingMode: 'list', showStartingNode: false, src });
