import {
  box,
  configurePage,
  DIRECTIONS,
  expect,
  inBothModes,
  listen,
  open,
  siteItems,
  styleOf,
  textBox,
} from '../support/browser.js';

inBothModes("an item's", (mount) => {
  it('onClick gets the event, and may cancel it', async () => {
    const heard = [];
    const onClick = (event) => {
      heard.push(event.detail.valuePath);
      event.preventDefault();
    };
    const menu = await mount({
      items: [{ text: 'Go', navigateUrl: '/go', onClick }, { text: 'B' }],
    });
    listen(document, 'menu-item-click', (event) => heard.push(event.defaultPrevented));
    await menu.click('Go');
    await menu.click('B');
    expect([heard, menu.followed]).to.eql([['Go', true, false], []]);
  });

  it('badge stands at its end, and a dangerous one looks so', async () => {
    const children = [
      { text: 'Inbox', badge: 0 },
      { text: 'Delete', variant: 'danger' },
    ];
    const menu = await mount({ items: [{ text: 'Mail', children }] });
    await open(menu, 'Mail');
    const [, inbox, remove] = menu.items;
    expect(menu.part('badge').textContent).to.equal('0');
    expect(box(menu.part('badge')).left).to.be.above(textBox(inbox).right + 20);
    expect(remove.classList.contains('danger')).to.equal(true);
    expect(styleOf(remove, 'color')).not.to.equal(styleOf(inbox, 'color'));
    await menu.hover('Delete');
    await expect(menu.element).to.be.accessible();
  });

  it("own data under a field's name, of another type, costs nothing", async () => {
    const own = {
      description: { en: 'x' },
      badge: {},
      columns: ['a'],
      panel: 'left',
      attributes: [1],
    };
    const menu = await mount({ items: [{ text: 'Mine', onClick: 'go()', variant: 2, ...own }] });
    await menu.click('Mine');
    expect([menu.selected, menu.errors]).to.eql([['Mine'], []]);
  });
});

inBothModes('a disabled item', (mount) => {
  const marksOf = (item) => [
    item.ariaDisabled,
    item.getAttribute('disabled'),
    item.matches('.aspNetDisabled, .off'),
  ];

  it('has disabledCssClass from version 4, and the attribute before', async () => {
    const menu = await mount({ items: siteItems() });
    expect(marksOf(menu.item('Archive'))).to.eql(['true', null, true]);
    await configurePage({ disabledCssClass: 'off' });
    expect(menu.item('Archive').matches('.off:not(.aspNetDisabled)')).to.equal(true);
    await configurePage({ renderingCompatibility: 3.5 });
    expect(marksOf(menu.item('Archive'))).to.eql(['true', 'disabled', false]);
    expect(marksOf(menu.item('Help'))).to.eql([null, null, false]);
  });

  it('is every item of a disabled menu, whose root has the class too', async () => {
    const menu = await mount({ items: siteItems(), disabled: true });
    expect(
      [menu.part('root'), ...menu.items].every((part) => part.matches('.aspNetDisabled')),
    ).to.equal(true);
  });
});

inBothModes('iconClass', (mount) => {
  for (const { dir, start, sign } of DIRECTIONS) {
    it(`puts a hidden icon at the ${start} of the text`, async () => {
      const menu = await mount({ dir, items: [{ text: 'Home', iconClass: 'bi bi-house' }] });
      const icon = menu.item('Home').querySelector('.bi.bi-house');
      expect(icon.ariaHidden).to.equal('true');
      expect((textBox(menu.item('Home'))[start] - box(icon)[start]) * sign).to.be.above(0);
    });
  }

  it('names an item that is only an icon by its tooltip', async () => {
    const menu = await mount({ items: [{ iconClass: 'bi bi-gear', toolTip: 'Settings' }] });
    expect(menu.items[0].ariaLabel).to.equal('Settings');
    await expect(menu.element).to.be.accessible();
  });
});
