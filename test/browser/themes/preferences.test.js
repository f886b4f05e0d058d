import { emulateMedia, expect, itWith, press } from '../../support/browser.js';
import { backdrops, lowestContrast, luminance } from './paint.js';
import { modesFor, mountThemed, THEMES, useScheme } from './support.js';

const itWithMedia = itWith('mediaEmulation');
/** The luminance at which black and white text are equally legible. */
const MIDDLE_GRAY = 0.18;
const LONGEST_SUBTLE_MOTION_MS = 250;

/** `light` or `dark` when every stop of the bar and of the open pop-out is, else `mixed`. */
function shadeOf(menu) {
  const colors = [menu.item('Plain'), menu.item('Inner plain')].flatMap(backdrops);
  const shades = new Set(
    colors.map((color) => (luminance(color) > MIDDLE_GRAY ? 'light' : 'dark')),
  );
  return shades.size > 1 ? 'mixed' : [...shades][0];
}

/** The longest animation or transition that anything in the menu is styled to run. */
function longestMotion(menu) {
  const seconds = [...menu.element.querySelectorAll('*')].flatMap((element) => {
    const { animationName, animationDuration, transitionDuration } = getComputedStyle(element);
    const durations = [transitionDuration, animationName === 'none' ? '0s' : animationDuration];
    return durations
      .join()
      .split(',')
      .map((duration) => parseFloat(duration) || 0);
  });
  return Math.max(...seconds) * 1000;
}

for (const theme of THEMES) {
  modesFor(theme)(`the ${theme} theme`, (mount) => {
    async function mountOpen(options) {
      const menu = await mountThemed(mount, theme, options);
      await menu.hover('Parent');
      return menu;
    }

    it("is light or dark as the page's color-scheme is", async () => {
      const menu = await mountOpen();
      for (const scheme of ['dark', 'light']) {
        useScheme(scheme);
        expect(shadeOf(menu)).to.equal(scheme);
      }
    });

    itWithMedia('follows a dark system only when the page does', async () => {
      await emulateMedia({ 'prefers-color-scheme': 'dark' });
      const menu = await mountOpen();
      expect(shadeOf(menu)).to.equal('light');
      useScheme('light dark');
      expect(shadeOf(menu)).to.equal('dark');
    });

    itWithMedia('moves briefly, and not at all under reduced motion', async () => {
      await emulateMedia({ 'prefers-reduced-motion': 'no-preference' });
      const menu = await mountOpen();
      expect(longestMotion(menu)).to.be.at.most(LONGEST_SUBTLE_MOTION_MS);
      menu.element.style.setProperty('--asp-menu-duration', '2s');
      expect(longestMotion(menu)).to.equal(2000);
      await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
      expect(longestMotion(menu)).to.equal(0);
    });

    itWithMedia('keeps arrows, focus, selection and edges visible in forced colors', async () => {
      await emulateMedia({ 'forced-colors': 'active' });
      const menu = await mountThemed(mount, theme, { selectedPath: 'Chosen' });
      await menu.tabIn();
      await menu.focus('Parent');
      await press('ArrowDown');

      for (const text of ['Parent', 'Inner parent']) {
        const shape = menu.item(text).querySelector('.popout-image svg > *');
        const { fill, stroke } = getComputedStyle(shape);
        const ink = stroke === 'none' ? fill : stroke;
        expect(lowestContrast(shape, ink), `the arrow of ${text}`).to.be.at.least(3);
      }

      const focused = getComputedStyle(menu.item('Inner plain'));
      expect(focused.outlineStyle).to.not.equal('none');
      expect(lowestContrast(menu.item('Inner plain'), focused.outlineColor)).to.be.at.least(3);

      expect(backdrops(menu.item('Chosen'))).to.not.eql(backdrops(menu.item('Plain')));
      for (const item of menu.items) {
        expect(lowestContrast(item), item.textContent).to.be.at.least(4.5);
      }

      const edge = getComputedStyle(menu.popout('Parent'));
      expect(parseFloat(edge.borderTopWidth)).to.be.at.least(1);
    });
  });
}
