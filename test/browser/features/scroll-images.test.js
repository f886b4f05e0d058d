import {
  box,
  expect,
  frames,
  holdFinger,
  hover,
  inBothModes,
  itWith,
  press,
  until,
  untilSteady,
} from '../../support/browser.js';
import { CUSTOM_IMAGES, openTall } from '../tall-pop-out.js';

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
