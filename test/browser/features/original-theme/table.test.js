import {
  addStyles,
  box,
  click,
  expect,
  hover,
  IMAGE,
  itWith,
  press,
  setViewport,
} from '../../../support/browser.js';
import {
  CLEAR,
  itemTable,
  link,
  mountTable,
  NAVY,
  RED,
  styleOf,
  WHITE,
  withPopOut,
} from './support.js';

const mountBar = (options) => mountTable({ orientation: 'horizontal', ...options });
const longItems = () =>
  ['Timetables', 'Season tickets', 'Lost property', 'Engineering works', 'Accessibility'].map(
    (text) => link(text),
  );
const rowCount = (menu) => new Set(menu.items.map((item) => box(item).top)).size;
const gap = (menu, first, second) =>
  box(itemTable(menu, second)).left - box(itemTable(menu, first)).right;

describe('the boxes of a Table under the theme "original"', () => {
  it('keep a bar in one row, wider than its column', async () => {
    const markup = '<div style="width: 150px"><asp-menu></asp-menu></div>';
    const menu = await mountBar({ markup, items: longItems() });
    expect(rowCount(menu)).to.equal(1);
    expect(box(menu.bar).width).to.be.above(150);
  });

  itWith('narrowViewport')("wrap a bar in a phone's window, whatever its width", async () => {
    await setViewport({ width: 320, height: 600 });
    const menu = await mountBar({ items: longItems(), width: 900 });
    expect(rowCount(menu)).to.be.above(1);
    expect(document.documentElement.scrollWidth).to.be.at.most(320);
  });

  it("keep their styles' padding where the page collapses the borders of every table", async () => {
    const menuStyles = { staticMenuItem: { horizontalPadding: 12 } };
    const menu = await mountBar({ items: [link('Map')], menuStyles });
    addStyles('table { border-collapse: collapse }');
    expect(box(menu.item('Map')).left - box(itemTable(menu, 'Map')).left).to.equal(12);
  });

  it('share spare width by content, and center the items in a height', async () => {
    const items = [link('Map'), link('Opening hours and prices')];
    const menu = await mountBar({ items, width: 600, height: 80 });
    const [bar, first, second] = [menu.bar, ...menu.items].map(box);
    const share = (597 * first.width) / (first.width + second.width);
    expect(second.left - bar.left).to.be.closeTo(share + 3, 3);
    expect(first.top + first.height / 2 - bar.top).to.be.closeTo(40, 1);
  });

  it('take a width as the least, and wrap only with itemWrap', async () => {
    const menu = await mountTable({ items: [link('Guided tours for schools')], width: 50 });
    const line = box(menu.items[0]);
    expect(box(menu.bar).width).to.be.closeTo(line.width, 1);
    expect(line.width).to.be.above(100);
    await menu.set({ itemWrap: true });
    expect(box(menu.items[0]).height).to.be.above(2 * line.height);
  });

  it('put 3px after an item with no arrow, unless it is the last', async () => {
    const menu = await mountBar({ items: [link('Home'), ...withPopOut()] });
    expect(gap(menu, 'Home', 'Shop')).to.be.closeTo(3, 0.1);
    expect(gap(menu, 'Shop', 'Help')).to.be.closeTo(0, 0.1);
    expect(box(itemTable(menu, 'Help')).right).to.be.closeTo(box(menu.bar).right, 0.1);
  });

  it('put itemSpacing around each item but before the first, inside its separators', async () => {
    const menu = await mountBar({ menuStyles: { staticMenuItem: { itemSpacing: 5 } } });
    expect(gap(menu, 'Home', 'News')).to.be.closeTo(10, 0.1);
    expect(box(itemTable(menu, 'Home')).left).to.equal(box(menu.bar).left);
    await menu.set({ orientation: 'vertical', staticBottomSeparatorImageUrl: IMAGE });
    const separatorCell = menu.bar.querySelector('img').parentElement;
    expect(box(separatorCell).top - box(itemTable(menu, 'Home')).bottom).to.equal(5);
  });

  it("put an item's box styles on its table, and its arrow beside its link", async () => {
    const staticMenuItem = {
      width: 120,
      horizontalPadding: 10,
      backColor: 'Navy',
      foreColor: 'White',
    };
    const menu = await mountTable({ items: withPopOut(), menuStyles: { staticMenuItem } });
    const [table, item] = [itemTable(menu, 'Shop'), menu.item('Shop')];
    expect([box(table).width, styleOf(table).backgroundColor]).to.eql([120, NAVY]);
    const { display, color, backgroundColor } = styleOf(item);
    expect([display, color, backgroundColor]).to.eql(['inline', WHITE, CLEAR]);
    const arrow = box(table.querySelector('svg'));
    expect([arrow.width, box(table).right - arrow.right]).to.eql([15, 10]);
  });

  it('nest a table for a static level, with its submenu style and an indent', async () => {
    const menu = await mountTable({
      items: withPopOut(),
      staticDisplayLevels: 2,
      css: '.sub a { color: red }',
      menuStyles: {
        menu: { backColor: 'Red' },
        staticMenu: { backColor: 'Navy', horizontalPadding: 5 },
        levelSubMenu: [{}, { cssClass: 'sub' }],
      },
    });
    expect(styleOf(menu.bar).backgroundColor).to.equal(NAVY);
    expect(box(menu.item('Books')).left - box(menu.item('Shop')).left).to.equal(5 + 16);
    expect(menu.items.map((item) => styleOf(item).color === RED)).to.eql([
      false,
      true,
      true,
      false,
    ]);
  });

  it("let a site's rules for cells apply", async () => {
    const menu = await mountTable({ css: 'td { padding: 4px; font-size: 10px }' });
    expect(box(menu.item('Home')).left - box(menu.bar).left).to.equal(8);
    expect(styleOf(menu.item('Home')).fontSize).to.equal('10px');
  });

  it('follow the CSS direction, and so do the keys', async () => {
    const menu = await mountBar({ css: 'body { direction: rtl }', items: longItems() });
    expect(box(menu.items[0]).left).to.be.above(box(menu.items[1]).left);
    await menu.focus('Timetables');
    await press('ArrowLeft');
    expect(menu.focused).to.equal('Season tickets');
  });
});

describe('the generated rules of a Table under the theme "original"', () => {
  it('beat one class, and lose to a:link', async () => {
    const menu = await mountTable({
      css: 'a:link { text-decoration: underline } .item { color: red; background-color: red }',
      menuStyles: { staticMenuItem: { cssClass: 'item', foreColor: 'White', backColor: 'Navy' } },
    });
    const { textDecorationLine, color } = styleOf(menu.item('Home'));
    expect([textDecorationLine, color]).to.eql(['underline', WHITE]);
    expect(styleOf(itemTable(menu, 'Home')).backgroundColor).to.equal(NAVY);
  });

  it("keep a class's border and font size from applying twice", async () => {
    const menu = await mountTable({
      css: 'body { font-size: 20px } .menu .item { border: 1px solid; font-size: 50% }',
      menuStyles: { staticMenuItem: { cssClass: 'item' } },
    });
    const { borderTopStyle, fontSize } = styleOf(menu.item('Home'));
    expect([borderTopStyle, fontSize]).to.eql(['none', '10px']);
    expect(styleOf(itemTable(menu, 'Home')).borderTopStyle).to.equal('solid');
  });

  it("apply the menu's relative font size twice in the bar, and once in a pop-out", async () => {
    const menu = await mountTable({
      css: 'body { font-size: 40px }',
      items: withPopOut(),
      menuStyles: { menu: { fontSize: '0.5em' } },
    });
    await menu.hover('Shop');
    expect(['Shop', 'Toys'].map((text) => styleOf(menu.item(text)).fontSize)).to.eql([
      '10px',
      '20px',
    ]);
  });

  it('give the hover style to the hovered item only', async () => {
    const hot = { backColor: 'Red' };
    const menu = await mountTable({
      items: withPopOut(),
      menuStyles: { staticHover: hot, dynamicHover: hot },
    });
    const colorOf = (text) => styleOf(itemTable(menu, text)).backgroundColor;
    await menu.hover('Shop');
    expect(colorOf('Shop')).to.equal(RED);
    await menu.hover('Books', 'Maps');
    expect(['Shop', 'Books', 'Maps'].map(colorOf)).to.eql([CLEAR, CLEAR, RED]);
  });

  it("use none of a List's classes", async () => {
    const menu = await mountTable({
      items: [...withPopOut(), link('Map', { imageUrl: IMAGE })],
      currentUrl: '/Shop',
    });
    await menu.hover('Shop');
    const listClasses =
      '.static, .dynamic, .level1, .level2, .selected, .highlighted, .popout, .icon';
    expect(menu.element.querySelector(listClasses)).to.equal(null);
  });

  it('make a link of an unselectable parent, and not of a disabled item', async () => {
    const menu = await mountTable({
      css: 'a:link, a:visited { color: red } a[disabled="true"] { color: navy }',
      items: [
        { text: 'Reports', selectable: false, children: [link('Sales')] },
        link('Old', { disabled: true }),
      ],
    });
    expect(menu.items.map((item) => styleOf(item).color)).to.eql([RED, NAVY]);
    expect(styleOf(menu.item('Reports')).cursor).to.equal('text');
    await menu.click('Reports');
    expect([menu.followed, menu.openPath]).to.eql([[], ['Reports']]);
  });
});

describe('the pop-outs of a Table under the theme "original"', () => {
  it("are white, and out of reach of the root's rules and of each other's", async () => {
    const menu = await mountTable({
      css: '.menu a, .second a { color: red } .second { background: navy }',
      items: withPopOut(),
      menuStyles: { levelSubMenu: [{}, { cssClass: 'second' }] },
    });
    await menu.hover('Shop', 'Books');
    const isRed = (text) => styleOf(menu.item(text)).color === RED;
    expect(['Shop', 'Books', 'Maps'].map(isRed)).to.eql([true, true, false]);
    expect(styleOf(menu.popout('Shop')).backgroundColor).to.equal(WHITE);
  });

  it('lie within the root when there are two static levels', async () => {
    const css = '.menu a { color: red }';
    const menu = await mountTable({ css, items: withPopOut(), staticDisplayLevels: 2 });
    await menu.hover('Books');
    expect(styleOf(menu.item('Maps')).color).to.equal(RED);
  });

  it('open from anywhere on the item, while only its link leads on', async () => {
    const menu = await mountTable({ items: withPopOut(), width: 300 });
    const { top, left } = box(menu.cell('Shop'));
    const besideTheLink = { x: left + 150, y: top + 5 };
    await hover(besideTheLink);
    await click(besideTheLink);
    expect([menu.openPath, menu.log]).to.eql([['Shop'], ['menu-open Shop']]);
  });

  it('open by their arrow', async () => {
    const menu = await mountTable({ items: withPopOut(), openOn: 'click' });
    await click(menu.cell('Shop').querySelector('svg'));
    expect([menu.followed, menu.openPath]).to.eql([[], ['Shop']]);
  });
});
