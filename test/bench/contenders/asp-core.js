import 'asp-menu/core';
import { mountMenu } from '../page/asp-menu.js';

export { submenuItems, topItem } from '../page/asp-menu.js';

export const mount = (container, items) => mountMenu(container, { items });
