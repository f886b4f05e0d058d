import {
  activeElement,
  box,
  click,
  DIRECTIONS,
  expect,
  isOnScreen,
  itWith,
  numberedItems,
  press,
  siteItems,
} from '../../../support/browser.js';
import { CLEAR, inBothOriginalModes, link, parent, styleOf, WHITE, withPopOut } from './support.js';

const PATTERNS = ['menubar', 'disclosure'];
const applicationItems = () => [
  { type: 'heading', text: 'View' },
  { type: 'checkbox', text: 'Ruler', checked: true },
  { type: 'separator' },
  {
    text: 'File',
    children: [
      { type: 'heading', text: 'Recent' },
      { text: 'Save', shortcut: 'Mod+S' },
    ],
  },
];

inBothOriginalModes('the theme "original"', (mount) => {
  for (const pattern of PATTERNS) {
    it(`makes a command look like a link, which goes nowhere (${pattern})`, async () => {
      const css = '.menu a:link, .menu a:visited { color: white }';
      const menu = await mount({ css, pattern, items: [{ text: 'Print' }] });
      expect(styleOf(menu.item('Print')).color).to.equal(WHITE);
      await menu.click('Print');
      await press('Enter', 'Space');
      await menu.click('Print', { modifiers: ['Shift'] });
      expect(menu.detailsOf('menu-item-click')).to.have.length(3);
      expect(menu.followed).to.eql([]);
    });

    it(`makes a parent with no URL look like a link, which only opens (${pattern})`, async () => {
      const css = '.menu a:link, .menu a:visited { color: white }';
      const items = [{ text: 'Shop', children: [link('Toys')] }];
      const menu = await mount({ css, pattern, items });
      const { color, cursor } = styleOf(menu.item('Shop'));
      expect(color).to.equal(WHITE);
      expect(cursor).to.not.equal('text');
      await menu.focus('Shop');
      await press('Enter');
      expect([menu.openPath, menu.followed]).to.eql([['Shop'], []]);
    });

    it(`passes axe as a bar, with static levels and as an accordion (${pattern})`, async () => {
      const items = [...siteItems(), ...applicationItems()];
      const menu = await mount({ items, pattern, label: 'Main', orientation: 'horizontal' });
      expect(menu.errors).to.eql([]);
      await menu.hover('Music', 'Rock');
      expect(menu.openPath).to.eql(['Music', 'Rock']);
      await expect(menu.element).to.be.accessible();
      await menu.set({ staticDisplayLevels: 2, orientation: 'vertical' });
      await menu.hover('Rock');
      await expect(menu.element).to.be.accessible();
      await menu.set({ staticDisplayLevels: 1, submenuLayout: 'inline' });
      await menu.click('File');
      expect(menu.openPath).to.contain('File');
      await expect(menu.element).to.be.accessible();
    });
  }

  itWith('middleClick')('opens no tab for a command', async () => {
    const menu = await mount({ items: [{ text: 'Print' }] });
    await menu.click('Print', { button: 'middle' });
    expect(menu.followed).to.eql([]);
  });

  for (const { dir, forward, start, end } of DIRECTIONS) {
    it(`puts a pop-out edge to edge with its item, whatever its border (${dir})`, async () => {
      const menu = await mount({
        dir,
        items: withPopOut(),
        orientation: 'horizontal',
        menuStyles: { staticMenuItem: { verticalPadding: 8 }, dynamicMenu: { borderWidth: 3 } },
      });
      await menu.focus('Shop');
      await press('ArrowDown', forward);
      const [shop, books] = ['Shop', 'Books'].map((text) => box(menu.cell(text)));
      const [first, second] = menu.popouts.map(box);
      const apart = [
        first.top - shop.bottom,
        first[start] - shop[start],
        second.top - books.top,
        second[start] - books[end],
      ];
      for (const distance of apart) expect(distance).to.be.closeTo(0, 1);
      expect(menu.focused).to.equal('Maps');
    });
  }

  it('keeps a long pop-out opaque and on screen', async () => {
    const menu = await mount({ items: [parent('All', ...numberedItems(80))] });
    await menu.hover('All');
    expect(isOnScreen(menu.popout('All'))).to.equal(true);
    expect(styleOf(menu.popout('All')).backgroundColor).to.not.equal(CLEAR);
  });

  it('grows a pop-out that is styled smaller than its items', async () => {
    const items = [parent('Shop', link('Books and maps'), link('Toys'), link('Games'))];
    const menu = await mount({ items, menuStyles: { dynamicMenu: { width: 30, height: 20 } } });
    await menu.hover('Shop');
    const [popOut, first, last] = [
      menu.popout('Shop'),
      menu.item('Books and maps'),
      menu.item('Games'),
    ].map(box);
    expect(first.height).to.equal(last.height);
    expect(popOut.right).to.be.at.least(first.right - 0.5);
    expect(popOut.bottom).to.be.at.least(last.bottom - 0.5);
  });

  it('gives light text a dark pop-out, where nothing else is behind it', async () => {
    const menu = await mount({ css: 'asp-menu a { color: white }', items: withPopOut() });
    await menu.hover('Shop');
    expect(styleOf(menu.popout('Shop')).backgroundColor).to.not.be.oneOf([WHITE, CLEAR]);
  });

  itWith('touch')('opens a linked parent by one tap, and follows it by the next', async () => {
    const menu = await mount({ items: withPopOut() });
    await menu.tap('Shop');
    expect([menu.openPath, menu.followed]).to.eql([['Shop'], []]);
    await menu.tap('Shop');
    expect(menu.followed).to.eql(['/Shop']);
  });

  it('shows focus on a site that hides it', async () => {
    const menu = await mount({ css: '.menu a:focus { outline: none }' });
    await menu.tabIn();
    expect(styleOf(menu.item('Home')).outlineStyle).to.equal('solid');
  });

  it('leaves the menu by Tab from a pop-out', async () => {
    const menu = await mount({ items: withPopOut() });
    await menu.focus('Shop');
    await press('ArrowRight', 'Tab');
    expect([activeElement(), menu.openPath]).to.eql([menu.after, []]);
  });

  it('tabs through an open pop-out of a disclosure navigation', async () => {
    const items = [parent('Shop', link('Toys')), link('Help')];
    const menu = await mount({ items, pattern: 'disclosure' });
    await menu.tabIn();
    await press('Tab', 'Enter', 'Tab');
    expect(menu.focused).to.equal('Toys');
    await press('Tab');
    expect(menu.focused).to.equal('Help');
  });

  it('expands in place by the arrow, as an accordion', async () => {
    const menu = await mount({ items: withPopOut(), submenuLayout: 'inline' });
    await click(menu.cell('Shop').querySelector('.popout-image'));
    const [shop, toys, help] = ['Shop', 'Toys', 'Help'].map((text) => box(menu.item(text)));
    expect(toys.left).to.be.above(shop.left);
    expect(help.top).to.be.at.least(toys.bottom);
    expect(menu.followed).to.eql([]);
  });

  it('moves what does not fit into "More", at any width', async () => {
    const menu = await mount({
      css: '.menu a:link, .menu a:visited { color: white }',
      items: numberedItems(12),
      orientation: 'horizontal',
      overflow: 'more',
      menuStyles: { staticMenuItem: { width: 60, horizontalPadding: 0 } },
    });
    for (let width = 240; width < 260; width++) {
      menu.element.style.width = `${width}px`;
      await menu.set({ moreText: width % 2 ? 'More' : 'Rest' });
      const boxes = menu.items.map((item) => box(item.closest('[data-part=cell]')));
      expect(boxes.length).to.be.within(2, 6);
      expect(boxes.at(-1).top, `at ${width}px`).to.equal(boxes[0].top);
      expect(boxes.at(-1).right).to.be.at.most(box(menu.element).right + 0.5);
    }
    expect(styleOf(menu.items.at(-1)).color).to.equal(WHITE);
  });

  it('collapses only where it does not fit', async () => {
    const menu = await mount({ orientation: 'horizontal', overflow: 'collapse' });
    expect(menu.texts()).to.eql(['Home', 'News']);
    await menu.set({ items: numberedItems(30) });
    expect(menu.texts()).to.eql([]);
    await click(menu.element.querySelector('.menu-button'));
    expect(box(menu.items[1]).top).to.be.at.least(box(menu.items[0]).bottom);
  });

  it("keeps an item's element and focus when items come and go", async () => {
    const menu = await mount({ items: withPopOut(), staticDisplayLevels: 2 });
    await menu.focus('Toys');
    const toys = menu.item('Toys');
    await menu.set({ items: [link('Home'), parent('Shop', link('Toys'))] });
    expect([menu.texts(), activeElement()]).to.eql([['Home', 'Shop', 'Toys'], toys]);
  });

  it('leaves nothing behind under another theme', async () => {
    const menu = await mount({ items: [{ text: 'Print' }] });
    await menu.set({ theme: 'none' });
    expect(menu.item('Print').hasAttribute('href')).to.equal(false);
    expect(styleOf(menu.bar).display).to.equal('flex');
  });
});
