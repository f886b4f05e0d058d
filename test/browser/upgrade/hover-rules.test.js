import {
  box,
  expect,
  isReachable,
  itWith,
  listen,
  press,
  serveMenu,
  until,
} from '../../support/browser.js';
import { adapterList } from '../../support/served/other-markup.js';

const link = (text, children) => ({ text, navigateUrl: `/${text.toLowerCase()}`, children });
const ITEMS = [link('Home'), link('Music', [link('Rock'), link('Jazz')]), link('Help')];
const BASE = `
  #Nav ul { list-style: none; margin: 0; padding: 0 }
  #Nav li { position: relative }
  #Nav a { display: block; padding: 10px 14px }`;
const POP_OUTS = '#Nav > ul { display: flex } #Nav ul ul { position: absolute; overflow: hidden }';

async function upgraded(css, options) {
  return (await serveMenu({ ...adapterList(ITEMS), css: BASE + css })).upgrade(options);
}

describe("a pop-out that the site's :hover rule shows", () => {
  const rules = (closed, open, part = '> ul') =>
    `#Nav li ${part} { ${closed} } #Nav li:hover ${part} { ${open} }`;

  for (const [name, css] of Object.entries({
    'by its height': rules('height: 0', 'height: auto'),
    'by its max-height': rules('max-height: 0', 'max-height: 500px'),
    "by its rows' height": rules('height: 0; overflow: hidden', 'height: 40px', '> ul > li'),
    'by scaling it': rules('scale: 1 0', 'scale: 1'),
    'by opacity': rules('opacity: 0; pointer-events: none', 'opacity: 1; pointer-events: auto'),
    'in a nested rule': '#Nav li { > ul { height: 0 } &:hover { > ul { height: auto } } }',
    'with :not()': '#Nav li:not(:hover) > ul { height: 0 }',
    "beside Tailwind's escaped classes": String.raw`${rules('display: none', 'display: block')}
      .dark\:hover\:bg-gray-700:hover:is(.dark *) { color: red }
      .group:hover .group-hover\:block, [title=":hover x"] b { display: block }`,
  })) {
    itWith('touch')(`${name} takes a tap on its link`, async () => {
      const menu = await upgraded(POP_OUTS + css);
      await menu.tap('Music', 'Jazz');
      expect([menu.followed, menu.errors]).to.eql([['/jazz'], []]);
    });

    it(`${name} opens by key`, async () => {
      const menu = await upgraded(POP_OUTS + css);
      await menu.focus('Music');
      await press('ArrowDown');
      expect([menu.focused, isReachable(menu.item('Jazz'))]).to.eql(['Rock', true]);
    });
  }

  it("has that rule's colors by key too", async () => {
    const menu = await upgraded(
      POP_OUTS + rules('display: none', 'display: block; background: red'),
    );
    await menu.focus('Music');
    await press('ArrowDown');
    expect(getComputedStyle(menu.popout('Music')).backgroundColor).to.equal('rgb(255, 0, 0)');
  });
});

describe("a site's own accordion", () => {
  for (const [name, closed, open] of [
    ['height', 'height: 0', 'height: auto'],
    ['max-height', 'max-height: 0; transition: max-height 50ms', 'max-height: 500px'],
  ]) {
    async function accordion() {
      const menu = await upgraded(
        `#Nav ul ul { overflow: hidden; ${closed} } #Nav .open > ul { ${open} }`,
      );
      const parent = menu.item('Music');
      listen(parent, 'click', (event) => {
        event.preventDefault();
        parent.parentElement.classList.toggle('open');
      });
      return { menu, height: () => box(parent.nextElementSibling).height };
    }

    itWith('touch')(`of no ${name} opens and closes by a tap, and its links work`, async () => {
      const { menu, height } = await accordion();
      await menu.tap('Music');
      await until(() => menu.texts().includes('Jazz'));
      await menu.tap('Jazz', 'Music');
      await until(() => height() === 0);
      expect(menu.followed).to.eql(['/jazz']);
    });

    it(`of no ${name} stays closed under the mouse, and opens by key`, async () => {
      const { menu, height } = await accordion();
      await menu.hover('Music');
      expect(height()).to.equal(0);
      await menu.focus('Music');
      await press('ArrowDown');
      expect([menu.focused, isReachable(menu.item('Jazz'))]).to.eql(['Rock', true]);
    });
  }
});
