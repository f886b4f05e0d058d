import { box, DIRECTIONS, expect, IMAGE, press } from '../../../support/browser.js';
import {
  CLEAR,
  link,
  mountList,
  NAVY,
  parent,
  RED,
  sizeOf,
  styleOf,
  WHITE,
  withPopOut,
} from './support.js';

const mountBar = (options) => mountList({ orientation: 'horizontal', ...options });

describe('the boxes of a List under the theme "original"', () => {
  it("place a site's badge from its item", async () => {
    const badge = Object.assign(document.createElement('span'), { className: 'badge' });
    const content = (item) => [item.text, badge];
    const menu = await mountBar({
      css: '.menu a { width: 120px } .badge { position: absolute; top: 0; right: 0; padding: 4px }',
      items: [link('Inbox', { content }), link('Sent')],
    });
    const { top, right } = box(menu.item('Inbox'));
    expect([box(badge).top, box(badge).right]).to.eql([top, right]);
  });

  it('add padding to a width and a height', async () => {
    const menu = await mountList({
      css: '.menu a { width: 100px; height: 20px; padding: 5px 10px }',
    });
    expect(sizeOf(menu.item('Home'))).to.eql([120, 30]);
  });

  it("follow a site's own box-sizing", async () => {
    const menu = await mountList({
      css: '* { box-sizing: border-box } .menu a { width: 100px; padding: 0 10px }',
    });
    expect(box(menu.item('Home')).width).to.equal(100);
  });

  it('float against a class, and stop floating for !important', async () => {
    const menu = await mountBar({
      includeStyleBlock: false,
      css: `.menu, .menu ul, .menu li { float: none !important }
        .menu { width: 600px; text-align: center } .menu ul { margin: 0; padding: 0 }
        .menu li { display: inline } .menu a { display: inline-block; width: 100px }`,
    });
    expect(box(menu.item('Home')).left - box(menu.part('root')).left).to.equal(200);
    await menu.set({ cssClass: 'other' });
    expect(styleOf(menu.cell('Home')).float).to.equal('left');
  });

  it('shrink the list to its items inside a wide root, and clear the floats', async () => {
    const menu = await mountList({ width: 400, css: '.menu ul { width: 300px; float: right }' });
    expect(box(menu.part('root')).width).to.equal(400);
    expect(box(menu.bar).width).to.be.below(100);
    expect(box(menu.bar).left).to.equal(box(menu.part('root')).left);
    expect(box(menu.after).top).to.be.at.least(box(menu.bar).bottom);
  });

  it('wrap the items of a bar, and never their texts', async () => {
    const items = [link('Season tickets'), link('Lost property')];
    const menu = await mountBar({ items, width: 50, itemWrap: true });
    const [first, second] = menu.items.map(box);
    expect(second.top).to.equal(first.bottom);
    expect(first.width).to.be.above(50);
  });

  it('keep our own spans from the rules for spans', async () => {
    const menu = await mountList({
      css: '.menu a span { display: block; padding: 30px; color: red }',
      items: withPopOut(),
    });
    expect(box(menu.item('Shop')).height).to.equal(box(menu.item('Help')).height);
    expect(styleOf(menu.part('text')).color).to.not.equal(RED);
  });

  it("give a pop-out a percentage of its item's width", async () => {
    const menu = await mountBar({
      css: '.menu li.static { width: 200px }',
      items: withPopOut(),
      menuStyles: { dynamicMenu: { width: '100%' } },
    });
    await menu.hover('Shop');
    expect(box(menu.popout('Shop')).width).to.equal(200);
  });
});

describe('the order of a List under the theme "original"', () => {
  it('ignores the CSS direction, and so do the keys and the pop-outs', async () => {
    const items = [link('First'), parent('Second', parent('Sub', link('Deep')))];
    const menu = await mountBar({ css: 'body { direction: rtl }', items });
    expect(box(menu.item('First')).right).to.be.closeTo(box(menu.item('Second')).left, 0.1);
    expect(styleOf(menu.item('First')).direction).to.equal('rtl');
    await menu.focus('First');
    await press('ArrowRight');
    expect(menu.focused).to.equal('Second');
    await press('ArrowDown', 'ArrowRight');
    expect(box(menu.popout('Sub')).left).to.be.closeTo(box(menu.cell('Sub')).right, 1);
  });

  it('follows dir, even against the CSS direction', async () => {
    const menu = await mountBar({ css: '.menu { direction: ltr }', dir: 'rtl' });
    expect(box(menu.item('Home')).left).to.be.closeTo(box(menu.item('News')).right, 0.1);
    await menu.focus('Home');
    await press('ArrowLeft');
    expect(menu.focused).to.equal('News');
  });
});

describe('the generated rules of a List under the theme "original"', () => {
  it('beat a:link and any classes, and lose to a heavier rule with an id', async () => {
    const menu = await mountList({
      markup: '<div id="top"><asp-menu></asp-menu></div>',
      css: `a:link, div.menu ul li a.static { text-decoration: underline; display: inline }
        #top li a.last { text-decoration: overline }`,
      items: [link('Home'), link('News', { cssClass: 'last' })],
    });
    const { textDecorationLine, display } = styleOf(menu.item('Home'));
    expect([textDecorationLine, display]).to.eql(['none', 'block']);
    expect(styleOf(menu.item('News')).textDecorationLine).to.equal('overline');
  });

  it('weigh more for an item style than for the font of the menu', async () => {
    const menu = await mountList({
      markup: '<div id="top"><asp-menu></asp-menu></div>',
      css: '#top li a { color: red; background-color: red }',
      menuStyles: { menu: { foreColor: 'White' }, staticMenuItem: { backColor: 'Navy' } },
    });
    const { color, backgroundColor } = styleOf(menu.item('Home'));
    expect([color, backgroundColor]).to.eql([RED, NAVY]);
  });

  it('leave an unselectable parent in the color of the text', async () => {
    const items = [{ text: 'Reports', selectable: false, children: [link('Sales')] }];
    const menu = await mountList({ css: 'body { color: #333 } a:link { color: red }', items });
    expect(styleOf(menu.item('Reports')).color).to.equal('rgb(51, 51, 51)');
  });

  it('put the selected style of a level above the hover style', async () => {
    const menu = await mountList({
      currentUrl: '/Home',
      menuStyles: {
        staticSelected: { foreColor: 'Navy' },
        levelSelected: [{ backColor: 'Navy' }],
        staticHover: { backColor: 'Red', foreColor: 'White' },
      },
    });
    await menu.hover('Home');
    const { color, backgroundColor } = styleOf(menu.item('Home'));
    expect([color, backgroundColor]).to.eql([WHITE, NAVY]);
  });

  it('ignore itemSpacing, and the classes of the selected and hover styles', async () => {
    const menu = await mountList({
      currentUrl: '/Home',
      css: '.on { background: red }',
      menuStyles: {
        staticMenuItem: { itemSpacing: 9 },
        staticSelected: { cssClass: 'on' },
        staticHover: { cssClass: 'on' },
      },
    });
    await menu.hover('Home');
    expect(styleOf(menu.item('Home')).backgroundColor).to.equal(CLEAR);
    expect(box(menu.item('News')).top).to.equal(box(menu.item('Home')).bottom);
  });

  it('take the border from an item style with a class', async () => {
    const menu = await mountList({
      css: '.item { border: 2px solid }',
      menuStyles: { staticMenuItem: { cssClass: 'item', borderWidth: 3 } },
    });
    expect(styleOf(menu.item('Home')).borderTopStyle).to.equal('none');
  });

  it('pad a bar by 0.15em, unless its style has a horizontal padding', async () => {
    const menu = await mountBar({
      css: '.menu a { font-size: 20px; padding: 9px }',
      menuStyles: { staticMenuItem: { verticalPadding: 2 } },
    });
    expect(styleOf(menu.item('Home')).padding).to.equal('2px 3px');
    await menu.set({ menuStyles: { staticMenuItem: { horizontalPadding: 7 } } });
    expect(styleOf(menu.item('Home')).padding).to.equal('0px 7px');
  });

  for (const { dir } of DIRECTIONS) {
    const [start, end] = dir === 'rtl' ? ['Right', 'Left'] : ['Left', 'Right'];

    it(`indent in place of the padding, and give an arrow 14px (${dir})`, async () => {
      const menu = await mountList({
        dir,
        items: withPopOut(),
        staticDisplayLevels: 2,
        staticSubMenuIndent: 10,
        menuStyles: { staticMenuItem: { horizontalPadding: 4 } },
      });
      const style = styleOf(menu.item('Books'));
      expect([style[`padding${start}`], style[`padding${end}`]]).to.eql(['10px', '14px']);
    });
  }

  it("draw an arrow as the link's background, under a dynamic style's padding", async () => {
    const menu = await mountList({
      items: withPopOut(),
      dynamicPopOutImageUrl: IMAGE,
      menuStyles: { dynamicMenuItem: { horizontalPadding: 4 } },
    });
    await menu.hover('Shop');
    const [shop, books] = ['Shop', 'Books'].map((text) => menu.item(text));
    expect([shop.classList[0], books.classList[0]]).to.eql(['popout', 'popout-dynamic']);
    expect(styleOf(shop).backgroundImage).to.contain('gradient');
    expect(styleOf(books).backgroundImage).to.contain('url(');
    expect(styleOf(books).paddingRight).to.equal('4px');
  });

  it("keep an arrow's URL inside its rule", async () => {
    const staticPopOutImageUrl = 'data:,"); color: red; a: url("';
    const menu = await mountList({ items: withPopOut(), staticPopOutImageUrl });
    expect(styleOf(menu.item('Shop')).color).to.not.equal(RED);
    expect(styleOf(menu.item('Shop')).paddingRight).to.equal('14px');
  });

  it('are all gone without the style block, arrows included', async () => {
    const menu = await mountList({ items: withPopOut(), includeStyleBlock: false });
    const { display, textDecorationLine, backgroundImage } = styleOf(menu.item('Shop'));
    expect([display, textDecorationLine, backgroundImage]).to.eql(['inline', 'underline', 'none']);
    expect(styleOf(menu.bar).paddingLeft).to.equal('40px');
    expect(menu.item('Shop').querySelector('svg').checkVisibility()).to.equal(false);
  });

  it('reach no other menu', async () => {
    await mountList({ menuStyles: { staticMenuItem: { backColor: 'Navy' } } });
    const other = await mountList({});
    expect(styleOf(other.item('Home')).backgroundColor).to.equal(CLEAR);
  });
});
