import {
  box,
  click,
  expect,
  inBothModes,
  isOnScreen,
  isReachable,
  itWith,
  open,
  scrollsSideways,
  settle,
  setViewport,
  until,
} from '../support/browser.js';
import { departments } from './features/overflow/support.js';

const buttonOf = (menu) => menu.element.querySelector('.menu-button');

inBothModes('a narrow window', (mount) => {
  const PATH = ['Customer services', 'Returns, refunds and exchanges', 'International orders'];
  const LEAF = 'Customs declarations and import duties outside the European Union';
  const deepItems = () => [
    ...departments(),
    [...PATH].reverse().reduce(
      (child, text) => ({
        text,
        children: [{ text: `About ${text}` }, child, { text: 'Other' }],
      }),
      { text: LEAF },
    ),
  ];

  /** True when some of the item can be pressed, in either of its halves or its middle. */
  function isInSight(item) {
    const { left, top, width, height } = box(item);
    return [0.1, 0.5, 0.9].some((share) =>
      item.contains(document.elementFromPoint(left + width * share, top + height / 2)),
    );
  }

  // 400% zoom makes a window of 1280 by 1024 as small as the second.
  for (const [name, height, dir] of [
    ['of 320px', 568, 'ltr'],
    ['at 400% zoom', 256, 'rtl'],
  ]) {
    itWith('narrowViewport')(`${name} reaches every level, and shows the way back`, async () => {
      await setViewport({ width: 320, height });
      for (const options of [
        { orientation: 'vertical' },
        { overflow: 'wrap' },
        { overflow: 'more' },
        { overflow: 'collapse' },
      ]) {
        const menu = await mount({
          items: deepItems(),
          orientation: 'horizontal',
          dir,
          ...options,
        });
        if (buttonOf(menu)) await click(buttonOf(menu));
        const path = [...(options.overflow === 'more' ? ['More'] : []), ...PATH];
        let parent;
        for (const text of [...path, LEAF]) {
          const what = `${text}, with ${JSON.stringify(options)}`;
          menu.item(text).scrollIntoView({ block: 'nearest' });
          await settle();
          await until(() => isOnScreen(menu.item(text)) && isReachable(menu.item(text)), what);
          expect(scrollsSideways(), what).to.equal(false);
          if (parent && !buttonOf(menu)) {
            expect(isInSight(menu.item(parent)), `the way back from ${what}`).to.equal(true);
          }
          await menu.click((parent = text));
        }
        expect(menu.element.selectedValue).to.equal(LEAF);
        menu.stage.remove();
      }
    });
  }

  itWith('narrowViewport')('breaks a word that is wider than the window', async () => {
    await setViewport({ width: 320 });
    const text = 'Donaudampfschifffahrtselektrizitätenhauptbetriebswerkbauunterbeamtengesellschaft';
    const menu = await mount({ items: [{ text, children: [{ text: `${text}en` }] }] });
    await open(menu, text);
    expect([scrollsSideways(), ...menu.items.map(isOnScreen)]).to.eql([false, true, true]);
    expect(menu.items.map((item) => item.scrollWidth > item.clientWidth)).to.eql([false, false]);
  });
});
