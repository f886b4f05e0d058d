import { addMarkup, addStyles, expect, inBothModes, settle } from '../../support/browser.js';
import { mountThemed } from './support.js';

const GRADIENTS = {
  linear: 'linear-gradient(45deg, #102030, #405060)',
  radial: 'radial-gradient(circle at 10% 20%, #102030, #405060)',
  repeating: 'repeating-linear-gradient(45deg, #102030 0 4px, #405060 4px 8px)',
  midpoint: 'linear-gradient(#102030, 20%, #405060)',
};

/** For each surface's variable, how a user comes to see that surface. */
const SURFACES = {
  bar: (menu) => menu.part('root'),
  item: (menu) => menu.item('Plain'),
  selected: (menu) => menu.item('Chosen'),
  hover: (menu) => menu.hover('Plain').then(() => menu.item('Plain')),
  popout: (menu) => menu.hover('Parent').then(() => menu.popout('Parent')),
  'popout-item': (menu) => menu.hover('Parent').then(() => menu.item('Inner plain')),
  'popout-hover': (menu) =>
    menu.hover('Parent', 'Inner plain').then(() => menu.item('Inner plain')),
  async 'popout-selected'(menu) {
    await menu.set({ selectedPath: 'Parent/Inner chosen' });
    await menu.hover('Parent');
    return menu.item('Inner chosen');
  },
  async scroller(menu) {
    await menu.set({ scrollUpImageUrl: '/demo/public/images/star.svg' });
    await menu.hover('Tall');
    return menu.popout('Tall').querySelector('.scroll-down');
  },
};

/** A background as this browser computes it. */
function computed(background) {
  const { backgroundColor, backgroundImage } = getComputedStyle(
    addMarkup(`<div style="background: ${background}"></div>`).firstChild,
  );
  return backgroundImage === 'none' ? backgroundColor : backgroundImage;
}

const imageOf = (element) => getComputedStyle(element).backgroundImage;

inBothModes('a surface', (mount) => {
  for (const [surface, show] of Object.entries(SURFACES)) {
    it(`takes a color or any gradient as --asp-menu-${surface}-background`, async () => {
      const menu = await mountThemed(mount, 'default', { selectedPath: 'Chosen' });
      const element = await show(menu);
      const paint = (background) => {
        menu.stage.style.setProperty(`--asp-menu-${surface}-background`, background);
        return settle();
      };
      for (const [kind, gradient] of Object.entries(GRADIENTS)) {
        await paint(gradient);
        expect(imageOf(element), kind).to.equal(computed(gradient));
      }
      await paint('#102030');
      expect(imageOf(element)).to.equal('none');
      expect(getComputedStyle(element).backgroundColor).to.equal(computed('#102030'));
    });
  }

  it('takes a variable from a plain rule of the page over a named theme', async () => {
    addStyles(`asp-menu { --asp-menu-bar-background: ${GRADIENTS.radial} }`);
    const menu = await mountThemed(mount, 'dawn');
    expect(imageOf(menu.part('root'))).to.equal(computed(GRADIENTS.radial));
  });

  it('is left alone by a theme that the menu does not name', async () => {
    const themed = await mountThemed(mount, 'dawn');
    const plain = await mountThemed(mount, 'lagoon');
    expect(imageOf(themed.part('root'))).to.match(/^linear-gradient/);
    expect(imageOf(plain.part('root'))).to.match(/^radial-gradient/);
  });
});

inBothModes('right to left', (mount) => {
  /** A surface's gradient under each direction, which changes while the menu is on the page. */
  async function inBothDirections(menu, surface) {
    const images = [];
    for (const dir of ['ltr', 'rtl']) {
      menu.stage.dir = dir;
      await settle();
      images.push(imageOf(await SURFACES[surface](menu)));
    }
    return images;
  }

  const MIRRORED = [
    ['dawn', 'bar', 'linear-gradient(to right,', 'linear-gradient(to left,'],
    ['dawn', 'popout-hover', 'linear-gradient(to right,', 'linear-gradient(to left,'],
    [
      'lagoon',
      'bar',
      /^radial-gradient\(circle at (left|0%)/,
      /^radial-gradient\(circle at (right|100%)/,
    ],
    ['lagoon', 'popout', /circle at (left|0%)/, /circle at (right|100%)/],
    ['twill', 'bar', 'repeating-linear-gradient(135deg', 'repeating-linear-gradient(-135deg'],
    ['twill', 'popout-hover', '(135deg', '(-135deg'],
  ];
  for (const [theme, surface, ...expected] of MIRRORED) {
    it(`mirrors the ${surface} gradient of ${theme}`, async () => {
      const images = await inBothDirections(await mountThemed(mount, theme), surface);
      images.forEach((image, index) => {
        const wanted = expected[index];
        expect(image.replace(/calc\((-?\d+deg)\)/, '$1')).to[wanted.test ? 'match' : 'contain'](
          wanted,
        );
      });
    });
  }

  it('mirrors a gradient of your own, by side or by angle', async () => {
    addStyles(`asp-menu {
      --asp-menu-bar-background: linear-gradient(to var(--asp-menu-end), red, blue);
      --asp-menu-popout-background: linear-gradient(calc(var(--asp-menu-direction) * 60deg), red, blue);
    }`);
    const menu = await mountThemed(mount, 'default');
    const gradients = (...ways) =>
      ways.map((way) => computed(`linear-gradient(${way}, red, blue)`));
    expect(await inBothDirections(menu, 'bar')).to.eql(gradients('to right', 'to left'));
    expect(await inBothDirections(menu, 'popout')).to.eql(gradients('calc(60deg)', 'calc(-60deg)'));
  });
});
