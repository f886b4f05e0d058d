import 'asp-menu';
import { mountMenu } from '../page/asp-menu.js';

export { submenuItems, topItem, traits } from '../page/asp-menu.js';

export const mount = (container, items) => mountMenu(container, { renderingMode: 'table', items });

export const mountSitemap = (container, src) =>
  mountMenu(container, { renderingMode: 'table', showStartingNode: false, src });
