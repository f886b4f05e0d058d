// A searchable pop-up. The package fetches the feature, as it does for any app.
import 'asp-menu/popup';

export const traits = { kind: 'search', scales: true };

let popup;

export async function mount(container, items) {
  popup = Object.assign(document.createElement('asp-menu-popup'), { searchable: true, items });
  container.append(popup);
  await popup.updateComplete;
  popup.show({ x: 20, y: 20 });
  await popup.updateComplete;
}

export const field = () => popup.querySelector('input');

export const results = () => popup.querySelectorAll('[role=option]');
