// It brings no styles and places nothing, so the stylesheet is ours.
import Menubar from 'accessible-menu/menubar';
import './accessible-menu.css';
import { writeList } from '../page/enhanced-list.js';
import { listItems } from '../page/items.js';

export { submenuItems, topItem } from '../page/enhanced-list.js';

export const traits = { keyEvent: 'keyup' };

export function mount(container, items) {
  const menuElement = writeList(container, `<nav><ul>${listItems(items)}</ul></nav>`);
  new Menubar({ menuElement, hoverType: 'dynamic' });
}
