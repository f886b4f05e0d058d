import {
  box,
  click,
  clickOutside,
  DIRECTIONS,
  expect,
  expectSteps,
  focusedName,
  inBothModes,
  itWith,
  open,
  press,
  siteItems,
  textBox,
} from '../../support/browser.js';

inBothModes('submenuLayout="inline"', (mount) => {
  const mountSidebar = (options) =>
    mount({ items: siteItems(), submenuLayout: 'inline', ...options });

  for (const { dir, forward, back, start, sign } of DIRECTIONS) {
    it(`expands a branch in place, indented from the ${start}`, async () => {
      const menu = await mountSidebar({ dir });
      await menu.click('Music');
      await menu.click('Rock');
      const order = ['Music', 'Classical', 'Rock', 'Classic rock', 'Punk', 'Jazz', 'Movies'];
      const tops = order.map((text) => box(menu.item(text)).top);
      expect(tops).to.eql([...new Set(tops)].sort((a, b) => a - b));
      const [one, two, three] = ['Music', 'Rock', 'Punk'].map((t) => textBox(menu.item(t))[start]);
      expect(Math.min((two - one) * sign, (three - two) * sign)).to.be.above(8);
      expect(box(menu.after).top).to.be.at.least(box(menu.item('Help')).bottom);
      await expect(menu.element).to.be.accessible();
    });

    it(`moves through all that shows, and in and out of a branch (${dir})`, async () => {
      const menu = await mountSidebar({ dir });
      await menu.focus('Music');
      await expectSteps(menu, [
        [forward, 'Classical', 'Music'],
        ['ArrowUp', 'Music', 'Music'],
        ['ArrowDown', 'Classical', 'Music'],
        ['j', 'Jazz', 'Music'],
        ['ArrowDown', 'Movies', 'Music'],
        ['ArrowUp', 'Jazz', 'Music'],
        [back, 'Music'],
      ]);
    });
  }

  it('opens nothing on hover, and closes on a second click alone', async () => {
    const menu = await mountSidebar();
    await menu.hover('Music');
    expect(menu.openPath).to.eql([]);
    await menu.click('Music');
    await menu.click('Jazz');
    await menu.hover('Movies');
    await clickOutside();
    await press('Escape');
    expect([menu.openPath, menu.selected]).to.eql([['Music'], ['Jazz']]);
    await menu.click('Music');
    expect(menu.log.filter((line) => line.endsWith('Music'))).to.eql([
      'menu-open Music',
      'menu-close Music',
    ]);
  });

  it('keeps one branch of a level open, and focus on the one that was clicked', async () => {
    const menu = await mountSidebar();
    await open(menu, 'Music/Rock');
    await click(menu.item('Movies').querySelector('.popout-image'));
    expect([menu.openPath, menu.focused]).to.eql([['Movies'], 'Movies']);
  });

  it('follows a linked parent by its text, and expands it by its arrow', async () => {
    const menu = await mountSidebar({ staticEnableDefaultPopOutImage: false });
    await click(menu.item('Movies').querySelector('.popout-image'));
    expect([menu.openPath, menu.followed]).to.eql([['Movies'], []]);
    await menu.click('Movies');
    expect(menu.followed).to.eql(['/movies']);
  });

  itWith('touch')('expands and folds by touch', async () => {
    const menu = await mountSidebar();
    await menu.tap('Music', 'Rock', 'Punk');
    expect([menu.openPath, menu.selected]).to.eql([['Music', 'Rock'], ['Punk']]);
    await menu.tap('Music');
    expect(menu.openPath).to.eql([]);
  });

  it('is one tab stop, and stays open when focus leaves', async () => {
    const menu = await mountSidebar();
    await menu.focus('Music');
    await press('Enter', 'Tab');
    expect([focusedName(), menu.openPath]).to.eql(['After', ['Music']]);
    await press('Shift+Tab');
    expect(menu.focused).to.be.oneOf(['Music', 'Classical']);
  });

  it("starts with the current page's branch open, and follows the page", async () => {
    const items = siteItems();
    items[2].children[0].navigateUrl = '/action';
    const menu = await mountSidebar({ items, currentUrl: '/classical' });
    expect([menu.openPath, menu.selected, focusedName()]).to.eql([['Music'], ['Classical'], null]);
    await menu.set({ currentUrl: '/action' });
    expect([menu.openPath.at(-1), menu.selected]).to.eql(['Movies', ['Action']]);
  });

  it("opens the current page's branch when the items come later", async () => {
    const menu = await mountSidebar({ items: [], currentUrl: '/classical' });
    await menu.set({ items: siteItems() });
    expect(menu.openPath).to.eql(['Music']);
  });

  it('starts open at a selectedPath', async () => {
    const menu = await mountSidebar({ selectedPath: 'Music/Rock/Punk' });
    expect([menu.openPath, menu.selected]).to.eql([['Music', 'Rock'], ['Punk']]);
  });

  it('leaves a branch that the user folded closed when the items are replaced', async () => {
    const menu = await mountSidebar({ currentUrl: '/classical' });
    await menu.click('Music');
    await menu.set({ items: siteItems(), label: 'Sections' });
    expect(menu.openPath).to.eql([]);
  });

  it('is a column even when horizontal, and fits a narrow sidebar', async () => {
    const menu = await mountSidebar({
      markup: '<aside style="width: 140px"><asp-menu></asp-menu></aside>',
      orientation: 'horizontal',
      items: [
        { text: 'Guides', children: [{ text: 'Installing on a shared server' }] },
        { text: 'FAQ' },
      ],
    });
    await open(menu, 'Guides');
    expect(menu.bar.ariaOrientation).to.equal('vertical');
    const edge = box(menu.element.parentElement).right;
    expect(Math.max(...menu.items.map((item) => textBox(item).right))).to.be.at.most(edge);
  });

  it('as disclosure navigation, tabs through the open branch', async () => {
    const menu = await mountSidebar({ pattern: 'disclosure', currentUrl: '/classical' });
    await menu.focus('Jazz');
    await press('Tab', 'Tab');
    expect([focusedName(), menu.openPath]).to.eql(['Expand Movies', ['Music']]);
    await press('Enter', 'Tab');
    expect(menu.focused).to.equal('Action');
    await expect(menu.element).to.be.accessible();
  });
});
