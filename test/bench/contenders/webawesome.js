// One dropdown for each item of the bar, with the default theme.
import '@awesome.me/webawesome/dist/styles/themes/default.css';
import '@awesome.me/webawesome/dist/components/button/button.js';
import '@awesome.me/webawesome/dist/components/dropdown/dropdown.js';
import '@awesome.me/webawesome/dist/components/dropdown-item/dropdown-item.js';

export const traits = { openKey: 'Enter' };

let dropdowns;

function itemsMarkup(items, slot = '') {
  return items
    .map(({ text, navigateUrl, children }) => {
      const href = navigateUrl ? ` href="${navigateUrl}"` : '';
      const submenu = children ? itemsMarkup(children, ' slot="submenu"') : '';
      return `<wa-dropdown-item${slot}${href}>${text}${submenu}</wa-dropdown-item>`;
    })
    .join('');
}

function dropdownMarkup({ text, children }) {
  const trigger = `<wa-button slot="trigger" appearance="plain">${text}</wa-button>`;
  return `<wa-dropdown>${trigger}${itemsMarkup(children)}</wa-dropdown>`;
}

export function mount(container, items) {
  container.innerHTML = items.map(dropdownMarkup).join('');
  dropdowns = [...container.children];
  return Promise.all(dropdowns.map((dropdown) => dropdown.updateComplete));
}

export const topItem = (index) => dropdowns[index].firstElementChild;

export const submenuItems = () =>
  dropdowns[0].open ? [...dropdowns[0].children].slice(1) : undefined;
