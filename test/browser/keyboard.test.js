import {
  activeElement,
  addMarkup,
  clicksOf,
  DIRECTIONS,
  expect,
  expectSteps,
  frames,
  inBothModes,
  inEveryView,
  listen,
  press,
  reportKey,
  siteItems,
  until,
} from '../support/browser.js';

for (const { dir, forward, back } of DIRECTIONS) {
  inEveryView(`arrow keys in a horizontal menu, ${dir}`, (mount) => {
    async function walk(start, steps) {
      const menu = await mount({ items: siteItems(), orientation: 'horizontal', dir });
      await menu.focus(start);
      await expectSteps(menu, steps);
    }

    it('move along the bar, stop on disabled items and wrap', () =>
      walk('Movies', [
        [forward, 'Archive'],
        [forward, 'Help'],
        [forward, 'Home'],
        [back, 'Help'],
        [back, 'Archive'],
      ]));

    it('open at the first child with Down, and wrap inside the pop-out', () =>
      walk('Movies', [
        ['ArrowDown', 'Action', 'Movies'],
        ['ArrowDown', 'Drama', 'Movies'],
        ['ArrowDown', 'Musical', 'Movies'],
        ['ArrowDown', 'Action', 'Movies'],
        ['ArrowUp', 'Musical', 'Movies'],
      ]));

    it('open at the last child with Up', () => walk('Music', [['ArrowUp', 'Jazz', 'Music']]));

    it('open nothing on a leaf or a disabled parent', () =>
      walk('Help', [
        ['ArrowDown', 'Help'],
        ['ArrowUp', 'Help'],
        [back, 'Archive'],
        ['ArrowDown', 'Archive'],
      ]));

    it('go deeper and come back one level at a time', () =>
      walk('Music', [
        ['ArrowDown', 'Classical', 'Music'],
        ['ArrowDown', 'Rock', 'Music'],
        [forward, 'Classic rock', 'Music', 'Rock'],
        ['ArrowDown', 'Metal', 'Music', 'Rock'],
        [forward, 'Doom', 'Music', 'Rock', 'Metal'],
        [back, 'Metal', 'Music', 'Rock'],
        [back, 'Rock', 'Music'],
      ]));

    it('go from a deep leaf to the next bar item, and show its pop-out', () =>
      walk('Music', [
        ['ArrowDown', 'Classical', 'Music'],
        ['ArrowDown', 'Rock', 'Music'],
        [forward, 'Classic rock', 'Music', 'Rock'],
        [forward, 'Movies', 'Movies'],
        ['ArrowDown', 'Action', 'Movies'],
      ]));

    it('keep showing pop-outs along the bar once one was open, until Escape', () =>
      walk('Movies', [
        ['ArrowDown', 'Action', 'Movies'],
        [back, 'Music', 'Music'],
        [back, 'Home'],
        [forward, 'Music', 'Music'],
        ['Escape', 'Music'],
        [forward, 'Movies'],
      ]));
  });

  inEveryView(`arrow keys in a vertical menu, ${dir}`, (mount) => {
    async function walk(start, steps, options) {
      const menu = await mount({ items: siteItems(), dir, ...options });
      await menu.focus(start);
      await expectSteps(menu, steps);
    }

    it('move up and down, wrap, and open nothing', () =>
      walk('Home', [
        ['ArrowUp', 'Help'],
        ['ArrowDown', 'Home'],
        ['ArrowDown', 'Music'],
        [back, 'Music'],
      ]));

    it('go deeper along the text direction, and back against it', () =>
      walk('Music', [
        [forward, 'Classical', 'Music'],
        ['ArrowDown', 'Rock', 'Music'],
        [forward, 'Classic rock', 'Music', 'Rock'],
        [back, 'Rock', 'Music'],
        [back, 'Music'],
      ]));

    it('run through every static level as one list', () =>
      walk(
        'Music',
        [
          ['ArrowDown', 'Classical'],
          ['ArrowDown', 'Rock'],
          [forward, 'Classic rock', 'Rock'],
          [back, 'Rock'],
          ['ArrowDown', 'Jazz'],
          ['ArrowDown', 'Movies'],
        ],
        { staticDisplayLevels: 2 },
      ));
  });
}

inEveryView('keys', (mount) => {
  async function focusedOn(text, options) {
    const menu = await mount({ items: siteItems(), orientation: 'horizontal', ...options });
    await menu.focus(text);
    return menu;
  }

  async function atLevelThree(options) {
    const menu = await focusedOn('Music', options);
    await press('ArrowDown', 'ArrowDown', 'ArrowRight');
    expect(menu.openPath).to.eql(['Music', 'Rock']);
    return menu;
  }

  for (const [first, last] of [
    ['Home', 'End'],
    ['PageUp', 'PageDown'],
  ]) {
    it(`${first} and ${last} reach the ends of the bar and of a pop-out`, async () => {
      const menu = await focusedOn('Music');
      await expectSteps(menu, [
        [last, 'Help'],
        [first, 'Home'],
        ['ArrowRight', 'Music'],
        ['ArrowDown', 'Classical', 'Music'],
        [last, 'Jazz', 'Music'],
        [first, 'Classical', 'Music'],
      ]);
    });
  }

  for (const key of ['Enter', 'Space']) {
    it(`${key} opens a parent at its first child, and selects a command`, async () => {
      const menu = await focusedOn('Music');
      await expectSteps(menu, [
        [key, 'Classical', 'Music'],
        ['ArrowDown', 'Rock', 'Music'],
        [key, 'Classic rock', 'Music', 'Rock'],
        [key, 'Music'],
      ]);
      await until(() => menu.choices.length);
      expect(menu.choices).to.eql(['Classic rock']);
    });

    it(`${key} follows a link once`, async () => {
      const menu = await focusedOn('Home');
      await press(key);
      expect(menu.followed).to.eql(['/home']);
      expect(menu.log).to.eql(['menu-item-click Home']);
    });

    it(`${key} does nothing on a disabled item`, async () => {
      const menu = await focusedOn('Archive');
      await expectSteps(menu, [[key, 'Archive']]);
      expect(menu.log).to.eql([]);
    });
  }

  it('Enter follows a linked parent, and Space opens it', async () => {
    const menu = await focusedOn('Movies');
    await expectSteps(menu, [
      ['Space', 'Action', 'Movies'],
      ['Escape', 'Movies'],
    ]);
    expect(menu.followed).to.eql([]);
    await press('Enter');
    expect(menu.followed).to.eql(['/movies']);
  });

  it('each Escape closes one level and focuses its parent', async () => {
    await expectSteps(await atLevelThree(), [
      ['Escape', 'Rock', 'Music'],
      ['Escape', 'Music'],
      ['Escape', 'Music'],
    ]);
  });

  it('Escape closes a pop-out that hover opened, and leaves focus where it is', async () => {
    const menu = await mount({ items: siteItems() });
    menu.before.focus();
    await menu.hover('Music');
    expect(menu.openPath).to.eql(['Music']);
    await press('Escape');
    await frames(3);
    expect(menu.openPath).to.eql([]);
    expect(activeElement().textContent).to.equal('Before');
  });

  it('Escape closes a pop-out first, and only then the dialog around the menu', async () => {
    const dialog = addMarkup('<dialog></dialog>').firstChild;
    dialog.showModal();
    const menu = await mount({ items: siteItems(), parent: dialog });
    await menu.focus('Music');
    await press('ArrowRight', 'Escape');
    expect([menu.openPath, dialog.open]).to.eql([[], true]);
    await press('Escape');
    expect(dialog.open).to.equal(false);
  });

  it('Tab from level 3 closes everything and lands on the next control', async () => {
    const menu = await atLevelThree();
    await press('Tab');
    expect(menu.openPath).to.eql([]);
    expect(activeElement().textContent).to.equal('After');
  });

  it('Shift+Tab from level 3 closes everything and leaves backward', async () => {
    const menu = await atLevelThree({ skipLinkText: '' });
    await press('Shift+Tab');
    expect(menu.openPath).to.eql([]);
    expect(activeElement().textContent).to.equal('Before');
  });

  it('the menu is one tab stop, which remembers its item', async () => {
    const menu = await mount({ items: siteItems(), orientation: 'horizontal' });
    await menu.tabIn();
    expect([menu.focused, menu.tabStops]).to.eql(['Home', ['Home']]);
    await press('ArrowRight', 'ArrowDown');
    expect(menu.tabStops).to.have.length(1);
    await press('Tab');
    expect(menu.tabStops).to.eql(['Music']);
    await press('Shift+Tab');
    expect(menu.focused).to.equal('Music');
  });

  it('pop-outs close when a script moves focus away', async () => {
    const menu = await atLevelThree();
    menu.after.focus();
    await frames(2);
    expect(menu.openPath).to.eql([]);
  });

  it('no key that the menu handles scrolls the page', async () => {
    const room = '<div style="width: 3000px; height: 3000px"></div>';
    const menu = await mount({
      items: siteItems(),
      orientation: 'horizontal',
      markup: `<div style="margin: 200px"><asp-menu></asp-menu></div>${room}`,
    });
    await menu.focus('Help');
    scrollTo(100, 100);
    const leftToBrowser = [];
    listen(window, 'keydown', (event) => event.defaultPrevented || leftToBrowser.push(event.key));
    await press('ArrowDown', 'ArrowUp', 'Space', 'ArrowLeft', 'Space', 'PageUp', 'End', 'Home');
    await press('ArrowRight', 'Space', 'PageDown', 'ArrowUp', 'ArrowRight', 'End', 'ArrowDown');
    expect(leftToBrowser).to.eql([]);
    expect([scrollX, scrollY]).to.eql([100, 100]);
  });

  it("arrows with Alt or Control stay the browser's", async () => {
    const menu = await focusedOn('Music');
    const handled = [];
    listen(window, 'keydown', (event) => {
      if (event.defaultPrevented) handled.push(event.key);
      event.preventDefault();
    });
    await press('Alt+ArrowRight', 'Control+End');
    expect([menu.focused, handled]).to.eql(['Music', []]);
  });
});

const named = (...texts) => texts.map((text) => ({ text }));

inBothModes('a key', (mount) => {
  it('that is still held from opening a parent does not run its first child', async () => {
    const menu = await mount({ items: [{ text: 'File', children: named('Delete all') }] });
    await menu.focus('File');
    await press('Enter');
    const isTaken = await reportKey(menu.item('Delete all'), { key: 'Enter', repeat: true });
    expect([isTaken, clicksOf(menu), menu.focused]).to.eql([true, [], 'Delete all']);
  });
});
