import {
  addStyles,
  box,
  click,
  clickOutside,
  DIRECTIONS,
  expect,
  focusedName,
  frames,
  inBothModes,
  itWith,
  numberedItems,
  open,
  press,
  siteItems,
  tap,
  textOf,
} from '../../../support/browser.js';
import { ALL, mountIn } from './support.js';

inBothModes('a collapsed menu', (mount) => {
  async function mountCollapsed(options) {
    addStyles('asp-menu { width: 150px }');
    const menu = await mount({
      items: siteItems(),
      orientation: 'horizontal',
      overflow: 'collapse',
      ...options,
    });
    return { menu, button: menu.view.querySelector('.menu-button') };
  }

  it('folds on a click outside', async () => {
    const { menu, button } = await mountCollapsed();
    await click(button);
    expect(menu.texts()).to.include('Music');
    await clickOutside();
    expect(button.ariaExpanded).to.equal('false');
  });

  it('has an opaque button with no theme, as the page behind it may be any color', async () => {
    const { button } = await mountCollapsed({ theme: 'none' });
    expect(getComputedStyle(button).backgroundColor).to.match(/^rgb\(/);
  });
});

const buttonOf = (menu) => menu.element.querySelector('.menu-button');

inBothModes('overflow="collapse"', (mount) => {
  const mountCollapsing = (width, options) =>
    mountIn(mount, width, { overflow: 'collapse', ...options });

  it('is a bar while that fits, else a button, by its own room', async () => {
    const menu = await mountCollapsing(760);
    expect([menu.texts(), !!buttonOf(menu)]).to.eql([ALL, false]);
    await menu.resize(300);
    expect([menu.texts(), textOf(buttonOf(menu))]).to.eql([[], 'Menu']);
    expect(buttonOf(menu).ariaExpanded).to.equal('false');
    await expect(menu.element).to.be.accessible();
    await menu.resize(760);
    expect([menu.texts(), !!buttonOf(menu)]).to.eql([ALL, false]);
  });

  it('opens an accordion for the mouse, which a choice closes', async () => {
    const menu = await mountCollapsing(300);
    await click(buttonOf(menu));
    expect([menu.texts(), buttonOf(menu).ariaExpanded]).to.eql([ALL, 'true']);
    await menu.click('Garden');
    await menu.click('Seeds');
    expect(box(menu.item('Kitchen')).top).to.be.at.least(box(menu.item('Kale')).bottom);
    await expect(menu.element).to.be.accessible();
    await menu.click('Kale');
    expect([menu.element.selectedPath, menu.texts()]).to.eql(['Garden/Seeds/Kale', []]);
    expect(focusedName()).to.equal('Menu');
  });

  for (const { dir, forward, start } of DIRECTIONS) {
    it(`works by keyboard, and Escape leads back to the button (${dir})`, async () => {
      const menu = await mountCollapsing(300, { dir });
      await menu.tabIn();
      expect(box(buttonOf(menu))[start]).to.be.closeTo(box(menu.element)[start], 1);
      await press('Enter', 'Tab', 'ArrowDown', forward);
      expect([menu.openPath, menu.focused]).to.eql([['Garden'], 'Spades']);
      await press('Escape');
      expect([menu.openPath, menu.focused]).to.eql([[], 'Garden']);
      await press('Escape');
      expect([menu.texts(), focusedName()]).to.eql([[], 'Menu']);
    });
  }

  itWith('touch')('works by touch', async () => {
    const menu = await mountCollapsing(300);
    await tap(buttonOf(menu));
    await menu.tap('Furniture', 'Chairs');
    expect(menu.followed).to.eql(['/chairs']);
  });

  it("opens at the current page's branch", async () => {
    const menu = await mountCollapsing(300, { currentUrl: '/chairs' });
    expect(menu.log).to.eql([]);
    await click(buttonOf(menu));
    expect([menu.openPath, menu.selected]).to.eql([['Furniture'], ['Chairs']]);
  });

  it('keeps focus through a resize, either way', async () => {
    const menu = await mountCollapsing(760);
    await menu.focus('Garden');
    await press('ArrowDown');
    await menu.resize(300);
    expect(focusedName()).to.be.oneOf(['Menu', 'Spades']);
    await menu.resize(760);
    expect(menu.focused).to.be.oneOf([...ALL, 'Spades']);
  });

  it('stays open, with focus in place, while its room changes', async () => {
    const menu = await mountCollapsing(300);
    await click(buttonOf(menu));
    await menu.focus('Garden');
    await press('ArrowRight');
    await menu.resize(340);
    expect([menu.openPath, menu.focused]).to.eql([['Garden'], 'Spades']);
  });

  it('stays open when the scrollbar that it brings narrows it', async () => {
    const menu = await mountCollapsing(300);
    menu.stage.style.cssText = 'max-height: 150px; overflow: auto';
    await click(buttonOf(menu));
    await frames(3);
    expect([menu.texts(), focusedName()]).to.eql([ALL, 'Menu']);
  });

  it('leaves the page scrolled where it is when it fits itself again', async () => {
    const menu = await mountCollapsing(300, { items: numberedItems(40) });
    await click(buttonOf(menu));
    await frames(2);
    scrollTo(0, 500);
    await menu.resize(340);
    await menu.set({ label: 'Shop' });
    expect(scrollY).to.equal(500);
  });

  it('submits no form, and opens for openSubmenu', async () => {
    const menu = await mountCollapsing(300, { markup: '<form><asp-menu></asp-menu></form>' });
    expect(buttonOf(menu).type).to.equal('button');
    await open(menu, 'Garden/Seeds');
    expect(menu.texts('Seeds')).to.eql(['Kale']);
  });
});
