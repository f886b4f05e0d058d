import {
  box,
  click,
  clickOutside,
  DIRECTIONS,
  expect,
  expectSteps,
  inBothModes,
  itWith,
  open,
  press,
  siteItems,
  tap,
} from '../support/browser.js';

const toggleOf = (menu, text) => menu.cell(text).querySelector('[data-part=toggle]');

inBothModes('pattern="disclosure"', (mount) => {
  const mountSite = (options) =>
    mount({ items: siteItems(), pattern: 'disclosure', orientation: 'horizontal', ...options });

  it('is a named nav with no menu roles, and axe finds nothing', async () => {
    const menu = await mountSite({ label: 'Main', currentUrl: '/classical' });
    await open(menu, 'Music/Rock');
    expect([menu.view.localName, menu.view.role, menu.view.ariaLabel]).to.eql([
      'nav',
      null,
      'Main',
    ]);
    expect(menu.view.querySelectorAll('[role^=menu], [aria-haspopup]')).to.have.length(0);
    expect(menu.item('Classical').ariaCurrent).to.equal('page');
    await expect(menu.element).to.be.accessible();
  });

  it('has links for pages, and buttons for commands and parents', async () => {
    const menu = await mountSite();
    const tags = ['Home', 'Music', 'Movies', 'Help'].map((text) => menu.item(text).localName);
    expect(tags).to.eql(['a', 'button', 'a', 'button']);
    expect(menu.item('Music').ariaExpanded).to.equal('false');
    await open(menu, 'Music');
    expect(menu.item('Music').ariaExpanded).to.equal('true');
    expect(menu.item('Music').getAttribute('aria-controls')).to.equal(menu.popout('Music').id);
  });

  for (const { dir, forward, back, start, end } of DIRECTIONS) {
    it(`makes a linked parent a link, with a toggle button at its ${end}`, async () => {
      const menu = await mountSite({ dir, openOn: 'click' });
      const toggle = toggleOf(menu, 'Movies');
      expect([toggle.localName, toggle.ariaLabel]).to.eql(['button', 'Expand Movies']);
      expect(box(toggle)[start]).to.be.closeTo(box(menu.item('Movies'))[end], 3);
      await click(toggle);
      expect([menu.openPath, menu.followed, toggle.ariaExpanded]).to.eql([['Movies'], [], 'true']);
      expect(toggle.getAttribute('aria-controls')).to.equal(menu.popout('Movies').id);
      expect(menu.item('Movies').ariaExpanded).to.equal(null);
      await click(toggle);
      expect(menu.openPath).to.eql([]);
      await menu.click('Movies');
      expect(menu.followed).to.eql(['/movies']);
    });

    it(`adds arrows, Home and End, which do not wrap (${dir})`, async () => {
      const menu = await mountSite({ dir });
      await menu.focus('Home');
      await expectSteps(menu, [
        [back, 'Home'],
        ['End', 'Help'],
        [forward, 'Help'],
        ['Home', 'Home'],
        [forward, 'Music'],
        ['Space', 'Music', 'Music'],
        ['ArrowDown', 'Classical', 'Music'],
        ['ArrowUp', 'Classical', 'Music'],
        ['End', 'Jazz', 'Music'],
      ]);
    });
  }

  it('tabs through every control that shows, and closes the list that focus leaves', async () => {
    const menu = await mountSite();
    await menu.tabIn();
    await expectSteps(menu, [
      ['Tab', 'Music'],
      ['Enter', 'Music', 'Music'],
      ['Tab', 'Classical', 'Music'],
      ['Tab', 'Rock', 'Music'],
      ['Tab', 'Jazz', 'Music'],
      ['Tab', 'Movies'],
      ['Tab', 'Expand Movies'],
      ['Space', 'Expand Movies', 'Movies'],
      ['Tab', 'Action', 'Movies'],
      ['Shift+Tab', 'Expand Movies', 'Movies'],
      ['Enter', 'Expand Movies'],
      ['Shift+Tab', 'Movies'],
    ]);
  });

  it('closes one list on Escape and focuses its button', async () => {
    const menu = await mountSite();
    await open(menu, 'Music/Rock');
    await menu.focus('Punk');
    await expectSteps(menu, [
      ['Escape', 'Rock', 'Music'],
      ['Escape', 'Music'],
    ]);
    await open(menu, 'Movies');
    await menu.focus('Action');
    await expectSteps(menu, [['Escape', 'Expand Movies']]);
  });

  it('closes when focus leaves the last list, or on a click outside', async () => {
    const menu = await mountSite({ items: siteItems().slice(0, 2) });
    await open(menu, 'Music');
    await menu.focus('Jazz');
    await expectSteps(menu, [['Tab', 'After']]);
    await open(menu, 'Music');
    await clickOutside();
    expect(menu.openPath).to.eql([]);
  });

  for (const key of ['Enter', 'Space']) {
    it(`follows a link and selects a command with ${key}, once each`, async () => {
      const menu = await mountSite();
      for (const text of ['Movies', 'Archive', 'Help']) {
        await menu.focus(text);
        await press(key);
      }
      expect(menu.followed).to.eql(['/movies']);
      expect(menu.log).to.eql([
        'menu-item-click Movies',
        'menu-item-click Help',
        'menu-change Help',
      ]);
    });
  }

  it('opens on hover too, one list at a time', async () => {
    const menu = await mountSite();
    await menu.hover('Music', 'Movies');
    expect(menu.openPath).to.eql(['Movies']);
  });

  itWith('touch')('follows a linked parent on the first tap, and opens by its toggle', async () => {
    const menu = await mountSite();
    await menu.tap('Movies');
    expect([menu.followed, menu.openPath]).to.eql([['/movies'], []]);
    await tap(toggleOf(menu, 'Movies'));
    await menu.tap('Action');
    expect(menu.element.selectedPath).to.equal('Movies/Action');
  });

  it('gives checked items aria-pressed, among headings and separators', async () => {
    const children = [
      { type: 'heading', text: 'Show' },
      { type: 'checkbox', text: 'Ruler' },
      { type: 'separator' },
      { type: 'radio', text: 'Wide', checked: true },
    ];
    const menu = await mountSite({ items: [{ text: 'View', children }] });
    await open(menu, 'View');
    await expect(menu.element).to.be.accessible();
    await menu.focus('Ruler');
    await press('Space');
    await open(menu, 'View');
    expect(['Ruler', 'Wide'].map((text) => menu.item(text).ariaPressed)).to.eql(['true', 'true']);
  });

  it('tells assistive technology which command is selected', async () => {
    const menu = await mountSite({ selectedPath: 'Help' });
    expect(menu.item('Help').ariaCurrent).to.equal('true');
  });

  it('keeps focus when the pattern changes', async () => {
    const menu = await mountSite();
    await menu.focus('Help');
    await menu.set({ pattern: 'menubar' });
    expect([menu.focused, menu.tabStops]).to.eql(['Help', ['Help']]);
  });
});
