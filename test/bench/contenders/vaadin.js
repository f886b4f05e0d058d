// With its base styles and no theme. Its items are text, since it has no links of its own.
import '@vaadin/menu-bar';

export const traits = { scales: true };

let bar;

export function mount(container, items) {
  bar = Object.assign(document.createElement('vaadin-menu-bar'), { items });
  container.append(bar);
  return bar.updateComplete;
}

export const topItem = (index) =>
  bar.querySelectorAll('vaadin-menu-bar-button:not([slot=overflow])')[index];

export const submenuItems = () => bar.querySelector('vaadin-menu-bar-list-box')?.children;
