import {
  activeElement,
  afterThisTest,
  box,
  click,
  clicksOf,
  DIRECTIONS,
  expect,
  hover,
  inBothModes,
  inModesAndPatterns,
  isOnScreen,
  isShown,
  itWith,
  listen,
  numberedItems,
  press,
  settle,
  tap,
  type,
  until,
} from '../../support/browser.js';
import { popupInBothModes } from '../popup/support.js';

const commands = () => [
  { text: 'Undo' },
  {
    text: 'Format',
    children: [
      {
        text: 'Text',
        children: [
          { text: 'Bold', type: 'checkbox', checked: true, shortcut: 'Control+B' },
          { text: 'Border', iconClass: 'frame' },
          { text: 'Box', disabled: true },
        ],
      },
      { text: 'Clear' },
    ],
  },
  { text: 'About', navigateUrl: '/about' },
];

const barItems = (children = commands(), fields = {}) => [
  { text: 'File', children: [{ text: 'New' }] },
  { text: 'Help', searchable: true, children, ...fields },
  { text: 'View', children: [{ text: 'Zoom' }] },
];

const fieldOf = (menu) => menu.element.querySelector('[role=combobox]');
const optionsOf = (menu) => [...menu.element.querySelectorAll('[role=option]')];
const nameOf = (option) => option?.querySelector('[data-part=result] > bdi').textContent;
const resultsOf = (menu) => optionsOf(menu).map(nameOf);
const resultOf = (menu, name) => optionsOf(menu).find((option) => nameOf(option) === name);
const markedOf = (menu) =>
  nameOf(document.getElementById(fieldOf(menu).getAttribute('aria-activedescendant')));
const statusOf = (menu) => menu.part('search-status').textContent;
const isInField = (menu) => activeElement() === fieldOf(menu);

inModesAndPatterns('a searchable pop-out', (mount, pattern) => {
  async function mountAndType(text, options) {
    const menu = await mount({ items: barItems(), ...options });
    await menu.click('Help');
    await type(text);
    return menu;
  }

  it('has focus in its field after a key, and shows its items as usual', async () => {
    const menu = await mount({ items: barItems() });
    await menu.focus('Help');
    await press('Enter');
    expect(isInField(menu)).to.equal(true);
    expect(menu.texts('Help')).to.eql(['Undo', 'Format', 'About']);
    await expect(menu.element).to.be.accessible();
    await press('ArrowDown');
    expect(menu.focused).to.equal('Undo');
    await press('ArrowUp');
    expect(isInField(menu)).to.equal(true);
  });

  it('leaves focus in the page on hover, until a click in the field', async () => {
    const menu = await mount({ items: barItems() });
    menu.before.focus();
    await menu.hover('Help', 'Undo');
    expect(activeElement()).to.equal(menu.before);
    await click(fieldOf(menu));
    expect(isInField(menu)).to.equal(true);
  });

  itWith('touch')('raises no keyboard on a tap, until one in the field', async () => {
    const menu = await mount({ items: barItems() });
    await menu.tap('Help');
    expect([menu.openPath, isInField(menu)]).to.eql([['Help'], false]);
    await tap(fieldOf(menu));
    await type('clear');
    await tap(resultOf(menu, 'Clear'));
    expect(clicksOf(menu)).to.eql(['Clear']);
  });

  it('lists the matches of every level with trail, icon, state, shortcut and marks', async () => {
    const menu = await mountAndType('bo');
    expect(resultsOf(menu)).to.eql(['Bold', 'Border', 'About', 'Box']);
    expect([markedOf(menu), statusOf(menu)]).to.eql(['Bold', 'Results: 4']);
    const [bold, border, , disabled] = optionsOf(menu);
    expect(bold.querySelector('[data-part=result-trail]').textContent).to.equal('Format › Text');
    expect(bold.querySelector('mark').textContent).to.equal('Bo');
    expect(bold.querySelector('[data-part=shortcut]').textContent).to.include('B');
    expect([bold.ariaChecked, disabled.ariaDisabled]).to.eql(['true', 'true']);
    expect(border.querySelector('.frame')).to.not.equal(null);
    expect(() => menu.item('Undo')).to.throw();
    await expect(menu.element).to.be.accessible();
  });

  it('says so when nothing matches, and Enter does nothing', async () => {
    const menu = await mountAndType('<b>', { noResultsText: 'Nichts' });
    await press('ArrowDown', 'Enter');
    expect([statusOf(menu), clicksOf(menu), menu.openPath]).to.eql(['Nichts', [], ['Help']]);
    expect(box(menu.part('search-status')).height).to.be.above(10);
    await expect(menu.element).to.be.accessible();
  });

  it('moves the mark while typing goes on, and Enter chooses', async () => {
    const menu = await mountAndType('b');
    await press('ArrowDown', 'ArrowDown', 'ArrowUp');
    expect(markedOf(menu)).to.equal('Border');
    await type('or');
    await press('Enter');
    const [{ valuePath }] = menu.detailsOf('menu-item-click');
    expect(valuePath).to.equal('Help/Format/Text/Border');
    expect([menu.choices, menu.openPath, menu.focused]).to.eql([['Border'], [], 'Help']);
  });

  it('follows a link, and hands one to the router', async () => {
    const menu = await mountAndType('about');
    await press('Enter');
    expect(menu.followed).to.eql(['/about']);
    const routes = [];
    await menu.set({ navigate: (url) => routes.push(url) });
    await press('Enter');
    await type('about');
    await click(resultOf(menu, 'About'));
    expect([routes, menu.followed]).to.eql([['/about'], ['/about']]);
  });

  it('changes a checkbox, and never runs a disabled item', async () => {
    const menu = await mountAndType('bo');
    await click(resultOf(menu, 'Box'));
    await press('Enter');
    expect([markedOf(menu), clicksOf(menu)]).to.eql(['Box', []]);
    await press('ArrowDown', 'Enter');
    expect(menu.element.isChecked('Help/Format/Text/Bold')).to.equal(false);
  });

  it('opens a parent in its own place', async () => {
    const menu = await mountAndType('text');
    await press('Enter');
    expect([menu.openPath, menu.focused]).to.eql([['Help', 'Format', 'Text'], 'Bold']);
    expect(fieldOf(menu).value).to.equal('');
  });

  it('clears on Escape, and then closes', async () => {
    const menu = await mountAndType('bo');
    await press('Escape');
    expect([fieldOf(menu).value, menu.texts('Help').length]).to.eql(['', 3]);
    await press('Escape');
    expect([menu.openPath, menu.focused]).to.eql([[], 'Help']);
  });

  it('goes on by Tab as its pattern does', async () => {
    const menu = await mountAndType('');
    await press('Tab');
    if (pattern === 'menubar') expect([activeElement(), menu.openPath]).to.eql([menu.after, []]);
    else expect(menu.focused).to.equal('Undo');
  });

  it('yields to the mouse only while its field is empty', async () => {
    const menu = await mountAndType('b', { disappearAfter: 0 });
    await menu.hover('File');
    expect(menu.openPath).to.eql(['Help']);
    await press('Backspace');
    await menu.hover('View');
    expect(menu.openPath).to.eql(['View']);
  });
});

inBothModes('a search', (mount) => {
  async function mountOpen(children, { fields, ...options } = {}) {
    const items = barItems(children, fields);
    const menu = await mount({ items, orientation: 'horizontal', ...options });
    await menu.focus('Help');
    await press('ArrowDown');
    return menu;
  }

  for (const { dir, forward, back } of DIRECTIONS) {
    it(`leaves Left and Right to the text, and to the bar once that is gone (${dir})`, async () => {
      const menu = await mountOpen(commands(), { dir });
      await type('b');
      await press(forward, back);
      expect(isInField(menu)).to.equal(true);
      await press('Escape', forward);
      expect(menu.focused).to.equal('View');
      await press(back, 'ArrowDown', back);
      expect(menu.focused).to.equal('File');
    });
  }

  it('takes the letters that are typed on a row, and closes that row’s pop-out', async () => {
    const menu = await mountOpen();
    await press('ArrowDown');
    await menu.hover('Format');
    await type('cle');
    expect([fieldOf(menu).value, menu.openPath]).to.eql(['cle', ['Help']]);
  });

  it('leaves an input method its keys', async () => {
    const menu = await mountOpen();
    await type('bo');
    for (const key of ['ArrowDown', 'Enter', 'Escape']) {
      const options = { key, isComposing: true, bubbles: true, cancelable: true };
      expect(fieldOf(menu).dispatchEvent(new KeyboardEvent('keydown', options))).to.equal(true);
    }
    await settle();
    expect([markedOf(menu), clicksOf(menu)]).to.eql(['Bold', []]);
  });

  it('keeps the keys that edit text from the items’ shortcuts', async () => {
    const menu = await mountOpen([{ text: 'Select all', shortcut: 'Control+A' }]);
    await type('x');
    await press('Control+a');
    expect(clicksOf(menu)).to.eql([]);
  });

  it('keeps the marked result when the items change', async () => {
    const menu = await mountOpen();
    await type('bo');
    await press('ArrowDown');
    await menu.set({ items: barItems([{ text: 'Boat' }, ...commands()]) });
    expect([resultsOf(menu)[0], markedOf(menu), isInField(menu)]).to.eql(['Boat', 'Border', true]);
  });

  it('finds lazy children once they are loaded', async () => {
    const loadChildren = async () => [{ text: 'Report' }];
    const menu = await mountOpen([{ text: 'Recent', lazy: true }], { loadChildren });
    await type('rep');
    expect(resultsOf(menu)).to.eql([]);
    await press('Escape');
    await menu.hover('Recent');
    await until(() => menu.items.length === 5);
    await type('rep');
    expect(resultsOf(menu)).to.eql(['Report']);
  });

  it('draws a long list as far as the keys or the scrollbar go', async () => {
    const menu = await mountOpen(numberedItems(400));
    await type('item');
    const { length } = optionsOf(menu);
    expect([statusOf(menu), length < 50]).to.eql(['Results: 400', true]);
    await expect(menu.element).to.be.accessible();
    await press(...Array(14).fill('ArrowDown'));
    const list = menu.part('search-results');
    expect(box(resultOf(menu, markedOf(menu))).bottom).to.be.closeTo(box(list).bottom, 2);
    list.scrollTop = list.scrollHeight;
    await until(() => optionsOf(menu).length > length);
  });

  it('draws enough results to scroll, however low their rows are', async () => {
    const menu = await mountOpen(numberedItems(100), { theme: 'none' });
    menu.element.style.lineHeight = '0.9';
    await type('item');
    const list = menu.part('search-results');
    expect(list.scrollHeight).to.be.above(list.clientHeight);
  });

  it('keeps its field in sight while the rows scroll', async () => {
    const menu = await mountOpen(numberedItems(60));
    await press('ArrowUp');
    expect([menu.focused, isOnScreen(fieldOf(menu))]).to.eql(['Item 60', true]);
  });

  it('keeps its field in place as the results change', async () => {
    const menu = await mount({ items: barItems(numberedItems(12)), orientation: 'horizontal' });
    Object.assign(menu.element.style, { position: 'fixed', bottom: '0', width: '100%' });
    await menu.click('Help');
    const before = box(fieldOf(menu));
    await type('12');
    const after = box(fieldOf(menu));
    expect([after.top, after.width]).to.eql([before.top, before.width]);
  });

  it('lines a trail up with its text, beside another result’s check mark', async () => {
    const children = [{ text: 'Ruler', type: 'checkbox' }, { text: 'Rulers' }];
    const menu = await mountOpen([{ text: 'Show', children }]);
    await type('rul');
    const lines = menu.element.querySelectorAll('[data-part=result] > *');
    expect(new Set([...lines].map((line) => box(line).left)).size).to.equal(1);
  });

  it('shows an item’s icon', async () => {
    const menu = await mountOpen([{ text: 'Star', icon: () => '★' }]);
    await type('s');
    expect(resultOf(menu, 'Star').querySelector('[data-part=icon]').textContent).to.equal('★');
  });

  it('presses the button that an item’s content holds', async () => {
    let presses = 0;
    const button = Object.assign(document.createElement('button'), { onclick: () => presses++ });
    button.append('Sign out');
    const children = [{ text: 'Account', children: [{ text: 'Sign out', content: () => button }] }];
    const menu = await mountOpen(children);
    await type('sign');
    await press('Enter');
    await until(() => presses && !menu.popouts.length);
    expect([presses, clicksOf(menu)]).to.eql([1, ['Sign out']]);
  });

  it('stands above the columns of a mega panel', async () => {
    const menu = await mountOpen(numberedItems(4), { fields: { columns: 2 } });
    const [left, right] = ['Item 1', 'Item 3'].map((text) => box(menu.item(text)));
    expect(left.top).to.equal(right.top);
    expect(box(fieldOf(menu)).right).to.be.closeTo(right.right, 1);
    await type('3');
    expect(resultsOf(menu)).to.eql(['Item 3']);
  });

  it('is no part of a form around the menu', async () => {
    const parent = document.body.appendChild(document.createElement('form'));
    afterThisTest(() => parent.remove());
    const heard = [];
    for (const name of ['submit', 'input', 'change']) {
      listen(parent, name, (event) => (heard.push(name), event.preventDefault()));
    }
    const menu = await mountOpen(commands(), { parent });
    await type('zz');
    await press('Enter');
    expect(fieldOf(menu).form).to.equal(null);
    await press('Tab');
    expect(heard).to.eql([]);
  });

  it('works in a branch of an accordion', async () => {
    const menu = await mount({ items: barItems(), submenuLayout: 'inline' });
    await menu.click('Help');
    await expect(menu.element).to.be.accessible();
    await press('ArrowUp');
    expect(menu.focused).to.equal('Help');
    await press('ArrowDown');
    await type('clear');
    await expect(menu.element).to.be.accessible();
    await press('Enter');
    expect(clicksOf(menu)).to.eql(['Clear']);
  });
});

inModesAndPatterns('a searchable menu', (mount) => {
  const sidebar = { items: commands(), searchable: true, orientation: 'vertical' };

  for (const submenuLayout of ['inline', 'popout']) {
    it(`gives the field of a sidebar the menu's width (${submenuLayout})`, async () => {
      const menu = await mount({ ...sidebar, submenuLayout, width: 300 });
      expect(box(menu.part('searchable')).width).to.equal(300);
      expect(box(fieldOf(menu)).width).to.equal(box(menu.bar).width);
    });

    it(`starts a sidebar with a field (${submenuLayout})`, async () => {
      const menu = await mount({ ...sidebar, submenuLayout });
      await menu.tabIn();
      await press('ArrowDown', 'ArrowUp');
      expect(isInField(menu)).to.equal(true);
      await expect(menu.element).to.be.accessible();
      await type('text bor');
      expect([resultsOf(menu), isShown(menu.bar)]).to.eql([['Border'], false]);
      await expect(menu.element).to.be.accessible();
      await press('Enter');
      expect([menu.choices, fieldOf(menu).value, isShown(menu.bar)]).to.eql([['Border'], '', true]);
      await type('b');
      await press('Escape');
      expect([resultsOf(menu), isInField(menu)]).to.eql([[], true]);
    });
  }

  it('has a field in its drawer, and none in its bar', async () => {
    const menu = await mount({ items: commands(), searchable: true, overflow: 'drawer' });
    expect(fieldOf(menu)).to.equal(null);
    menu.element.style.width = '120px';
    await click(await until(() => menu.view.querySelector('.menu-button')));
    await click(fieldOf(menu));
    await type('bo');
    await menu.set({ items: commands() });
    expect(isInField(menu)).to.equal(true);
    await expect(menu.element).to.be.accessible();
    await press('Escape');
    expect(menu.part('drawer').open).to.equal(true);
    await type('about');
    await press('Enter');
    expect([menu.followed, menu.part('drawer').open]).to.eql([['/about'], false]);
  });
});

popupInBothModes('a searchable pop-up', (mount) => {
  const BUTTONS = '<button id="open">Open</button><button id="next">Next</button>';
  const mountClosed = () => mount(BUTTONS, { for: 'open', items: commands(), searchable: true });

  it('runs a command for its button, and gives focus back', async () => {
    const popup = await mountClosed();
    await click(popup.$('#open'));
    await expect(popup.element).to.be.accessible();
    await type('bor');
    await expect(popup.element).to.be.accessible();
    await press('Enter');
    expect([popup.chosen, popup.element.open]).to.eql([['Border open'], false]);
    expect(activeElement()).to.equal(popup.$('#open'));
  });

  it('opens with an empty field each time, and closes by Escape and by Tab', async () => {
    const popup = await mountClosed();
    popup.$('#open').focus();
    await press('Enter', 'b', 'Escape', 'Escape');
    expect([popup.element.open, activeElement()]).to.eql([false, popup.$('#open')]);
    await press('ArrowDown', 'b', 'Tab');
    expect([popup.element.open, activeElement()]).to.eql([false, popup.$('#next')]);
    await click(popup.$('#open'));
    expect([fieldOf(popup).value, isInField(popup)]).to.eql(['', true]);
  });

  it('marks the result under a mouse that moves', async () => {
    const popup = await mountClosed();
    await click(popup.$('#open'));
    await type('bo');
    await hover(resultOf(popup, 'About'));
    expect([markedOf(popup), isInField(popup)]).to.eql(['About', true]);
  });

  itWith('touch')('raises no keyboard on a tap', async () => {
    const popup = await mountClosed();
    await tap(popup.$('#open'));
    expect([popup.element.open, isInField(popup)]).to.eql([true, false]);
  });
});
