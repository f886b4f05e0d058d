import {
  addMarkup,
  box,
  DIRECTIONS,
  expect,
  frames,
  inBothModes,
  settle,
} from '../../../support/browser.js';

const departments = () => [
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
const ALL = departments().map(({ text }) => text);

/** Mounts a horizontal menu in a box of some width, in a window that stays wide. */
async function mountIn(mount, width, options) {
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
const lineCount = (menu) => new Set(menu.texts().map((text) => box(menu.item(text)).top)).size;

function expectBarFits(menu) {
  const room = box(menu.element.parentElement);
  for (const text of menu.texts()) {
    const { left, right } = box(menu.item(text));
    expect(left >= room.left - 1 && right <= room.right + 1, `${text} fits`).to.equal(true);
  }
}

inBothModes('overflow="wrap"', (mount) => {
  for (const { dir, start } of DIRECTIONS) {
    it(`goes on in further lines, from the ${start}`, async () => {
      const menu = await mountIn(mount, 260, { dir });
      expect(menu.texts()).to.eql(ALL);
      expectBarFits(menu);
      const first = box(menu.item('Home'));
      const nextLine = menu.items.map(box).find(({ top }) => top >= first.bottom);
      expect(nextLine[start]).to.be.closeTo(first[start], 1);
      await menu.resize(760);
      expect(lineCount(menu)).to.equal(1);
    });
  }
});
