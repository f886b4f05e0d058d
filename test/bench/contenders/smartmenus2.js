// With its default stylesheet.
import 'smartmenus2/dist/css/smartmenus.css';
import SmartMenus from 'smartmenus2/dist/js/smartmenus.esm.js';
import { writeList } from '../page/enhanced-list.js';
import { listItems } from '../page/items.js';

export { submenuItems, topItem } from '../page/enhanced-list.js';

export const traits = { openKey: 'Enter', arrowKeys: false };

function classesOf({ children }, depth) {
  const prefix = depth === 0 ? 'sm-nav' : 'sm-sub';
  const toggler = children ? ' sm-sub-toggler' : '';
  return { li: `${prefix}-item`, a: `${prefix}-link${toggler}`, ul: 'sm-sub' };
}

const togglerLink = (action, href) =>
  `<a class="sm-toggler-anchor sm-toggler-anchor--${action}" href="${href}" aria-label="${action}">
    <span class="sm-toggler-icon sm-toggler-icon--${action}"></span>
  </a>`;

export function mount(container, items) {
  writeList(
    container,
    `<nav id="nav" class="sm-navbar">
      <span class="sm-toggler-state" id="toggle"></span>
      <div class="sm-toggler">${togglerLink('show', '#toggle')}${togglerLink('hide', '#')}</div>
      <div class="sm-collapse"><ul class="sm-nav">${listItems(items, classesOf)}</ul></div>
    </nav>`,
  );
  new SmartMenus(container.firstElementChild, {});
}
