import {
  addMarkup,
  click,
  expect,
  inBothModes,
  itWith,
  listen,
  press,
  siteItems,
} from '../support/browser.js';

inBothModes('links', (mount) => {
  it('are followed once, close the menu, and select nothing', async () => {
    const menu = await mount({ items: siteItems() });
    await menu.hover('Music');
    await menu.click('Classical');
    expect([menu.followed, menu.openPath]).to.eql([['/classical'], []]);
    expect(menu.log).to.eql(['menu-open Music', 'menu-item-click Classical', 'menu-close Music']);
  });

  it('are followed on a parent too', async () => {
    const menu = await mount({ items: siteItems() });
    await menu.click('Movies');
    expect(menu.followed).to.eql(['/movies']);
  });

  it('open, and are not followed, when a parent is clicked on its arrow', async () => {
    const menu = await mount({ items: siteItems() });
    await click(menu.item('Movies').querySelector('.popout-image'));
    expect([menu.followed, menu.openPath]).to.eql([[], ['Movies']]);
  });

  async function expectLeftToBrowser(options) {
    const menu = await mount({ items: siteItems() });
    await menu.click('Movies', options);
    expect(menu.followed).to.eql(['/movies']);
    expect(menu.detailsOf('menu-item-click')).to.have.length(0);
  }

  for (const modifier of ['Control', 'Shift']) {
    it(`leave a ${modifier}-click to the browser`, () =>
      expectLeftToBrowser({ modifiers: [modifier] }));
  }

  itWith('middleClick')('leave a middle click to the browser', () =>
    expectLeftToBrowser({ button: 'middle' }),
  );

  it("take their own target, else the menu's", async () => {
    const items = [
      { text: 'Inherits', navigateUrl: '/a' },
      { text: 'Own', navigateUrl: '/b', target: '_top' },
      { text: 'Blocks', navigateUrl: '/c', target: '' },
      { text: 'Command' },
    ];
    const menu = await mount({ items, target: 'content' });
    expect(menu.items.map((item) => item.target)).to.eql(['content', '_top', '', '']);
  });

  it('start ~/ at the application root, and read backslashes as slashes', async () => {
    const items = [{ text: 'Report', navigateUrl: '~\\Reports\\List.aspx?path=a\\b' }];
    const menu = await mount({ items, appRoot: '/shop' });
    expect(menu.item('Report').getAttribute('href')).to.equal('/shop/Reports/List.aspx?path=a\\b');
  });
});

inBothModes('commands', (mount) => {
  it('are selected by a click, one at a time', async () => {
    const menu = await mount({ items: siteItems() });
    await menu.click('Help');
    expect(menu.selected).to.eql(['Help']);
    await menu.hover('Music');
    await menu.click('Jazz');
    expect(menu.openPath).to.eql([]);
    await menu.hover('Music');
    expect(menu.selected).to.eql(['Jazz']);
    expect(menu.item('Music').className).to.contain('child-selected');
    expect(menu.followed).to.eql([]);
  });

  it('report each click, and a change only when there is one', async () => {
    const menu = await mount({ items: siteItems() });
    await menu.click('Help');
    await menu.click('Help');
    expect(menu.log).to.eql(['menu-item-click Help', 'menu-change Help', 'menu-item-click Help']);
  });

  it('include a parent that is marked selectable', async () => {
    const menu = await mount({
      items: [{ text: 'All', selectable: true, children: [{ text: 'One' }] }],
    });
    await menu.click('All');
    expect(menu.selected).to.eql(['All']);
  });

  it('do not include other parents, or an unselectable leaf', async () => {
    const items = [...siteItems(), { text: 'Note', selectable: false, navigateUrl: '/note' }];
    const menu = await mount({ items });
    await menu.click('Note');
    await menu.click('Music');
    expect([menu.log, menu.selected, menu.followed]).to.eql([['menu-open Music'], [], []]);
  });
});

inBothModes('events', (mount) => {
  it('leave a shadow root, with the very item and its value path', async () => {
    const items = [{ text: 'Music', value: 'm', children: [{ text: 'Jazz', value: 'j' }] }];
    const heard = [];
    for (const name of ['open', 'item-click', 'change', 'close']) {
      listen(document, `menu-${name}`, ({ detail }) => heard.push({ name, ...detail }));
    }
    const menu = await mount({ items, parent: addMarkup().attachShadow({ mode: 'open' }) });
    await menu.hover('Music');
    await menu.click('Jazz');
    expect(heard.map(({ name, valuePath }) => `${name} ${valuePath}`)).to.have.members([
      'open m',
      'item-click m/j',
      'change m/j',
      'close m',
    ]);
    expect(heard[0].item).to.equal(items[0]);
    expect(heard[1].item).to.equal(items[0].children[0]);
  });

  it('close pop-outs from the inside out, before the next one opens', async () => {
    const menu = await mount({ items: siteItems(), orientation: 'horizontal' });
    await menu.hover('Music', 'Rock', 'Movies');
    expect(menu.log).to.eql([
      'menu-open Music',
      'menu-open Rock',
      'menu-close Rock',
      'menu-close Music',
      'menu-open Movies',
    ]);
  });

  it('let a router cancel navigation and selection', async () => {
    const menu = await mount({ items: siteItems() });
    listen(menu.element, 'menu-item-click', (event) => event.preventDefault());
    await menu.click('Home');
    await menu.click('Help');
    await menu.focus('Home');
    await press('Enter', 'Space');
    expect(menu.detailsOf('menu-item-click')).to.have.length(4);
    expect([menu.followed, menu.selected, menu.detailsOf('menu-change')]).to.eql([[], [], []]);
  });

  it('follow openSubmenu and closeSubmenus', async () => {
    const menu = await mount({ items: siteItems() });
    menu.element.openSubmenu('Music/Rock');
    await menu.element.updateComplete;
    expect(menu.openPath).to.eql(['Music', 'Rock']);
    menu.element.closeSubmenus();
    await menu.element.updateComplete;
    expect(menu.log).to.eql([
      'menu-open Music',
      'menu-open Rock',
      'menu-close Rock',
      'menu-close Music',
    ]);
  });
});

inBothModes('what is disabled', (mount) => {
  it('an item has no URL and no arrow, and a click on it does nothing', async () => {
    const items = [
      { text: 'Closed', navigateUrl: '/closed', disabled: true, children: [{ text: 'In' }] },
    ];
    const menu = await mount({ items });
    await menu.click('Closed');
    expect(menu.item('Closed').hasAttribute('href')).to.equal(false);
    expect(menu.element.querySelectorAll('.popout-image')).to.have.length(0);
    expect([menu.log, menu.openPath, menu.selected]).to.eql([[], [], []]);
  });

  it('an item in a pop-out leaves the pop-out open when it is clicked', async () => {
    const menu = await mount({ items: siteItems() });
    await menu.hover('Movies');
    await menu.click('Drama');
    expect(menu.log).to.eql(['menu-open Movies']);
  });

  it('a menu shows its static levels, and nothing in it acts until it is enabled', async () => {
    const menu = await mount({ items: siteItems(), markup: '<asp-menu disabled></asp-menu>' });
    for (const text of ['Home', 'Music', 'Help']) await menu.click(text);
    expect([menu.log, menu.followed]).to.eql([[], []]);
    expect(menu.items.map((item) => item.ariaDisabled)).to.eql(Array(5).fill('true'));
    await menu.set({ disabled: false });
    await menu.click('Home');
    expect(menu.followed).to.eql(['/home']);
  });

  it('a menu closes when it is disabled', async () => {
    const menu = await mount({ items: siteItems() });
    await menu.hover('Music');
    await menu.set({ disabled: true });
    expect(menu.log).to.eql(['menu-open Music', 'menu-close Music']);
    expect(menu.openPath).to.eql([]);
  });
});
