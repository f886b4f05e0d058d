import {
  box,
  expect,
  frames,
  holdFinger,
  hover,
  inBothModes,
  isOnScreen,
  isReachable,
  isShown,
  itWith,
  numberedItems,
  press,
  setViewport,
  swipe,
  until,
  untilSteady,
  wheel,
} from '../support/browser.js';

const CUSTOM_IMAGES = {
  appRoot: '/test/browser/fixtures',
  scrollUpImageUrl: '~/images/dot.svg?up',
  scrollDownImageUrl: '~\\images\\dot.svg?down',
};

/** A menu with one pop-out of `count` items, open in a 400px viewport on a page that scrolls. */
async function openTall(mount, options, count = 80) {
  await setViewport({ height: 400 });
  const menu = await mount({
    items: [{ text: 'Long', children: numberedItems(count) }],
    markup: '<asp-menu></asp-menu><div style="height: 2000px"></div>',
    ...options,
  });
  await menu.hover('Long');
  const popout = menu.popout('Long');
  await until(() => [...popout.querySelectorAll('img')].every((img) => img.complete));
  const scroller = (way) => popout.querySelector(`.scroll-${way}`);
  const shownScrollers = () => ['up', 'down'].filter((way) => isShown(scroller(way)));
  return { menu, popout, scroller, shownScrollers };
}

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

inBothModes('scroll images', (mount, mode) => {
  it('show only while there is more in their direction', async () => {
    const { popout, shownScrollers } = await openTall(mount, CUSTOM_IMAGES);
    expect(shownScrollers()).to.eql(['down']);
    for (const [top, expected] of [
      [300, 'up,down'],
      [popout.scrollHeight, 'up'],
      [0, 'down'],
    ]) {
      popout.scrollTop = top;
      await until(() => String(shownScrollers()) === expected, `scroll images ${expected}`);
    }
  });

  it('do not show when everything fits', async () => {
    const { shownScrollers } = await openTall(mount, CUSTOM_IMAGES, 3);
    expect(shownScrollers()).to.eql([]);
  });

  it('load from their URLs, have their texts, and are hidden from assistive technology', async () => {
    const { menu, scroller } = await openTall(mount, CUSTOM_IMAGES);
    const both = (read) => ['up', 'down'].map((way) => read(scroller(way)));
    expect(both((element) => new URL(element.querySelector('img').src).search)).to.eql([
      '?up',
      '?down',
    ]);
    expect(both((element) => element.querySelector('img').naturalWidth)).to.eql([12, 12]);
    expect(both((element) => element.getAttribute('aria-hidden'))).to.eql(['true', 'true']);
    expect(both(({ title }) => title)).to.eql(['Scroll up', 'Scroll down']);
    await menu.set({ scrollUpText: 'Earlier', scrollDownText: 'Later' });
    expect(both(({ title }) => title)).to.eql(['Earlier', 'Later']);
  });

  it('are built in where no URL is given', async () => {
    const options = mode === 'list' ? { ...CUSTOM_IMAGES, scrollDownImageUrl: '' } : {};
    const { scroller } = await openTall(mount, options);
    expect(box(scroller('down').querySelector('svg')).height).to.be.above(0);
  });

  it('scroll in small steps while hovered, and stop when left', async () => {
    const { menu, popout, scroller } = await openTall(mount, CUSTOM_IMAGES);
    await hover(scroller('down'));
    const positions = new Set();
    await until(
      () => positions.add(popout.scrollTop) && positions.size > 8 && popout.scrollTop > 60,
    );
    expect(popout.scrollTop).to.be.below(popout.scrollHeight / 2);
    await hover(popout);
    const stoppedAt = popout.scrollTop;
    await frames(8);
    expect([popout.scrollTop, menu.openPath]).to.eql([stoppedAt, ['Long']]);

    await hover(scroller('up'));
    await until(() => popout.scrollTop === 0);
    expect(menu.openPath).to.eql(['Long']);
  });

  itWith('touch')('scroll while a finger holds them, and stop when it lifts', async () => {
    const { menu, popout, scroller } = await openTall(mount, CUSTOM_IMAGES);
    await holdFinger(scroller('down'), () => until(() => popout.scrollTop > 40));
    const stoppedAt = await untilSteady(() => popout.scrollTop);
    expect(stoppedAt).to.be.below(popout.scrollHeight / 2);
    expect(menu.log).to.eql(['menu-open Long']);
  });

  it('start at the top again when the pop-out reopens', async () => {
    const { menu, popout, shownScrollers } = await openTall(mount, CUSTOM_IMAGES);
    popout.scrollTop = 300;
    await until(() => shownScrollers().length === 2);
    await press('Escape');
    await menu.click('Long');
    expect(menu.popout('Long').scrollTop).to.equal(0);
  });
});
