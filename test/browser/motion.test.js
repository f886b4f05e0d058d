import '../../src/popup/index.js';
import {
  activeElement,
  addMarkup,
  addStyles,
  box,
  click,
  clickOutside,
  DIRECTIONS,
  emulateMedia,
  expect,
  frames,
  inBothModes,
  inBothUpgrades,
  isReachable,
  itWith,
  letAnimationsRun,
  listen,
  mountMenu,
  numberedItems,
  open,
  pageOf,
  press,
  seek,
  settle,
  siteItems,
  styleOf,
  until,
} from '../support/browser.js';

/** So slow that only `seek` moves them. */
const SLOW = '1000s linear';
const AWAY = 'opacity: 0; transform: scale(0.5)';
const KEYFRAMES = `
  @keyframes enter { from { opacity: var(--enter, 1); transform: scale(0.5) } }
  @keyframes exit { to { ${AWAY} } }
  [data-state=open] { --enter: 0; animation: enter ${SLOW} }
  [data-state=closed] { animation: exit ${SLOW} }`;
const TRANSITIONS = `[data-state] { transition: all ${SLOW} } [data-state=closed] { ${AWAY} }`;
const MOTIONS = {
  keyframes: KEYFRAMES,
  transitions: TRANSITIONS,
  'transitions with a starting style': `${TRANSITIONS}
    @starting-style { [data-side=bottom] { ${AWAY} } }`,
};

/** How CSS menus hide a submenu, and show it under the mouse. */
const OLD_RULES = {
  'a transition': `#nav [data-part=popout] { opacity: 0; transform: scaleY(0); transition: all ${SLOW} }
    #nav :hover > [data-part=popout] { opacity: 1; transform: none }`,
  keyframes: `@keyframes hide { to { opacity: 0 } }
    #nav [data-part=popout] { animation: hide ${SLOW} -500s forwards }`,
};

const opacityOf = (element) => Number(styleOf(element, 'opacity'));
const scaleOf = (element) => new DOMMatrix(styleOf(element, 'transform')).a;

function expectShown(element, part) {
  expect(opacityOf(element), 'opacity').to.be.closeTo(part, 0.02);
  expect(scaleOf(element), 'scale').to.be.closeTo(0.5 + part / 2, 0.02);
}

function expectBelow(popout, item) {
  expect(box(popout).top).to.be.closeTo(box(item).bottom, 1);
  expect(box(popout).left).to.be.closeTo(box(item).left, 1);
}

async function close(menu) {
  menu.element.closeSubmenus();
  await settle();
}

inBothModes("the page's motion", (mount) => {
  async function mountWith(css, options) {
    addStyles(css);
    letAnimationsRun();
    const markup = '<asp-menu id="nav"></asp-menu>';
    return mount({ markup, items: siteItems(), orientation: 'horizontal', ...options });
  }

  async function mountOpen(css, options) {
    const menu = await mountWith(css, options);
    await open(menu, 'Music');
    const popout = menu.popout('Music');
    await seek(popout, 1);
    return { menu, popout };
  }

  for (const [kind, css] of Object.entries(MOTIONS)) {
    it(`opens and closes a pop-out with ${kind}, in its place`, async () => {
      const menu = await mountWith(css);
      await open(menu, 'Music');
      const popout = menu.popout('Music');
      expectShown(popout, 0);
      await seek(popout, 0.5);
      expectShown(popout, 0.5);
      const top = parseFloat(styleOf(popout, 'top'));
      expect(top).to.be.closeTo(box(menu.item('Music')).bottom, 1);
      await seek(popout, 1);
      expectBelow(popout, menu.item('Music'));

      await close(menu);
      await seek(popout, 0.75);
      expectShown(popout, 0.25);
      await seek(popout, 1);
      expect(popout.isConnected).to.equal(false);
    });

    it(`turns ${kind} round halfway`, async () => {
      const { menu, popout } = await mountOpen(css);
      await close(menu);
      await seek(popout, 0.6);
      await open(menu, 'Music');
      expect([menu.popouts, popout.dataset.state]).to.eql([[popout], 'open']);
      expectShown(popout, 0.4);
      await seek(popout, 0.5);
      expectShown(popout, 0.7);
      await seek(popout, 1);
      await menu.click('Jazz');
      expect(menu.element.selectedValue).to.equal('Jazz');
    });

    it(`plays ${kind} or nothing beside the rules that hid an old submenu, and ends in sight`, async () => {
      const menu = await mountWith(`#nav [data-part=popout] { ${AWAY} } ${css}`);
      await open(menu, 'Music');
      await seek(menu.popout('Music'), 0.99);
      expectShown(menu.popout('Music'), 1);
    });
  }

  it('moves focus and raises its events at once, and the closed pop-out takes no input', async () => {
    const { menu, popout } = await mountOpen(KEYFRAMES);
    const jazz = menu.item('Jazz');
    await menu.focus('Jazz');
    let stateAtFocus;
    listen(menu.item('Music'), 'focus', () =>
      queueMicrotask(() => (stateAtFocus = popout.dataset.state)),
    );
    await press('Escape');
    expect([menu.focused, menu.item('Music').ariaExpanded]).to.eql(['Music', 'false']);
    expect([stateAtFocus, menu.log.at(-1)]).to.eql(['closed', 'menu-close Music']);
    expect([popout.isConnected, popout.inert, isReachable(jazz)]).to.eql([true, true, false]);
    await press('ArrowDown');
    expect(menu.focused).to.equal('Classical');
  });

  it('goes on closing when the items change', async () => {
    const { menu, popout } = await mountOpen(KEYFRAMES);
    await menu.click('Jazz');
    await menu.set({ items: siteItems() });
    await seek(popout, 0.5);
    expectShown(popout, 0.5);
    await seek(popout, 1);
    await menu.set({ items: siteItems() });
    expect(menu.popouts).to.eql([]);
  });

  it('places a pop-out anew once the one that holds its item has stopped moving', async () => {
    const menu = await mountWith(KEYFRAMES);
    await open(menu, 'Music/Rock');
    await seek(menu.element, 1);
    await until(() => Math.abs(box(menu.popout('Rock')).left - box(menu.item('Rock')).right) < 1);
  });

  for (const [what, css] of Object.entries({
    'no animation': '',
    'an opening animation alone': KEYFRAMES.replace('[data-state=closed]', '.other'),
    'an endless animation': `${KEYFRAMES} [data-state=closed] { animation-iteration-count: infinite }`,
    'an animation of both states': `${KEYFRAMES} #nav [data-state] { animation: enter ${SLOW} }`,
  })) {
    it(`removes a pop-out at once that has ${what}`, async () => {
      const menu = await mountWith(css);
      await open(menu, 'Music');
      await close(menu);
      expect(menu.part('popout')).to.equal(null);
    });
  }

  for (const [kind, css] of Object.entries(OLD_RULES)) {
    it(`is not taken from the rules that hid an old submenu with ${kind}`, async () => {
      const menu = await mountWith(css);
      await open(menu, 'Music');
      const popout = menu.popout('Music');
      expectShown(popout, 1);
      expectBelow(popout, menu.item('Music'));
      await menu.hover('Jazz');
      await clickOutside();
      expect(popout.isConnected).to.equal(false);
    });
  }

  for (const { dir, end } of DIRECTIONS) {
    it(`is told the side and the origin of each pop-out, ${dir}`, async () => {
      const menu = await mount({ items: siteItems(), orientation: 'horizontal', dir });
      await open(menu, 'Music/Rock');
      expect(menu.popouts.map(({ dataset }) => dataset.side)).to.eql(['bottom', end]);
      const [popout, item] = [menu.popout('Music'), box(menu.item('Music'))];
      const [x, y] = styleOf(popout, '--asp-menu-transform-origin').split(' ').map(parseFloat);
      expect(box(popout).left + x).to.be.closeTo(item.left + item.width / 2, 1);
      expect(y).to.equal(0);
    });
  }
});

inBothUpgrades("a page's rules for data-state", (mount) => {
  it('leave the pop-outs of an upgraded menu to open and close at once', async () => {
    addStyles(`${KEYFRAMES} [data-part=popout] { transition: all ${SLOW} }`);
    letAnimationsRun();
    const menu = await mount({ items: siteItems(), orientation: 'horizontal' });
    await menu.focus('Music');
    await press('ArrowDown');
    expectShown(menu.popout('Music'), 1);
    await press('Escape');
    await until(() => !menu.openPath.length);
  });
});

describe("a pop-up's motion", () => {
  it('starts from the side that it has turned to, and its invoker is marked while it is open', async () => {
    addStyles(`${TRANSITIONS} @starting-style { [data-side=top] { opacity: 0.2 } }`);
    letAnimationsRun();
    addMarkup(`<button id="low" style="position: fixed; left: 50px; bottom: 30px">Actions</button>
      <asp-menu-popup for="#low"></asp-menu-popup>`);
    const button = document.querySelector('#low');
    const menu = pageOf(document.querySelector('asp-menu-popup'));
    await menu.set({ items: numberedItems(3) });
    await click(button);
    expect(menu.errors).to.eql([]);
    const popout = menu.part('popout');
    expect(opacityOf(popout)).to.be.closeTo(0.2, 0.02);
    expect([popout.dataset.side, 'aspMenuOpen' in button.dataset]).to.eql(['top', true]);
    await seek(popout, 1);

    await press('Escape');
    expect([menu.element.open, 'aspMenuOpen' in button.dataset]).to.eql([false, false]);
    expect([activeElement() === button, popout.dataset.state]).to.eql([true, 'closed']);
    await seek(popout, 1);
    expect(popout.isConnected).to.equal(false);
  });
});

inBothModes('the built-in motion', (mount) => {
  const DRAWER = { overflow: 'drawer', collapseBelow: 'lg' };

  function mountSlow(options) {
    addStyles('asp-menu { --asp-menu-slide-duration: 1000s }');
    letAnimationsRun();
    return mount({ items: siteItems(), ...options });
  }

  it('grows an inline branch, and shrinks it from where it is', async () => {
    const menu = await mountSlow({ submenuLayout: 'inline' });
    await open(menu, 'Music');
    const branch = menu.popout('Music');
    expect(box(branch).height).to.be.below(2);
    await seek(branch, 0.2);
    const { height } = box(branch);
    expect(height).to.be.within(10, branch.scrollHeight - 10);
    await close(menu);
    expect(box(branch).height).to.be.closeTo(height, 2);
    await seek(branch, 1);
    expect(branch.isConnected).to.equal(false);
  });

  it('shows the branch of the current page at once', async () => {
    const items = [{ text: 'Music', children: [{ text: 'Jazz', navigateUrl: '/jazz' }] }];
    const menu = await mountSlow({ items, submenuLayout: 'inline', currentUrl: '/jazz' });
    expect(isReachable(menu.item('Jazz'))).to.equal(true);
  });

  it('slides the drawer out with its rows, while the page is already usable', async () => {
    const menu = await mountSlow(DRAWER);
    const button = menu.view.querySelector('.menu-button');
    await click(button);
    const drawer = menu.part('drawer');
    await seek(drawer, 1);
    await open(menu, 'Music');
    await seek(drawer, 1);
    const { top } = box(menu.item('Help'));
    await press('Escape');
    await seek(drawer, 0.5);
    const { left, width } = box(drawer);
    expect(left).to.be.within(-width + 20, -20);
    expect([box(menu.item('Help')).top, drawer.inert]).to.eql([top, true]);
    expect([drawer.open, activeElement() === button]).to.eql([false, true]);

    await press('Enter');
    expect(box(drawer).left).to.be.closeTo(left, 3);
    await seek(drawer, 1);
    await menu.click('Help');
    expect(menu.element.selectedValue).to.equal('Help');
    await seek(drawer, 1);
    expect([drawer.checkVisibility(), menu.part('item')]).to.eql([false, null]);
  });

  for (const { dir, end } of DIRECTIONS) {
    it(`brings the drawer from the ${end} with drawerSide="end", ${dir}`, async () => {
      const menu = await mountSlow({ ...DRAWER, drawerSide: 'end', dir });
      await click(menu.view.querySelector('.menu-button'));
      const drawer = menu.part('drawer');
      const edge = end === 'left' ? 0 : innerWidth;
      expect(Math.abs(box(drawer)[end] - edge)).to.be.closeTo(box(drawer).width, 5);
      await seek(drawer, 1);
      expect(box(drawer)[end]).to.be.closeTo(edge, 1);
    });
  }

  itWith('mediaEmulation')('is off when the user prefers reduced motion', async () => {
    await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
    const menu = await mountSlow(DRAWER);
    await open(menu, 'Music');
    expect(isReachable(menu.item('Jazz'))).to.equal(true);
    await close(menu);
    expect(menu.part('popout')).to.equal(null);
    await press('Escape');
    expect(menu.part('drawer').checkVisibility()).to.equal(false);
  });
});

describe('a long sidebar', () => {
  const items = numberedItems(60).map((item, index) => ({ ...item, navigateUrl: `/${index + 1}` }));
  const sidebar = { items, submenuLayout: 'inline', currentUrl: '/50' };

  it('scrolls its own container to the current page, at first and when the page changes', async () => {
    addStyles('body { height: 3000px }');
    const markup = '<aside style="height: 300px; overflow: auto"><asp-menu></asp-menu></aside>';
    const menu = await mountMenu({ markup, ...sidebar });
    expect([isReachable(menu.item('Item 50')), scrollY]).to.eql([true, 0]);
    await menu.set({ currentUrl: '/5' });
    await until(() => isReachable(menu.item('Item 5')));

    menu.element.parentElement.scrollTop = 900;
    await menu.set({ items: [...items] });
    expect(menu.element.parentElement.scrollTop).to.be.closeTo(900, 1);
  });

  it('scrolls neither the window nor a box that holds the main content', async () => {
    await mountMenu(sidebar);
    const markup = `<div style="height: 300px; overflow: auto"><asp-menu></asp-menu><main></main></div>`;
    const menu = await mountMenu({ markup, ...sidebar });
    await frames(2);
    expect([scrollY, menu.element.parentElement.scrollTop]).to.eql([0, 0]);
  });
});
