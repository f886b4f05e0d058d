import { isShown, numberedItems, setViewport, until } from '../support/browser.js';

export const CUSTOM_IMAGES = {
  appRoot: '/test/browser/fixtures',
  scrollUpImageUrl: '~/images/dot.svg?up',
  scrollDownImageUrl: '~\\images\\dot.svg?down',
};

/** A menu with one pop-out of `count` items, open in a 400px viewport on a page that scrolls. */
export async function openTall(mount, options, count = 80) {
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
