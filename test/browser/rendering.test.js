import {
  activeElement,
  box,
  expect,
  inBothModes,
  press,
  settle,
  siteItems,
  textBox,
  until,
} from '../support/browser.js';

const TOP_LEVEL = ['Home', 'Music', 'Movies', 'Archive', 'Help'];
const CHILDREN = `
  <asp-menu-item text="Home" navigate-url="~/"></asp-menu-item>
  <asp-menu-item text="Music">
    <asp-menu-item text="Jazz" navigate-url="~/jazz"></asp-menu-item>
  </asp-menu-item>`;

inBothModes('items', (mount) => {
  it('come from the items property, which is never changed', async () => {
    const items = siteItems();
    const menu = await mount({ items });
    await menu.click('Help');
    expect(menu.texts()).to.eql(TOP_LEVEL);
    expect(items).to.eql(siteItems());
  });

  it('come from child elements, and follow their changes', async () => {
    const menu = await mount({ markup: `<asp-menu>${CHILDREN}</asp-menu>` });
    await menu.hover('Music');
    expect(menu.item('Jazz').getAttribute('href')).to.equal('/jazz');
    const [home, music, jazz] = menu.element.querySelectorAll('asp-menu-item');
    home.remove();
    jazz.setAttribute('text', 'Swing');
    music.insertAdjacentHTML('beforeend', '<asp-menu-item text="Folk"></asp-menu-item>');
    await settle();
    expect([menu.texts(), menu.texts('Music')]).to.eql([['Music'], ['Swing', 'Folk']]);
  });

  it('come from a sitemap', async () => {
    const menu = await mount({ src: '/test/browser/fixtures/shop.sitemap' });
    await until(() => menu.detailsOf('menu-load').length);
    expect(menu.item('Shop').title).to.equal('The front page');
    await menu.hover('Shop', 'Home & garden', 'Tools');
    await menu.click('Spades');
    expect(menu.followed).to.eql(['/Garden/Spades.aspx']);
  });

  it('come from the items property before child elements', async () => {
    const menu = await mount({
      markup: `<asp-menu>${CHILDREN}</asp-menu>`,
      items: [{ text: 'Only' }],
    });
    expect(menu.texts()).to.eql(['Only']);
  });

  it('are left out when hidden, and so is the arrow of a parent with none left', async () => {
    const items = [
      { text: 'Gone', hidden: true },
      { text: 'Parent', children: [{ text: 'Gone too', hidden: true }] },
    ];
    const menu = await mount({ items });
    expect(menu.texts()).to.eql(['Parent']);
    expect(menu.item('Parent').hasAttribute('aria-haspopup')).to.equal(false);
  });

  it('leave nothing to see or to tab to when there are none', async () => {
    const menu = await mount({ items: [] });
    expect(box(menu.element).height).to.equal(0);
    expect(menu.element.querySelectorAll('a, [role=menubar]')).to.have.length(0);
  });

  it('show their tooltip', async () => {
    const menu = await mount({ items: [{ text: 'Help', toolTip: 'Ask us' }, { text: 'Plain' }] });
    expect(menu.items.map((item) => item.getAttribute('title'))).to.eql(['Ask us', null]);
  });

  it('show in the static or the dynamic format, and keep their value', async () => {
    const menu = await mount({
      items: siteItems(),
      staticItemFormatString: '[{0}]',
      dynamicItemFormatString: '{{{0}}}',
    });
    await menu.hover('[Music]');
    await menu.click('{Jazz}');
    expect(menu.element.selectedValue).to.equal('Jazz');
  });

  it('keep to one line, unless itemWrap is set', async () => {
    const text = 'A text that is far too long for the room';
    const menu = await mount({ items: [{ text }], width: '120px' });
    const oneLine = textBox(menu.item(text)).height;
    await menu.set({ itemWrap: true });
    expect(textBox(menu.item(text)).height).to.be.above(oneLine * 1.9);
  });
});

inBothModes('an open pop-out whose items are replaced', (mount) => {
  const link = (text) => ({ text, navigateUrl: `/${text}` });
  const parent = (text) => ({ text, children: [link('Inner')] });
  const under = (...children) => ({ items: [{ text: 'Top', children }] });

  it('shows the new rows in order, as they grow, shrink and change kind', async () => {
    const menu = await mount(under(link('A'), link('B'), parent('C'), link('D')));
    await menu.hover('Top');
    for (const children of [
      [link('A'), link('B'), link('E'), link('F'), parent('C'), link('D'), link('G')],
      [link('F'), parent('C'), link('G')],
      [parent('C'), link('A'), { type: 'separator' }, link('B'), { text: 'Command' }],
      [{ text: 'Command' }, link('B')],
    ]) {
      await menu.set(under(...children));
      const rows = children.filter(({ text }) => text);
      expect(menu.texts('Top')).to.eql(rows.map(({ text }) => text));
      expect(rows.map(({ text }) => menu.item(text).getAttribute('href'))).to.eql(
        rows.map(({ navigateUrl }) => navigateUrl ?? null),
      );
    }
  });

  it('keeps the element that has focus, so that a screen reader does not repeat it', async () => {
    const menu = await mount(under(link('A'), link('B')));
    await menu.focus('Top');
    await press('ArrowRight', 'ArrowDown');
    const focused = menu.item('B');
    await menu.set(under(link('A'), link('B'), link('C')));
    expect(activeElement() === focused).to.equal(true);
    await press('ArrowDown', 'Enter');
    expect(menu.followed).to.eql(['/C']);
  });
});

inBothModes('the layout', (mount, mode) => {
  const indentOf = (menu, text) => textBox(menu.item(text)).left - textBox(menu.item('Music')).left;

  it('is a column by default, and a row when horizontal', async () => {
    const menu = await mount({ items: siteItems() });
    const distinct = (side) => new Set(menu.items.map((item) => Math.round(box(item)[side]))).size;
    expect([distinct('left'), distinct('right'), distinct('top')]).to.eql([1, 1, 5]);
    await menu.set({ orientation: 'horizontal' });
    expect([distinct('left'), distinct('top')]).to.eql([5, 1]);
  });

  it('has the markup and the classes that stylesheets rely on', async () => {
    const menu = await mount({ items: siteItems(), cssClass: 'site' });
    await menu.hover('Music', 'Rock');
    const selectors = {
      list: {
        Music: 'div.site > ul.level1 > li > a.level1.static.popout',
        Rock: 'li > ul.level2.dynamic > li > a.level2.dynamic.popout',
        Punk: 'ul.level2 ul.level3.dynamic > li > a.level3.dynamic:not(.popout)',
      },
      table: {
        Music: 'table.site td > table td > a.level1.static.popout',
        Rock: 'table.site td > div table td > a.level2.dynamic.popout',
        Punk: 'td > div td > div table td > a.level3.dynamic:not(.popout)',
      },
    };
    for (const [text, selector] of Object.entries(selectors[mode])) {
      expect(menu.item(text).matches(selector), selector).to.equal(true);
    }
  });

  it('holds no pop-out until it opens', async () => {
    const menu = await mount({ items: siteItems() });
    expect(menu.element.querySelectorAll('[data-part~=item]')).to.have.length(TOP_LEVEL.length);
  });

  it('shows staticDisplayLevels levels, of which only the last pops out', async () => {
    const menu = await mount({ items: siteItems().slice(0, 2), staticDisplayLevels: 2 });
    expect(menu.texts()).to.eql(['Home', 'Music', 'Classical', 'Rock', 'Jazz']);
    await menu.hover('Music');
    expect(menu.openPath).to.eql([]);
    await menu.hover('Rock');
    expect(menu.openPath).to.eql(['Rock']);
  });

  it('puts all static levels of a horizontal menu in one row', async () => {
    const items = siteItems().slice(0, 2);
    const menu = await mount({ items, staticDisplayLevels: 2, orientation: 'horizontal' });
    expect(menu.items.map((item) => box(item).top)).to.eql(
      Array(5).fill(box(menu.item('Home')).top),
    );
  });

  it('stops at maximumDynamicDisplayLevels, where parents become leaves', async () => {
    const menu = await mount({ items: siteItems(), maximumDynamicDisplayLevels: 1 });
    await menu.hover('Music', 'Rock');
    expect(menu.openPath).to.eql(['Music']);
    expect(menu.item('Rock').querySelectorAll('.popout-image')).to.have.length(0);
    await menu.set({ maximumDynamicDisplayLevels: 0 });
    expect(menu.openPath).to.eql([]);
    expect(menu.element.querySelectorAll('.popout-image, [aria-haspopup]')).to.have.length(0);
  });

  it('indents each static level by staticSubMenuIndent', async () => {
    const menu = await mount({
      items: siteItems(),
      staticDisplayLevels: 3,
      staticSubMenuIndent: '30',
    });
    expect(indentOf(menu, 'Rock')).to.be.closeTo(30, 1);
    expect(indentOf(menu, 'Punk')).to.be.closeTo(60, 1);
  });

  it('indents by 1em in a List and 16px in a Table otherwise', async () => {
    const menu = await mount({ items: siteItems(), staticDisplayLevels: 2 });
    const em = parseFloat(getComputedStyle(menu.item('Rock')).fontSize);
    expect(indentOf(menu, 'Rock')).to.be.closeTo(mode === 'list' ? em : 16, 1);
  });

  it('falls back to the default, with one error, when an option is bad', async () => {
    const markup = '<asp-menu static-display-levels="none"></asp-menu>';
    const menu = await mount({ markup, items: siteItems() });
    expect(menu.texts()).to.eql(TOP_LEVEL);
    expect(menu.errors).to.have.length(1);
    expect(menu.errors[0].message).to.contain('staticDisplayLevels').and.contain('"none"');
  });
});
