// The least that the DOM can do: one level, and a pop-out built when it opens. Not a whole menu.
import './floor-dom.css';

export const traits = { arrowKeys: false, scales: true };

let bar;

function createList(items, role) {
  const list = Object.assign(document.createElement('div'), { role });
  for (const item of items) {
    const link = list.appendChild(document.createElement('a'));
    const href = item.navigateUrl ?? '#';
    Object.assign(link, { role: 'menuitem', textContent: item.text, href, tabIndex: -1, item });
    if (item.children) Object.assign(link, { ariaHasPopup: 'menu', ariaExpanded: 'false' });
  }
  return list;
}

function open(event) {
  const link = event.target;
  if (event.key !== 'ArrowDown' || link.ariaExpanded !== 'false') return;
  event.preventDefault();
  const { left, bottom } = link.getBoundingClientRect();
  const popout = createList(link.item.children, 'menu');
  popout.style.cssText = `left: ${left}px; top: ${bottom}px`;
  link.ariaExpanded = 'true';
  bar.after(popout);
  popout.firstChild.focus();
}

export function mount(container, items) {
  bar = container.appendChild(createList(items, 'menubar'));
  bar.addEventListener('keydown', open);
}

export const topItem = (index) => bar.children[index];

export const submenuItems = () => bar.nextSibling?.children;
