import { isRtl } from '../../dom/tree.js';

const SHIFT = '--asp-menu-toggle-shift';

/** Lays the toggle over the end of its item's link. */
function moveOnto(toggle: HTMLElement, link: HTMLElement): void {
  toggle.style.removeProperty(SHIFT);
  const box = link.matches('td>a') ? (link.closest('tr') ?? link) : link;
  const [from, to] = [toggle.getBoundingClientRect(), box.getBoundingClientRect()];
  const x = isRtl(link) ? to.left - from.left : to.right - from.right;
  const y = to.top + (to.height - from.height) / 2 - from.top;
  toggle.style.setProperty(SHIFT, `${x}px ${y}px`);
}

/** The button that opens the branch of a link in the disclosure pattern. */
export function createToggle(link: HTMLElement): HTMLElement {
  const toggle = link.ownerDocument.createElement('button');
  // Any other type would submit the page's form.
  toggle.type = 'button';
  toggle.dataset.part = 'toggle';
  toggle.addEventListener('focus', () => moveOnto(toggle, link));
  return toggle;
}
