import {
  box,
  expect,
  frames,
  hover,
  inBothModes,
  isOnScreen,
  isReachable,
  itWith,
  press,
  swipe,
  until,
  untilSteady,
  wheel,
} from '../support/browser.js';
import { CUSTOM_IMAGES, openTall } from './tall-pop-out.js';

/** True when nothing, not even a scroll image, hides the item's top or bottom. */
function isFullyVisible(item) {
  const { left, width, top, bottom } = box(item);
  return [top + 2, bottom - 2].every((y) =>
    item.contains(document.elementFromPoint(left + width / 2, y)),
  );
}

inBothModes('80 items in a 400px viewport', (mount, mode) => {
  it('fit on the screen, under a scrollbar in a List and scroll images in a Table', async () => {
    const { popout, shownScrollers } = await openTall(mount);
    expect(isOnScreen(popout)).to.equal(true);
    expect(shownScrollers()).to.eql(mode === 'table' ? ['down'] : []);
    expect(getComputedStyle(popout).scrollbarWidth === 'none').to.equal(mode === 'table');
  });

  it('are reached to the last by the wheel, which leaves the page alone', async () => {
    const { menu, popout } = await openTall(mount);
    await menu.hover('Item 5');
    await until(async () => {
      await wheel(1000);
      return isReachable(menu.item('Item 80'));
    });
    await wheel(1000);
    await untilSteady(() => popout.scrollTop + scrollY);
    expect([isFullyVisible(menu.item('Item 80')), scrollY]).to.eql([true, 0]);
  });

  it('are reached by End and Home', async () => {
    const { menu } = await openTall(mount);
    await menu.focus('Long');
    await press('ArrowRight', 'End');
    expect(menu.focused).to.equal('Item 80');
    await until(() => isFullyVisible(menu.item('Item 80')));
    await press('Home');
    await until(() => isFullyVisible(menu.item('Item 1')));
    expect(scrollY).to.equal(0);
  });

  it('keep the focused item in view as the arrows move', async () => {
    const { menu } = await openTall(mount, CUSTOM_IMAGES);
    await menu.focus('Long');
    await press('ArrowRight');
    for (const key of ['ArrowDown', 'ArrowUp']) {
      for (let step = 0; step < 13; step++) {
        await press(key);
        await until(() => isFullyVisible(menu.item(menu.focused)), `${menu.focused} to show`);
      }
    }
    expect(menu.focused).to.equal('Item 1');
  });

  it('do not scroll under a pointer that rests on an item, even one that is cut off', async () => {
    const { menu, popout } = await openTall(mount);
    await menu.focus('Long');
    const lowest = menu.items.findLast(
      (item) => box(item).top + 2 < box(popout).bottom && isReachableAtTop(item),
    );
    await hover({ x: box(lowest).left + 20, y: box(lowest).top + 2 });
    await frames(15);
    expect([popout.scrollTop, scrollY]).to.eql([0, 0]);
  });

  itWith('touchScrolling')('scroll under a finger, which chooses nothing', async () => {
    const { menu, popout } = await openTall(mount);
    await swipe(menu.item('Item 7'), -150);
    await until(() => popout.scrollTop > 100);
    await untilSteady(() => popout.scrollTop);
    expect([menu.log, scrollY]).to.eql([['menu-open Long'], 0]);
  });
});

function isReachableAtTop(item) {
  return item.contains(document.elementFromPoint(box(item).left + 20, box(item).top + 2));
}
