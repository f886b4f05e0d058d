import { addMarkup, box, expect, frames, settle } from '../../../support/browser.js';

export const departments = () => [
  { text: 'Home', navigateUrl: '/home' },
  {
    text: 'Garden',
    children: [{ text: 'Spades' }, { text: 'Seeds', children: [{ text: 'Kale' }] }],
  },
  { text: 'Kitchen' },
  { text: 'Lighting' },
  { text: 'Furniture', children: [{ text: 'Chairs', navigateUrl: '/chairs' }, { text: 'Beds' }] },
  { text: 'Contact', navigateUrl: '/contact' },
];

export const ALL = departments().map(({ text }) => text);

/** Mounts a horizontal menu in a box of some width, in a window that stays wide. */
export async function mountIn(mount, width, options) {
  const parent = addMarkup();
  parent.style.width = `${width}px`;
  if (options.dir === 'rtl') parent.style.marginLeft = 'auto';
  const menu = await mount({ items: departments(), orientation: 'horizontal', parent, ...options });
  menu.resize = async (next) => {
    parent.style.width = `${next}px`;
    await frames(1);
    await settle();
  };
  return menu;
}

export const lineCount = (menu) =>
  new Set(menu.texts().map((text) => box(menu.item(text)).top)).size;

export function expectBarFits(menu) {
  const room = box(menu.element.parentElement);
  for (const text of menu.texts()) {
    const { left, right } = box(menu.item(text));
    expect(left >= room.left - 1 && right <= room.right + 1, `${text} fits`).to.equal(true);
  }
}
