let menu;

/** Every other option keeps its default, so the theme and the current-page search are on. */
export function mountMenu(container, options) {
  menu = document.createElement('asp-menu');
  container.append(Object.assign(menu, { label: 'Main', orientation: 'horizontal' }, options));
  return menu.updateComplete;
}

export const traits = { scales: true, details: true };

export const topItem = (index) => menu.querySelectorAll('[data-part=item].static')[index];

export const submenuItems = () =>
  menu.querySelector('[data-part=popout]')?.querySelectorAll('[data-part=item]');
