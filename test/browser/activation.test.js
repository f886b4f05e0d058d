import { addMarkup, expect, inBothModes, listen, press, siteItems } from '../support/browser.js';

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

inBothModes('event validation', (mount) => {
  /** Makes an element look as much like a live command as the DOM allows. */
  function enable(element) {
    for (const name of ['aria-disabled', 'disabled', 'class']) element.removeAttribute(name);
    element.href = '/forged';
  }

  it('ignores a disabled or unselectable item that the DOM says is enabled', async () => {
    const menu = await mount({ items: [...siteItems(), { text: 'Label', selectable: false }] });
    for (const text of ['Archive', 'Label']) {
      enable(menu.item(text));
      await menu.click(text);
      enable(menu.item(text));
      await menu.focus(text);
      await press('Enter', 'Space');
    }
    expect([menu.log, menu.followed, menu.element.selectedItem]).to.eql([[], [], null]);
  });

  it('ignores a forged item, and reports the true one whatever its DOM says', async () => {
    const menu = await mount({ items: siteItems() });
    const help = menu.item('Help');
    const forged = help.cloneNode(true);
    help.after(forged);
    forged.click();
    Object.assign(help, { id: menu.item('Music').id, title: 'Admin' });
    help.click();
    expect(menu.detailsOf('menu-item-click').map(({ valuePath }) => valuePath)).to.eql(['Help']);
  });

  for (const [change, properties] of [
    ['the item was disabled', { items: [{ text: 'Pay', disabled: true }] }],
    ['the item was removed', { items: [{ text: 'Other' }] }],
    ['the menu was disabled', { disabled: true }],
  ]) {
    it(`ignores a click that comes after ${change}, and before the next render`, async () => {
      const menu = await mount({ items: [{ text: 'Pay' }] });
      const stale = menu.item('Pay');
      Object.assign(menu.element, properties);
      stale.click();
      expect(menu.log).to.eql([]);
    });
  }

  it('selects nothing that a listener has just disabled', async () => {
    const menu = await mount({ items: [{ text: 'Pay' }] });
    listen(
      menu.element,
      'menu-item-click',
      () => (menu.element.items = [{ text: 'Pay', disabled: true }]),
    );
    await menu.click('Pay');
    expect(menu.element.selectedItem).to.equal(null);
  });
});
