import {
  activeElement,
  box,
  expect,
  inBothModes,
  isOnScreen,
  isReachable,
  press,
  siteItems,
  textOf,
} from '../support/browser.js';

inBothModes('getting to the menu and past it', (mount) => {
  const hasRing = (element) => {
    const { outlineStyle, outlineWidth } = getComputedStyle(element);
    return outlineStyle !== 'none' && parseFloat(outlineWidth) >= 2;
  };

  it('the item with keyboard focus has a ring, and no other does', async () => {
    const menu = await mount({ items: siteItems() });
    await menu.tabIn();
    expect(menu.items.filter(hasRing).map(textOf)).to.eql(['Home']);
    await press('ArrowDown', 'ArrowRight');
    expect(menu.items.filter(hasRing).map(textOf)).to.eql(['Classical']);
  });

  it('the skip link comes first, and shows only while it has focus', async () => {
    const menu = await mount({ items: siteItems() });
    const link = menu.view.querySelector('.skip-link');
    const shows = () => box(link).width > 20 && isOnScreen(link) && isReachable(link);
    expect(shows()).to.equal(false);
    menu.before.focus();
    await press('Tab');
    expect(activeElement().textContent.trim()).to.equal('Skip Navigation Links');
    expect(shows()).to.equal(true);
  });

  it('the skip link moves focus past the menu, and leaves the URL alone', async () => {
    const menu = await mount({ items: siteItems(), skipLinkText: 'Skip the menu' });
    menu.before.focus();
    await press('Tab');
    expect(activeElement().textContent.trim()).to.equal('Skip the menu');
    await press('Enter', 'Tab');
    expect(activeElement().textContent).to.equal('After');
    expect([menu.followed, location.hash]).to.eql([[], '']);
  });

  it('an empty skipLinkText removes the skip link', async () => {
    const menu = await mount({
      markup: '<asp-menu skip-link-text=""></asp-menu>',
      items: siteItems(),
    });
    menu.before.focus();
    await press('Tab');
    expect(menu.focused).to.equal('Home');
  });

  it('menuAccessKey goes on the first item that acts, and on no other', async () => {
    const items = [{ text: 'Closed', disabled: true }, ...siteItems()];
    const menu = await mount({ items, menuAccessKey: 'm' });
    await menu.hover('Music');
    const keyed = [...menu.element.querySelectorAll('[accesskey]')];
    expect(keyed.map((item) => [textOf(item), item.accessKey])).to.eql([['Home', 'm']]);
  });

  it('menuTabIndex places the menu in the tab order', async () => {
    const menu = await mount({ items: siteItems(), menuTabIndex: 2 });
    menu.after.tabIndex = 1;
    menu.before.tabIndex = 3;
    menu.after.focus();
    await press('Tab');
    expect(activeElement().className).to.contain('skip-link');
    await press('Tab', 'ArrowDown');
    expect([menu.focused, menu.item('Music').tabIndex]).to.eql(['Music', 2]);
    await press('ArrowRight', 'Tab');
    expect(activeElement().textContent).to.equal('Before');
  });

  it('focus() goes to the tab stop', async () => {
    const menu = await mount({ items: siteItems() });
    menu.element.focus();
    expect(menu.focused).to.equal('Home');
  });
});
