// With its keyboard add-on and its simplest theme.
import jQuery from 'jquery';
import 'smartmenus';
import 'smartmenus/dist/addons/keyboard/jquery.smartmenus.keyboard.js';
import 'smartmenus/dist/css/sm-core-css.css';
import 'smartmenus/dist/css/sm-simple/sm-simple.css';
import { writeList } from '../page/enhanced-list.js';
import { listItems } from '../page/items.js';

export { submenuItems, topItem } from '../page/enhanced-list.js';

export function mount(container, items) {
  const markup = `<nav><ul class="sm sm-simple">${listItems(items)}</ul></nav>`;
  jQuery(writeList(container, markup)).smartmenus();
}
