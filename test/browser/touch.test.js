import {
  emptySpot,
  expect,
  holdClock,
  inEveryView,
  itWith,
  siteItems,
  tap,
  until,
} from '../support/browser.js';

const itByTouch = itWith('touch');

inEveryView('tapping', (mount) => {
  const mountBar = () => mount({ items: siteItems(), orientation: 'horizontal' });

  itByTouch('a linked parent opens it first, and follows it the second time', async () => {
    const menu = await mountBar();
    await menu.tap('Movies');
    expect([menu.openPath, menu.followed]).to.eql([['Movies'], []]);
    expect(menu.detailsOf('menu-item-click')).to.have.length(0);
    await menu.tap('Movies');
    expect(menu.followed).to.eql(['/movies']);
  });

  itByTouch('a link follows it at once', async () => {
    const menu = await mountBar();
    await menu.tap('Home');
    expect(menu.followed).to.eql(['/home']);
  });

  itByTouch('down three levels selects a command, and closes the menu', async () => {
    const menu = await mountBar();
    await menu.tap('Music', 'Rock', 'Punk');
    await until(() => menu.choices.length);
    expect([menu.choices, menu.openPath]).to.eql([['Punk'], []]);
  });

  itByTouch('another parent switches to it', async () => {
    const menu = await mountBar();
    await menu.tap('Music', 'Rock', 'Movies');
    expect([menu.openPath, menu.followed]).to.eql([['Movies'], []]);
  });

  itByTouch('outside closes the menu, which lifting the finger does not', async () => {
    const clock = holdClock();
    const menu = await mountBar();
    await menu.tap('Music');
    await clock.tick(5000);
    expect(menu.openPath).to.eql(['Music']);
    await tap(emptySpot());
    expect(menu.openPath).to.eql([]);
  });
});
