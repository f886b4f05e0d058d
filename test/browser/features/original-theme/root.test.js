import {
  addStyles,
  box,
  expect,
  frames,
  press,
  afterThisTest,
  until,
} from '../../../support/browser.js';
import {
  CLEAR,
  inBothOriginalModes,
  link,
  mountList,
  mountTable,
  NAVY,
  RED,
  sizeOf,
  styleOf,
  withPopOut,
} from './support.js';

const AFTER_TEXT =
  '<div id="line">Search <input type="hidden"><span><asp-menu></asp-menu></span></div>';

const rootOf = (menu) => menu.element.querySelector('[data-part~=root]');

inBothOriginalModes('the root of the original theme', (mount, mode) => {
  it('takes rootStyle over the styles of the menu', async () => {
    const menu = await mount({
      rootStyle: 'background-color: red; width: 300px',
      menuStyles: { menu: { backColor: 'navy' } },
    });
    expect(styleOf(rootOf(menu)).backgroundColor).to.equal(RED);
    expect(sizeOf(rootOf(menu))[0]).to.equal(300);
  });

  it("takes the page's rules for its id, with their weight and their media", async () => {
    const menu = await mount({
      id: 'Top',
      css: `@media screen { #Top { background: red; font-size: 2em } }
        @media print { #Top { background: lime } }
        .menu.menu { background: navy }
        div#Top > ul, table#Top > tbody { outline: 3px solid }
        #Topic, #Top-2 { opacity: 0 }`,
    });
    const root = rootOf(menu);
    expect(styleOf(root).backgroundColor).to.equal(RED);
    expect(parseFloat(styleOf(root).fontSize)).to.equal(
      2 * parseFloat(styleOf(menu.stage).fontSize),
    );
    expect(styleOf(root.firstElementChild).outlineWidth).to.equal('3px');
    expect([styleOf(root).opacity, styleOf(menu.element).backgroundColor]).to.eql(['1', CLEAR]);
  });

  it('takes them from a stylesheet that comes later, and gives them back under another theme', async () => {
    const menu = await mount({ id: 'Top' });
    const style = Object.assign(document.createElement('style'), {
      textContent: '#Top { background: red }',
    });
    document.head.append(style);
    afterThisTest(() => style.remove());
    await until(() => styleOf(rootOf(menu)).backgroundColor === RED);
    await menu.set({ theme: 'none' });
    expect(styleOf(rootOf(menu)).backgroundColor).to.equal(CLEAR);
    expect(styleOf(menu.element).backgroundColor).to.equal(RED);
  });

  it(`${mode === 'table' ? 'keeps its pop-outs from' : 'gives its pop-outs'} the rules for its links`, async () => {
    const css = 'a { color: navy } #Top a { color: red }';
    const menu = await mount({ id: 'Top', css, items: withPopOut() });
    await menu.hover('Shop');
    expect(styleOf(menu.item('Shop')).color).to.equal(RED);
    expect(styleOf(menu.item('Toys')).color).to.equal(mode === 'table' ? NAVY : RED);
  });

  it('floats on the line of what stands before it', async () => {
    const menu = await mount({ markup: AFTER_TEXT, rootStyle: 'float: right' });
    expect(box(rootOf(menu)).top).to.be.closeTo(box(menu.stage.querySelector('#line')).top, 1);
    // A List's script floated it to the left, whatever its style attribute said.
    expect(styleOf(rootOf(menu)).float).to.equal(mode === 'list' ? 'left' : 'right');
  });

  it('leaves the element its box where that breaks no line', async () => {
    const menu = await mount({ markup: '<div><h2>Menu</h2> <asp-menu></asp-menu></div>' });
    expect(box(menu.element).height).to.equal(box(rootOf(menu)).height);
  });

  for (const css of ['asp-menu { padding: 9px }', 'div > #Top { padding: 9px }']) {
    it(`stands in the element's box where the page has ${css}`, async () => {
      const menu = await mount({ id: 'Top', css });
      expect(box(rootOf(menu)).left - box(menu.element).left).to.equal(9);
    });
  }

  it("stands in the element's box once a script styles that", async () => {
    const menu = await mount({});
    menu.element.style.padding = '9px';
    await frames(1);
    expect(box(rootOf(menu)).left - box(menu.element).left).to.equal(9);
  });

  it('runs a shortcut though the element has no box', async () => {
    const menu = await mount({
      items: [{ text: 'Save', shortcut: 'F2' }],
      rootStyle: 'display: inline',
    });
    await press('F2');
    expect(menu.log).to.include('menu-item-click Save');
  });

  for (const [dir, start, sign] of [
    ['ltr', 'left', 1],
    ['rtl', 'right', -1],
  ]) {
    it(`moves a pop-out by the margin that the page gives it (${dir})`, async () => {
      const menu = await mount({
        dir,
        css: `li { list-style: none } .drop { margin: 12px 0 0; margin-${start}: 20px }`,
        items: withPopOut(),
        orientation: 'horizontal',
        includeStyleBlock: false,
        menuStyles: { dynamicMenu: { cssClass: 'drop' } },
      });
      await menu.hover('Shop');
      const [item, popOut] = [menu.cell('Shop'), menu.popout('Shop')].map(box);
      expect(popOut.top - item.bottom).to.be.closeTo(12, 1);
      expect(popOut[start] - item[start]).to.be.closeTo(20 * sign, 1);
    });
  }
});

describe('pop-outs and arrows of the original theme', () => {
  it("open under a Table item's own table, and not under its taller cell", async () => {
    const menu = await mountTable({ items: withPopOut(), orientation: 'horizontal', height: 80 });
    await menu.hover('Shop');
    const table = box(menu.item('Shop').closest('table'));
    expect(box(menu.popout('Shop')).top).to.be.closeTo(table.bottom, 1);
  });

  it("let a heavier rule for a List's margin replace its offsets", async () => {
    const options = { dynamicHorizontalOffset: 7, dynamicVerticalOffset: 5 };
    const menu = await mountList({ id: 'Top', items: withPopOut(), ...options });
    addStyles('#Top ul ul.dynamic { margin-top: -3px }');
    await menu.hover('Shop');
    const [item, popOut] = [menu.cell('Shop'), menu.popout('Shop')].map(box);
    expect(popOut.left - item.right).to.be.closeTo(7, 1);
    expect(popOut.top - item.top).to.be.closeTo(-3, 1);
  });

  it("leave a Table's row as tall as its line", async () => {
    const items = [...withPopOut(), link('News')];
    const menu = await mountTable({ css: '.menu { font: 16px/22px Arial }', items });
    expect(sizeOf(menu.cell('Shop'))[1]).to.equal(sizeOf(menu.cell('Help'))[1]);
  });
});
