import {
  addStyles,
  box,
  emulateMedia,
  expect,
  IMAGE,
  inBothModes,
  isOnScreen,
  itWith,
  numberedItems,
  press,
  siteItems,
  textOf,
} from '../support/browser.js';

function accessibleName(element) {
  const labelId = element.getAttribute('aria-labelledby');
  return labelId ? textOf(document.getElementById(labelId)) : element.getAttribute('aria-label');
}

const attributeOf = (menu, name) => (text) => menu.item(text).getAttribute(name);

inBothModes('what assistive technology is told', (mount) => {
  it('a named menubar in a named landmark', async () => {
    const menu = await mount({ items: siteItems(), label: 'Main' });
    expect([menu.view.localName, menu.view.getAttribute('role')]).to.eql(['nav', null]);
    expect(menu.bar.getAttribute('role')).to.equal('menubar');
    expect([menu.view, menu.bar].map(accessibleName)).to.eql(['Main', 'Main']);
  });

  it('a menubar with a name, even when it was given none', async () => {
    const menu = await mount({ items: siteItems() });
    expect(accessibleName(menu.bar)).to.equal('Menu');
  });

  it('the orientation', async () => {
    const menu = await mount({ items: siteItems() });
    expect(menu.bar.getAttribute('aria-orientation')).to.equal('vertical');
    await menu.set({ orientation: 'horizontal' });
    expect(menu.bar.getAttribute('aria-orientation')).to.be.oneOf([null, 'horizontal']);
  });

  it('that each link is a menu item, with nothing between it and its menu', async () => {
    const menu = await mount({ items: siteItems() });
    await menu.hover('Music', 'Rock');
    expect(menu.items).to.have.length(11);
    for (const item of menu.items) {
      expect([item.localName, item.getAttribute('role')]).to.eql(['a', 'menuitem']);
      const owner = item.parentElement.closest(':not([role=none])');
      expect(owner.getAttribute('role'), textOf(item)).to.be.oneOf(['menubar', 'menu']);
    }
  });

  it('which items have a pop-out, and which of those are open', async () => {
    const menu = await mount({ items: siteItems() });
    const texts = ['Home', 'Music', 'Movies', 'Archive'];
    const hasPopup = texts.map(attributeOf(menu, 'aria-haspopup'));
    expect(hasPopup.map((value) => ['true', 'menu'].includes(value))).to.eql([
      false,
      true,
      true,
      false,
    ]);
    await menu.hover('Music');
    expect(texts.map(attributeOf(menu, 'aria-expanded'))).to.eql([null, 'true', 'false', null]);
    await menu.hover('Home');
    expect(texts.map(attributeOf(menu, 'aria-expanded'))).to.eql([null, 'false', 'false', null]);
  });

  it('that a pop-out is a menu, named after its parent', async () => {
    const menu = await mount({ items: siteItems() });
    await menu.hover('Music', 'Rock');
    expect(menu.popouts.map((popout) => popout.getAttribute('role'))).to.eql(['menu', 'menu']);
    expect(menu.popouts.map(accessibleName)).to.eql(['Music', 'Rock']);
  });

  it('which items are disabled', async () => {
    const menu = await mount({ items: siteItems() });
    expect(['Archive', 'Help'].map(attributeOf(menu, 'aria-disabled'))).to.eql(['true', null]);
  });

  it('the current page, and the branch that holds it', async () => {
    const menu = await mount({ items: siteItems(), currentUrl: '/classical' });
    await menu.hover('Music');
    expect(['Music', 'Classical'].map(attributeOf(menu, 'aria-current'))).to.eql([null, 'page']);
    expect(menu.item('Music').title).to.equal('Contains the current page');
  });

  it('no id twice, with two menus on the page', async () => {
    for (const menu of [await mount({ items: siteItems() }), await mount({ items: siteItems() })]) {
      menu.element.openSubmenu('Music/Rock');
      await menu.element.updateComplete;
    }
    const ids = [...document.querySelectorAll('asp-menu [id]')].map(({ id }) => id);
    expect(ids).to.eql([...new Set(ids)]);
  });
});

inBothModes('axe', (mount) => {
  for (const orientation of ['horizontal', 'vertical']) {
    it(`finds nothing in a ${orientation} menu, closed or open`, async () => {
      const menu = await mount({
        items: siteItems(),
        label: 'Main',
        orientation,
        currentUrl: '/classical',
      });
      await expect(menu.element).to.be.accessible();
      await menu.hover('Music', 'Rock', 'Metal');
      expect(menu.popouts).to.have.length(3);
      await expect(menu.element).to.be.accessible();
    });
  }

  it('finds nothing with every kind of image, in a pop-out that scrolls', async () => {
    const children = numberedItems(30).map((item) => ({
      ...item,
      imageUrl: IMAGE,
      toolTip: 'Tip',
    }));
    const menu = await mount({
      items: [{ text: 'Long', children }],
      staticPopOutImageUrl: IMAGE,
      staticTopSeparatorImageUrl: IMAGE,
      dynamicBottomSeparatorImageUrl: IMAGE,
      scrollDownImageUrl: IMAGE,
    });
    await menu.hover('Long');
    await expect(menu.element).to.be.accessible();
  });

  it('finds nothing in a disabled menu with two static levels and no label', async () => {
    const menu = await mount({ items: siteItems(), staticDisplayLevels: 2, disabled: true });
    await expect(menu.element).to.be.accessible();
  });

  itWith('mediaEmulation')('finds nothing on a dark page', async () => {
    await emulateMedia({ 'prefers-color-scheme': 'dark' });
    const menu = await mount({
      items: siteItems(),
      markup:
        '<div style="color-scheme: light dark; background: Canvas"><asp-menu></asp-menu></div>',
    });
    await menu.hover('Music', 'Rock');
    await expect(menu.element).to.be.accessible();
  });
});

inBothModes("with a reader's own text settings, the menu", (mount) => {
  it('cuts off no text that is doubled and spaced out', async () => {
    addStyles(`html { font-size: 200% }
      * { line-height: 1.5 !important; letter-spacing: 0.12em !important; word-spacing: 0.16em !important }`);
    const menu = await mount({ items: siteItems(), orientation: 'horizontal' });
    await menu.focus('Music');
    await press('ArrowDown');
    const isCut = (item) =>
      item.scrollWidth > item.clientWidth + 1 ||
      item.scrollHeight > item.clientHeight + 1 ||
      !isOnScreen(item);
    expect(box(menu.item('Jazz')).height).to.be.above(45);
    expect(menu.items.filter(isCut).map(textOf)).to.eql([]);
  });
});
