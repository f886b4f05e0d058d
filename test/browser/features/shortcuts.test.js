import {
  addMarkup,
  addStyles,
  afterThisTest,
  box,
  clicksOf,
  DIRECTIONS,
  expect,
  expectOneError,
  focusedName,
  inBothModes,
  listen,
  open,
  press,
  reportKey,
  settle,
  textBox,
} from '../../support/browser.js';
import { editorItems } from '../editor-items.js';

inBothModes('a key', (mount) => {
  it('that types a character in a field runs no item', async () => {
    const children = [
      { text: 'List', accessKey: 'l' },
      { text: 'Edit', accessKey: 'e' },
      { text: 'Seven', shortcut: 'Control+Alt+7' },
    ];
    const menu = await mount({ items: [{ text: 'Top', children }] });
    const field = addMarkup('<input>').firstChild;
    field.focus();
    await reportKey(field, { key: 'ł', code: 'KeyL', altKey: true });
    await reportKey(field, { key: '€', code: 'KeyE', altKey: true, ctrlKey: true });
    await reportKey(field, { key: '{', code: 'Digit7', altKey: true, ctrlKey: true });
    expect(clicksOf(menu)).to.eql([]);
    await reportKey(field, { key: 'l', code: 'KeyL', altKey: true });
    await reportKey(field, { key: 'у', code: 'KeyE', altKey: true });
    expect(clicksOf(menu)).to.eql(['List', 'Edit']);
  });

  it('runs the item for what it typed, before the one for its place', async () => {
    const items = [
      { text: 'Six', shortcut: 'Control+6' },
      { text: 'Smaller', shortcut: 'Control+-' },
    ];
    const menu = await mount({ items });
    await reportKey(document.body, { key: '-', code: 'Digit6', ctrlKey: true });
    expect(clicksOf(menu)).to.eql(['Smaller']);
  });
});

inBothModes('a shortcut', (mount) => {
  const mountSaver = (options) => mount({ items: [{ text: 'Save', shortcut: 'F2' }], ...options });

  async function runs(menu) {
    menu.events.length = 0;
    await press('F2');
    return clicksOf(menu).length > 0;
  }

  it('rests while the menu is hidden, inert or hidden from screen readers', async () => {
    const host = addMarkup();
    const menu = await mountSaver({ parent: host.attachShadow({ mode: 'open' }) });
    for (const [name, value] of [
      ['style', 'display: none'],
      ['style', 'visibility: hidden'],
      ['inert', ''],
      ['aria-hidden', 'true'],
    ]) {
      host.setAttribute(name, value);
      expect(await runs(menu), `${name} ${value}`).to.equal(false);
      host.removeAttribute(name);
    }
    expect(await runs(menu)).to.equal(true);
  });

  it('rests behind a modal dialog in a shadow root, even if nothing in that has focus', async () => {
    const menu = await mountSaver();
    const root = addMarkup().attachShadow({ mode: 'open' });
    root.innerHTML = '<dialog><button>OK</button></dialog>';
    root.firstChild.showModal();
    expect(await runs(menu)).to.equal(false);
    root.activeElement.blur();
    expect(await runs(menu)).to.equal(false);
  });

  it('acts for a menu that is slotted into a modal dialog', async () => {
    const host = addMarkup();
    host.attachShadow({ mode: 'open' }).innerHTML = '<dialog><slot></slot></dialog>';
    const menu = await mountSaver({ parent: host });
    host.shadowRoot.firstChild.showModal();
    expect(await runs(menu)).to.equal(true);
  });

  it('acts beside a dialog that is closed by being moved off the screen', async () => {
    const menu = await mountSaver();
    addStyles('.sheet { position: fixed; left: -300px; width: 200px }');
    const sheet = addMarkup(
      '<div class="sheet" role="dialog" aria-modal="true">Hi</div>',
    ).firstChild;
    expect(await runs(menu)).to.equal(true);
    sheet.style.left = 0;
    expect(await runs(menu)).to.equal(false);
  });

  it('leaves a letter to a field in a closed shadow root', async () => {
    const menu = await mount({ items: [{ text: 'Ruler', shortcut: 'R' }] });
    const field = document.createElement('input');
    addMarkup().attachShadow({ mode: 'closed' }).append(field);
    field.focus();
    await press('r');
    expect([field.value, clicksOf(menu)]).to.eql(['r', []]);
  });
});

const changesOf = (menu) => menu.detailsOf('menu-change').map((d) => [d.valuePath, d.checked]);
const shortcutOf = (menu, text) => menu.item(text).querySelector('[data-part=shortcut]');

function pretendPlatform(value) {
  Object.defineProperty(navigator, 'platform', { value, configurable: true });
  afterThisTest(() => delete navigator.platform);
}

inBothModes('an application menu', (mount) => {
  const mountEditor = (options) =>
    mount({ items: editorItems(), orientation: 'horizontal', label: 'Editor', ...options });

  describe('a shortcut', () => {
    for (const { dir, end, sign } of DIRECTIONS) {
      it(`shows at the ${end} of its item, and sets aria-keyshortcuts`, async () => {
        pretendPlatform('Win32');
        const menu = await mountEditor({ dir });
        await open(menu, 'File');
        const [save, saveAll] = ['Save', 'Save all'].map((text) => shortcutOf(menu, text));
        expect([save.textContent, saveAll.textContent]).to.eql(['Ctrl+S', 'Ctrl+Shift+S']);
        expect(box(save)[end]).to.be.closeTo(box(saveAll)[end], 1);
        expect((box(save)[end] - textBox(menu.item('Save'))[end]) * sign).to.be.above(40);
        expect(menu.item('Save all').ariaKeyShortcuts).to.equal('Control+Shift+S');
      });
    }

    it('is written and pressed the Apple way on a Mac', async () => {
      pretendPlatform('MacIntel');
      const menu = await mountEditor({ items: [{ text: 'Redo', shortcut: 'Mod+Shift+Z' }] });
      expect(shortcutOf(menu, 'Redo').textContent).to.equal('⇧⌘Z');
      expect(menu.item('Redo').ariaKeyShortcuts).to.equal('Shift+Meta+Z');
    });

    it("activates its item while that is closed, in place of the browser's action", async () => {
      const menu = await mountEditor();
      const prevented = [];
      listen(
        window,
        'keydown',
        (event) => /^s$/i.test(event.key) && prevented.push(event.defaultPrevented),
      );
      menu.after.focus();
      await press('Control+s', 'Control+Shift+S', 'r', 'F2');
      expect(clicksOf(menu)).to.eql(['Save', 'Save all', 'Ruler', 'Manual']);
      expect(changesOf(menu).at(-1)).to.eql(['View/Ruler', true]);
      expect([prevented, menu.followed]).to.eql([[true, true], ['/manual']]);
      expect([menu.openPath, focusedName()]).to.eql([[], 'After']);
    });

    it('with no modifier leaves a focused control the keys that work it', async () => {
      const keys = ['Space', 'Enter', 'ArrowRight'];
      const menu = await mountEditor({ items: keys.map((key) => ({ text: key, shortcut: key })) });
      const [button, slider] = addMarkup('<button>Go</button><input type="range">').children;
      let presses = 0;
      listen(button, 'click', () => presses++);
      slider.focus();
      await press('ArrowRight');
      button.focus();
      await press(...keys);
      expect([slider.value, presses, clicksOf(menu)]).to.eql(['51', 2, ['ArrowRight']]);
      button.blur();
      await press('Space', 'Enter');
      expect(clicksOf(menu)).to.eql(['ArrowRight', 'Space', 'Enter']);
    });

    it('with no modifier never fires in a text field, where one with a modifier does', async () => {
      const menu = await mountEditor();
      const fields = addMarkup('<input><textarea></textarea><p contenteditable></p><div></div>');
      const inShadow = document.createElement('input');
      fields.lastChild.attachShadow({ mode: 'open' }).append(inShadow);
      for (const field of [...[...fields.children].slice(0, 3), inShadow]) {
        field.focus();
        await press('r');
        expect(field.value ?? field.textContent).to.equal('r');
      }
      await press('Control+s');
      expect(clicksOf(menu)).to.eql(['Save']);
    });

    it('with no modifier fires on a checkbox of the page, which takes no text', async () => {
      const menu = await mountEditor();
      addMarkup('<input type="checkbox">').firstChild.focus();
      await press('r');
      expect(clicksOf(menu)).to.eql(['Ruler']);
    });

    it('does nothing once its item or its menu is disabled, hidden or gone', async () => {
      const items = [
        { text: 'A', shortcut: 'A', disabled: true },
        { text: 'B', shortcut: 'B', hidden: true },
        { text: 'Off', disabled: true, children: [{ text: 'C', shortcut: 'C' }] },
        { text: 'D', shortcut: 'D' },
      ];
      const menu = await mountEditor({ items });
      menu.after.focus();
      await press('a', 'b', 'c', 'd');
      for (const state of [{ disabled: true }, { disabled: false, hidden: true }]) {
        await menu.set(state);
        await press('d');
      }
      await menu.set({ hidden: false });
      menu.element.remove();
      await press('d');
      expect(clicksOf(menu)).to.eql(['D']);
    });

    it('does nothing behind a modal dialog', async () => {
      const menu = await mountEditor();
      addMarkup('<dialog><button>OK</button></dialog>').firstChild.showModal();
      await press('r');
      expect(clicksOf(menu)).to.eql([]);
    });

    it('works while the menu is collapsed', async () => {
      const markup = '<asp-menu style="width: 120px"></asp-menu>';
      const menu = await mountEditor({ markup, overflow: 'collapse' });
      menu.after.focus();
      await press('r');
      expect([menu.texts(), clicksOf(menu)]).to.eql([[], ['Ruler']]);
    });

    it('that is none is reported, and its item stays', async () => {
      const menu = await mountEditor({ items: [{ text: 'Save', shortcut: 'Hyper+S' }] });
      expectOneError(menu, 'invalid-item', 'Hyper+S');
      expect(menu.item('Save').textContent.trim()).to.equal('Save');
    });

    it('with a misspelled key is reported', async () => {
      const menu = await mountEditor({ items: [{ text: 'Save', shortcut: 'CtrlS' }] });
      expectOneError(menu, 'invalid-item', 'CtrlS');
    });
  });

  describe('an access key', () => {
    it('is on its item, and works while that is closed', async () => {
      const menu = await mountEditor();
      expect(menu.item('Manual').accessKey).to.equal('m');
      menu.after.focus();
      await press('Alt+q');
      await settle();
      expect(clicksOf(menu)).to.eql(['Quit']);
    });

    it('opens a parent', async () => {
      const children = [{ text: 'Recent', accessKey: 'j', children: [{ text: 'Notes' }] }];
      const menu = await mountEditor({ items: [{ text: 'File', children }] });
      menu.after.focus();
      await press('Alt+j');
      expect([menu.openPath, menu.focused]).to.eql([['File', 'Recent'], 'Notes']);
    });
  });
});
