// A dropdown for each row, as its documentation has it.
import '@awesome.me/webawesome/dist/styles/themes/default.css';
import '@awesome.me/webawesome/dist/components/dropdown/dropdown.js';
import '@awesome.me/webawesome/dist/components/dropdown-item/dropdown-item.js';
import { rowsMarkup } from '../page/items.js';

export const traits = { kind: 'rows', openKey: 'Enter' };

let dropdowns;

function dropdownMarkup({ text, children }) {
  const items = children.map((item) => `<wa-dropdown-item>${item.text}</wa-dropdown-item>`);
  return `<wa-dropdown><button slot="trigger">${text}</button>${items.join('')}</wa-dropdown>`;
}

export function mount(container, rows) {
  container.innerHTML = rowsMarkup(rows, dropdownMarkup);
  dropdowns = [...container.querySelectorAll('wa-dropdown')];
  return Promise.all(dropdowns.map((dropdown) => dropdown.updateComplete));
}

export const topItem = (index) => dropdowns[index].firstElementChild;

export const submenuItems = () =>
  dropdowns[0].open ? [...dropdowns[0].children].slice(1) : undefined;
