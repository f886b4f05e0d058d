// One pop-up for the buttons of all the rows.
import 'asp-menu/popup';
import { rowsMarkup } from '../page/items.js';

export const traits = { kind: 'rows', openKey: 'Enter' };

let buttons;
let popup;

export function mount(container, rows) {
  container.innerHTML = rowsMarkup(rows, ({ text }) => `<button class="more">${text}</button>`);
  buttons = container.querySelectorAll('.more');
  popup = Object.assign(document.createElement('asp-menu-popup'), {
    for: '.more',
    items: rows[0].children,
  });
  container.append(popup);
  return popup.updateComplete;
}

export const topItem = (index) => buttons[index];

export const submenuItems = () => popup.querySelectorAll('[data-part=item]');
