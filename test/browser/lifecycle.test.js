import {
  addMarkup,
  afterThisTest,
  click,
  expect,
  holdClock,
  inBothModes,
  isReachable,
  moveAway,
  numberedItems,
  pageOf,
  pointOf,
  press,
  settle,
  siteItems,
  textOf,
} from '../support/browser.js';

/** Returns a function that lists the listeners added to the window or document and still there. */
function watchPageListeners() {
  let listeners = [];
  const captures = (options) => Boolean(options?.capture ?? options === true);
  for (const target of [window, document]) {
    const { addEventListener, removeEventListener } = target;
    target.addEventListener = (type, listener, options) => {
      listeners.push({
        target,
        type,
        listener,
        capture: captures(options),
        signal: options?.signal,
      });
      addEventListener.call(target, type, listener, options);
    };
    target.removeEventListener = (type, listener, options) => {
      const gone = { target, type, listener, capture: captures(options) };
      listeners = listeners.filter((entry) =>
        Object.keys(gone).some((key) => entry[key] !== gone[key]),
      );
      removeEventListener.call(target, type, listener, options);
    };
    afterThisTest(() => {
      delete target.addEventListener;
      delete target.removeEventListener;
    });
  }
  return () => listeners.filter(({ signal }) => !signal?.aborted).map(({ type }) => type);
}

const openPopovers = () => document.querySelectorAll(':popover-open').length;

inBothModes('a menu that is open and about to close', (mount, mode) => {
  async function leftOpen() {
    const clock = holdClock();
    const menu = await mount({ items: siteItems() });
    const home = menu.element.parentElement;
    menu.element.remove();
    const pageListeners = watchPageListeners();
    home.append(menu.element);
    await settle();
    const whenClosed = pageListeners();
    await menu.hover('Music', 'Rock');
    await moveAway();
    expect([openPopovers(), clock.pending > 0]).to.eql([2, true]);
    expect(pageListeners()).not.to.eql(whenClosed);
    const leftovers = () => ({
      popouts: openPopovers(),
      timers: clock.pending,
      listeners: pageListeners(),
    });
    return { menu, leftovers, whenClosed };
  }

  async function expectOneEventAClick(menu) {
    await menu.hover('Music');
    await menu.click('Jazz');
    expect(menu.detailsOf('menu-item-click')).to.have.length(1);
  }

  it('leaves nothing behind when it is removed, and works when it returns', async () => {
    const { menu, leftovers } = await leftOpen();
    menu.element.remove();
    await settle();
    expect(leftovers()).to.eql({ popouts: 0, timers: 0, listeners: [] });
    menu.stage.append(menu.element);
    await settle();
    expect(menu.openPath).to.eql([]);
    await expectOneEventAClick(menu);
  });

  it('closes when it is moved, and works in its new place', async () => {
    const { menu, leftovers, whenClosed } = await leftOpen();
    for (const parent of [addMarkup(), addMarkup()]) parent.append(menu.element);
    await settle();
    const { listeners, ...rest } = leftovers();
    expect(rest).to.eql({ popouts: 0, timers: 0 });
    expect(listeners).to.have.members(whenClosed);
    expect(menu.item('Music').getAttribute('aria-expanded')).to.equal('false');
    await expectOneEventAClick(menu);
  });

  it("leaves nothing behind when its parent's HTML is replaced", async () => {
    const { menu, leftovers } = await leftOpen();
    menu.stage.innerHTML = '<p>Gone</p>';
    await settle();
    expect(leftovers()).to.eql({ popouts: 0, timers: 0, listeners: [] });
  });

  it("is one working menu after its parent's HTML is read and written back", async () => {
    const markup = `<asp-menu rendering-mode="${mode}">
      <asp-menu-item text="Music"><asp-menu-item text="Jazz"></asp-menu-item></asp-menu-item>
    </asp-menu>`;
    const menu = await mount({ markup });
    await menu.hover('Music');
    await moveAway();
    menu.stage.innerHTML += '<p>More</p>';
    const copy = pageOf(menu.stage.querySelector('asp-menu'));
    await settle();
    expect([copy.texts(), copy.openPath]).to.eql([['Music'], []]);
    await expectOneEventAClick(copy);
  });
});

inBothModes('a menu in a changing page', (mount) => {
  it('restores its view when a framework clears its children', async () => {
    const menu = await mount({ items: siteItems() });
    menu.element.replaceChildren();
    await settle();
    await menu.click('Help');
    expect(menu.selected).to.eql(['Help']);
  });

  it('keeps its look when it moves into a shadow root', async () => {
    const menu = await mount({ items: siteItems() });
    const look = () => getComputedStyle(menu.item('Home')).padding;
    const before = look();
    addMarkup().attachShadow({ mode: 'open' }).append(menu.element);
    await menu.element.updateComplete;
    expect(look()).to.equal(before).and.not.equal('0px');
  });
});

inBothModes('replacing the items while a pop-out is open', (mount) => {
  async function focusedOnPunk() {
    const menu = await mount({ items: siteItems() });
    await menu.focus('Music');
    await press('ArrowRight', 'ArrowDown', 'ArrowRight', 'End');
    expect(menu.focused).to.equal('Punk');
    return menu;
  }

  const reversed = (items) =>
    items?.map((item) => ({ ...item, children: reversed(item.children) })).reverse();

  it('keeps it open with focus in place, and raises no event', async () => {
    const menu = await focusedOnPunk();
    await menu.set({ items: siteItems() });
    expect([menu.focused, menu.openPath]).to.eql(['Punk', ['Music', 'Rock']]);
    expect(menu.log).to.eql(['menu-open Music', 'menu-open Rock']);
  });

  it('follows the items, not their positions', async () => {
    const menu = await focusedOnPunk();
    await menu.set({ items: reversed(siteItems()) });
    expect([menu.focused, menu.openPath]).to.eql(['Punk', ['Music', 'Rock']]);
    await press('ArrowDown');
    expect(menu.focused).to.equal('Metal');
  });

  it('closes what is gone, and keeps focus in the menu', async () => {
    const menu = await focusedOnPunk();
    await menu.set({ items: [{ text: 'Music', children: [{ text: 'Folk' }] }] });
    expect(menu.openPath).to.eql(['Music']);
    expect(menu.focused).to.be.oneOf(['Music', 'Folk']);
    expect(menu.log.at(-1)).to.equal('menu-close Rock');
  });

  const long = (added) => ({
    items: [{ text: 'Long', children: [...numberedItems(added, 'New'), ...numberedItems(40)] }],
  });

  it('highlights the row that is now under a resting mouse, which a click then chooses', async () => {
    const menu = await mount(long(0));
    await menu.hover('Long', 'Item 4');
    const resting = pointOf(menu.item('Item 4'));
    await menu.set(long(2));
    const lit = menu.items.filter((item) => item.matches('.highlighted')).map(textOf);
    await click(resting);
    expect([lit, menu.element.selectedValue]).to.eql([['Long', 'Item 2'], 'Item 2']);
  });

  it('keeps the focused row in sight when new rows push it down', async () => {
    const menu = await mount(long(0));
    await menu.focus('Long');
    await press('ArrowRight', 'End');
    await menu.set(long(5));
    expect([menu.focused, isReachable(menu.item('Item 40'))]).to.eql(['Item 40', true]);
  });

  it('leaves a pop-out scrolled where it is when the focused row has not moved', async () => {
    const menu = await mount(long(0));
    await menu.focus('Long');
    await press('ArrowRight');
    menu.popout('Long').scrollTop = 300;
    await menu.set(long(0));
    expect(menu.popout('Long').scrollTop).to.equal(300);
  });

  it('keeps a hovered pop-out open, and takes no focus', async () => {
    const clock = holdClock();
    const menu = await mount({ items: siteItems() });
    await menu.hover('Music', 'Rock', 'Punk');
    await menu.set({ items: siteItems() });
    await clock.tick(5000);
    expect([menu.focused, menu.openPath]).to.eql([null, ['Music', 'Rock']]);
  });
});
