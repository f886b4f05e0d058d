import {
  click,
  clickOutside,
  DIRECTIONS,
  expect,
  holdClock,
  inBothModes,
  itWith,
  moveAway,
  press,
  siteItems,
} from '../support/browser.js';

inBothModes('openOn="click"', (mount) => {
  const mountBar = (options) =>
    mount({ items: siteItems(), orientation: 'horizontal', openOn: 'click', ...options });

  for (const { dir } of DIRECTIONS) {
    it(`opens nothing on hover until a pop-out is open (${dir})`, async () => {
      const menu = await mountBar({ dir });
      await menu.hover('Music');
      expect(menu.openPath).to.eql([]);
      await menu.click('Music');
      await menu.hover('Rock');
      expect(menu.openPath).to.eql(['Music', 'Rock']);
      await menu.hover('Home', 'Movies');
      expect(menu.openPath).to.eql(['Movies']);
    });
  }

  it('closes nothing on leaving', async () => {
    const menu = await mountBar();
    const clock = holdClock();
    await menu.click('Music');
    await moveAway();
    await clock.tick(60_000);
    expect(menu.openPath).to.eql(['Music']);
  });

  for (const [way, close] of [
    ['a second click', (menu) => menu.click('Music')],
    ['a click outside', clickOutside],
    ['Escape', () => press('Escape')],
    ['a choice', (menu) => menu.click('Jazz')],
  ]) {
    it(`closes on ${way}, after which hover opens nothing again`, async () => {
      const menu = await mountBar();
      await menu.click('Music');
      await close(menu);
      await menu.hover('Movies');
      expect(menu.openPath).to.eql([]);
    });
  }

  it('opens a linked parent by its arrow, which it has even with arrows off', async () => {
    const menu = await mountBar({ staticEnableDefaultPopOutImage: false });
    await click(menu.item('Movies').querySelector('.popout-image'));
    expect([menu.openPath, menu.followed]).to.eql([['Movies'], []]);
  });

  it('opens by keyboard as ever', async () => {
    const menu = await mountBar();
    await menu.focus('Music');
    await press('ArrowDown');
    expect(menu.focused).to.equal('Classical');
  });

  itWith('touch')('opens by touch as ever', async () => {
    const menu = await mountBar();
    await menu.tap('Music', 'Rock', 'Punk');
    expect(menu.element.selectedPath).to.equal('Music/Rock/Punk');
  });
});

inBothModes('appearAfter', (mount) => {
  const mountSlow = () =>
    mount({ items: siteItems(), orientation: 'horizontal', appearAfter: 300 });

  it('opens after that long, and not before', async () => {
    const menu = await mountSlow();
    const clock = holdClock();
    await menu.hover('Music');
    await clock.tick(299);
    expect(menu.openPath).to.eql([]);
    await clock.tick(1);
    expect(menu.openPath).to.eql(['Music']);
  });

  it('opens nothing for a mouse that only passes', async () => {
    const menu = await mountSlow();
    const clock = holdClock();
    await menu.hover('Music');
    await clock.tick(200);
    await menu.hover('Movies');
    await clock.tick(200);
    await moveAway();
    await clock.tick(5000);
    expect(menu.log).to.eql([]);
  });

  it('does not hold up a click or a key', async () => {
    const menu = await mountSlow();
    const clock = holdClock();
    await menu.click('Music');
    expect(menu.openPath).to.eql(['Music']);
    await press('ArrowRight');
    await clock.tick(1000);
    expect(menu.openPath).to.eql(['Movies']);
  });
});
