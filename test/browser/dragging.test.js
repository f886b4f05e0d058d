import {
  clicksOf,
  emptySpot,
  expect,
  holdMouse,
  hover,
  inBothModes,
  siteItems,
} from '../support/browser.js';

for (const openOn of ['hover', 'click']) {
  inBothModes(`pressing on a parent and dragging, with openOn ${openOn}`, (mount) => {
    const mountBar = () => mount({ items: siteItems(), orientation: 'horizontal', openOn });

    it('chooses the child that the button is released on', async () => {
      const menu = await mountBar();
      await holdMouse(menu.item('Music'), () => menu.hover('Rock', 'Punk'));
      expect([clicksOf(menu), menu.openPath]).to.eql([['Punk'], []]);
      await holdMouse(menu.item('Music'), () => menu.hover('Classical'));
      expect([menu.followed, String(getSelection())]).to.eql([['/classical'], '']);
    });

    it('chooses nothing on a parent or outside', async () => {
      const menu = await mountBar();
      await holdMouse(menu.item('Music'), () => menu.hover('Rock'));
      expect(menu.openPath).to.eql(['Music', 'Rock']);
      await holdMouse(menu.item('Music'), () => hover(emptySpot()));
      expect(clicksOf(menu)).to.eql([]);
    });
  });
}

inBothModes('pressing on a linked parent and dragging', (mount) => {
  it('chooses the child, and does not drag the link', async () => {
    const menu = await mount({ items: siteItems(), orientation: 'horizontal' });
    await holdMouse(menu.item('Movies'), () => menu.hover('Action', 'Musical'));
    expect([clicksOf(menu), menu.followed]).to.eql([['Musical'], []]);
  });
});
