import {
  activeElement,
  addMarkup,
  box,
  click,
  clickOutside,
  expect,
  expectOneError,
  holdClock,
  itWith,
  listen,
  moveAway,
  press,
  settle,
  tap,
  textOf,
  until,
} from '../../support/browser.js';
import { popupInBothModes } from './support.js';

const BUTTONS = `<div style="margin: 220px 250px"><button id="before">Before</button>
  <button id="one" class="more">Actions</button><button id="between">Between</button>
  <span id="two" class="more" role="button" tabindex="0">Other</span></div>`;

popupInBothModes('a menu button', (mount) => {
  const mountButtons = (options) => mount(BUTTONS, { for: '.more', ...options });
  const marksOf = (button) => [button.ariaHasPopup, button.ariaExpanded];

  it('is marked, and its pop-up is nothing until it opens', async () => {
    const menu = await mountButtons({ label: 'Row' });
    expect(marksOf(menu.$('#two'))).to.eql(['menu', 'false']);
    expect(marksOf(menu.$('#before'))).to.eql([null, null]);
    expect([menu.view.childElementCount, menu.view.role]).to.eql([0, 'none']);
    expect([menu.element.open, menu.element.invoker]).to.eql([false, null]);
  });

  for (const id of ['#one', '#two']) {
    for (const [key, first] of [
      ['Enter', 'Open'],
      ['Space', 'Open'],
      ['ArrowDown', 'Open'],
      ['ArrowUp', 'Delete'],
    ]) {
      it(`${id} opens on ${first} with ${key}, and has focus again after Escape`, async () => {
        const menu = await mountButtons();
        menu.$(id).focus();
        await press(key);
        expect([menu.focused, marksOf(menu.$(id)), menu.chosen]).to.eql([
          first,
          ['menu', 'true'],
          [],
        ]);
        await press('Escape');
        expect([`#${activeElement().id}`, menu.shown]).to.eql([id, []]);
        expect(marksOf(menu.$(id))).to.eql(['menu', 'false']);
      });
    }
  }

  it('lets Tab go on from the button, either way', async () => {
    const menu = await mountButtons();
    for (const [key, next] of [
      ['Tab', 'between'],
      ['Shift+Tab', 'before'],
    ]) {
      menu.$('#one').focus();
      await press('ArrowDown', 'ArrowDown', 'ArrowRight', key);
      expect([activeElement().id, menu.element.open]).to.eql([next, false]);
    }
  });

  it('closes on a second click and on one outside, and moves to another button', async () => {
    const clock = holdClock();
    const menu = await mountButtons();
    const invokers = [];
    for (const id of ['#one', '#one', '#one', '#two']) {
      await click(menu.$(id));
      invokers.push(menu.element.invoker?.id);
    }
    expect(invokers).to.eql(['one', undefined, 'one', 'two']);
    expect(['#one', '#two'].map((id) => menu.$(id).ariaExpanded)).to.eql(['false', 'true']);
    await menu.hover('Open');
    await moveAway();
    await clock.tick(5000);
    expect(menu.element.open).to.equal(true);
    await clickOutside();
    expect(menu.element.open).to.equal(false);
  });

  it('names the menu unless that has a label, and axe finds nothing', async () => {
    const menu = await mountButtons();
    await click(menu.$('#one'));
    await menu.hover('Move to');
    expect([menu.surface.role, menu.surface.getAttribute('aria-labelledby')]).to.eql([
      'menu',
      'one',
    ]);
    await expect(menu.stage).to.be.accessible();
    await menu.set({ label: 'Order' });
    await click(menu.$('#two'));
    expect([menu.surface.ariaLabel, menu.surface.hasAttribute('aria-labelledby')]).to.eql([
      'Order',
      false,
    ]);
  });

  it('runs a command from a submenu for its invoker, and selects nothing', async () => {
    const menu = await mountButtons();
    let focusedInHandler;
    listen(menu.element, 'menu-item-click', () => (focusedInHandler = activeElement().id));
    menu.$('#two').focus();
    await press('Enter', 'ArrowLeft', 'm', 'ArrowRight', 'ArrowDown', 'Enter');
    expect([menu.chosen, focusedInHandler, menu.element.selectedPath]).to.eql([
      ['Inbox two'],
      'two',
      '',
    ]);
    expect([activeElement().id, menu.element.open]).to.eql(['two', false]);
  });

  it('keeps open for Space on a checkbox, and loads lazy children', async () => {
    const items = [
      { text: 'Pin', type: 'checkbox' },
      { text: 'Tags', lazy: true },
    ];
    const menu = await mountButtons({ items, loadChildren: () => [{ text: 'Red' }] });
    menu.$('#one').focus();
    await press('Enter', 'Space', 'ArrowDown', 'ArrowRight');
    await until(() => menu.focused === 'Red');
    expect(menu.element.isChecked('Pin')).to.equal(true);
  });

  for (const [placement, dir, sides] of [
    [undefined, 'ltr', { left: 'left', top: 'bottom' }],
    [undefined, 'rtl', { right: 'right', top: 'bottom' }],
    ['top-end', 'ltr', { right: 'right', bottom: 'top' }],
    ['right-start', 'ltr', { left: 'right', top: 'top' }],
  ]) {
    it(`opens at ${placement ?? 'bottom-start'}, ${dir}`, async () => {
      const parent = Object.assign(addMarkup(), { dir });
      const menu = await mountButtons({ placement, parent });
      await click(menu.$('#one'));
      for (const [own, buttons] of Object.entries(sides)) {
        expect(box(menu.surface)[own], own).to.be.closeTo(box(menu.$('#one'))[buttons], 4.6);
      }
    });
  }

  it('may come later, by an id, and is unmarked when the pop-up leaves it', async () => {
    const menu = await mountButtons({ for: 'late' });
    menu.stage.insertAdjacentHTML('beforeend', '<form><button id="late">Late</button></form>');
    await click(menu.$('#late'));
    expect(marksOf(menu.$('#late'))).to.eql(['menu', 'true']);
    menu.element.hide();
    await menu.set({ for: 'one' });
    expect([marksOf(menu.$('#late')), menu.$('#one').ariaHasPopup]).to.eql([[null, null], 'menu']);
  });

  it('lets a listener give items for the invoker, or refuse', async () => {
    const menu = await mountButtons({ items: [] });
    listen(menu.element, 'menu-before-open', (event) => {
      if (event.detail.invoker.id === 'two') event.preventDefault();
      else menu.element.items = [{ text: `Edit ${event.detail.invoker.id}` }];
    });
    await click(menu.$('#one'));
    expect([menu.shown, menu.focused]).to.eql([['Edit one'], 'Edit one']);
    await click(menu.$('#two'));
    expect(menu.shown).to.eql([]);
  });

  it('has a shortcut act for the button with focus, and nowhere else', async () => {
    const menu = await mountButtons();
    for (const id of ['#before', '#two', '#one']) {
      menu.$(id).focus();
      await press('Delete');
    }
    await click(menu.$('#two'));
    await press('Delete');
    expect(menu.chosen).to.eql(['Delete two', 'Delete one', 'Delete two']);
  });

  it("lets a listener fit the items to a shortcut's invoker, or refuse", async () => {
    const menu = await mountButtons();
    listen(menu.element, 'menu-before-open', ({ detail }) => {
      const disabled = detail.invoker.id === 'two';
      menu.element.items = [{ text: 'Delete', shortcut: 'Delete', disabled }];
    });
    const deleteAt = (id) => (menu.$(id).focus(), press('Delete'));
    for (const id of ['#one', '#two', '#one']) await deleteAt(id);
    listen(menu.element, 'menu-before-open', (event) => event.preventDefault());
    await deleteAt('#one');
    expect([menu.chosen, menu.element.open]).to.eql([['Delete one', 'Delete one'], false]);
  });

  itWith('touch')('highlights only the row that a finger has opened', async () => {
    const menu = await mountButtons();
    await tap(menu.$('#one'));
    await menu.tap('Move to');
    expect([...menu.view.querySelectorAll('a.highlighted')].map(textOf)).to.eql(['Move to']);
  });

  it('works in a modal dialog, whose Escape comes second', async () => {
    const dialog = addMarkup('<dialog></dialog>').firstChild;
    dialog.showModal();
    const menu = await mount('<button id="one">Actions</button>', { for: 'one', parent: dialog });
    await click(menu.$('#one'));
    await press('Escape');
    await click(menu.$('#one'));
    await menu.click('Open');
    expect([menu.chosen, dialog.open]).to.eql([['Open one'], true]);
  });

  it('works in a shadow root', async () => {
    const host = addMarkup();
    host.dataset.shadowHost = '';
    const menu = await mountButtons({ parent: host.attachShadow({ mode: 'open' }) });
    await click(menu.$('#one'));
    await click(menu.$('#one'));
    expect(menu.element.open).to.equal(false);
    await press('ArrowDown', 'Enter');
    expect([menu.chosen, activeElement().id]).to.eql([['Open one'], 'one']);
  });

  for (const [when, change] of Object.entries({
    'is removed': (menu) => menu.$('#one').remove(),
    'scrolls out of sight': (menu) => (menu.$('#pane').scrollTop = 200),
  })) {
    it(`closes when the button ${when}`, async () => {
      const pane = `<div id="pane" style="height: 80px; overflow: auto">
        <button id="one">Actions</button><div style="height: 400px"></div></div>`;
      const menu = await mount(pane, { for: 'one' });
      await click(menu.$('#one'));
      await settle();
      change(menu);
      await until(() => !menu.element.open);
      await settle();
      expect(menu.$('#pane').scrollTop).to.equal(menu.$('#one') ? 200 : 0);
    });
  }

  it('shows at an element or a point, and reports anything else', async () => {
    const menu = await mountButtons({ for: '.more[' });
    expectOneError(menu, 'invalid-option', 'for', '".more["');
    menu.element.show();
    await settle();
    expectOneError(menu, 'invalid-option', 'show', '{ x, y }');
    menu.element.show({ x: 100, y: 120 });
    await settle();
    expect([Math.round(box(menu.surface).left), menu.element.invoker]).to.eql([100, null]);
    menu.element.show(menu.$('#between'));
    await settle();
    expect(box(menu.surface).left).to.be.closeTo(box(menu.$('#between')).left, 1);
  });

  for (const theme of ['none', 'original']) {
    it(`works with the theme "${theme}"`, async () => {
      const menu = await mountButtons({ theme, cssClass: 'ours' });
      await click(menu.$('#one'));
      expect(menu.surface.classList.contains('ours')).to.equal(true);
      await menu.hover('Move to');
      await expect(menu.stage).to.be.accessible();
      await menu.click('Archive');
      expect(menu.chosen).to.eql(['Archive one']);
    });
  }
});
