import {
  addMarkup,
  afterThisTest,
  box,
  click,
  DIRECTIONS,
  expect,
  focusedName,
  inBothModes,
  itWith,
  listen,
  press,
  settle,
  textBox,
  textOf,
} from '../../support/browser.js';
import { expectOneError, open } from './support.js';

const editorItems = () => [
  {
    text: 'File',
    children: [
      { text: 'Save', shortcut: 'Control+S' },
      { text: 'Save all', shortcut: 'ctrl+shift+s' },
      { text: 'Revert', shortcut: 'Control+E', disabled: true },
      { type: 'separator' },
      { text: 'Quit', accessKey: 'q' },
    ],
  },
  {
    text: 'View',
    children: [
      { text: 'Ruler', type: 'checkbox', shortcut: 'R' },
      { text: 'Grid', type: 'checkbox', checked: true },
      { text: 'Size', type: 'heading' },
      { text: 'Small', type: 'radio' },
      { text: 'Large', type: 'radio', checked: true },
      { type: 'separator' },
      { text: 'Light', type: 'radio', checked: true },
      { text: 'Dark', type: 'radio' },
    ],
  },
  { text: 'Manual', navigateUrl: '/manual', shortcut: 'F2', accessKey: 'm' },
];

const checkedIn = (menu) => menu.items.filter((item) => item.ariaChecked === 'true').map(textOf);
const changesOf = (menu) => menu.detailsOf('menu-change').map((d) => [d.valuePath, d.checked]);
const clicksOf = (menu) => menu.detailsOf('menu-item-click').map(({ item }) => item.text);
const shortcutOf = (menu, text) => menu.item(text).querySelector('[data-part=shortcut]');

function pretendPlatform(value) {
  Object.defineProperty(navigator, 'platform', { value, configurable: true });
  afterThisTest(() => delete navigator.platform);
}

inBothModes('an application menu', (mount) => {
  const mountEditor = (options) =>
    mount({ items: editorItems(), orientation: 'horizontal', label: 'Editor', ...options });

  describe('separators and headings', () => {
    it('have their roles, a heading names its group, and axe finds nothing', async () => {
      const menu = await mountEditor();
      await open(menu, 'View');
      const groups = [...menu.view.querySelectorAll('[role=group]')];
      expect(groups.map((group) => group.ariaLabel)).to.eql(['Size']);
      expect(menu.items.filter((item) => groups[0].contains(item)).map(textOf)).to.eql([
        'Small',
        'Large',
      ]);
      expect(menu.part('separator').role).to.equal('separator');
      expect(box(menu.part('separator')).width).to.be.above(100);
      expect(['Ruler', 'Small'].map((text) => menu.item(text).role)).to.eql([
        'menuitemcheckbox',
        'menuitemradio',
      ]);
      await expect(menu.element).to.be.accessible();
    });

    it('are passed over by arrows and typing, and ignore clicks', async () => {
      const menu = await mountEditor();
      await open(menu, 'View');
      await menu.focus('Grid');
      const visited = [];
      for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 's']) {
        await press(key);
        visited.push(menu.focused);
      }
      expect(visited).to.eql(['Small', 'Large', 'Light', 'Small']);
      await click(menu.part('heading'));
      await click(menu.part('separator'));
      expect([menu.openPath, clicksOf(menu)]).to.eql([['View'], []]);
    });

    it('stand upright in a horizontal bar', async () => {
      const items = [
        { type: 'heading', text: 'Edit' },
        { text: 'Cut' },
        { type: 'separator' },
        { text: 'Find' },
      ];
      const menu = await mountEditor({ items });
      const { width, height } = box(menu.part('separator'));
      expect([menu.part('separator').ariaOrientation, height > 10 * width]).to.eql([
        'vertical',
        true,
      ]);
      expect(menu.tabStops).to.eql(['Cut']);
      await expect(menu.element).to.be.accessible();
    });
  });

  describe('checkbox and radio items', () => {
    it('change with Space and stay open, and with Enter and close', async () => {
      const menu = await mountEditor();
      await menu.focus('View');
      await press('ArrowDown', 'Space', 'ArrowDown', 'Space');
      expect(checkedIn(menu)).to.eql(['Ruler', 'Large', 'Light']);
      await press('ArrowDown', 'Enter');
      expect([menu.openPath, menu.focused]).to.eql([[], 'View']);
      expect(changesOf(menu)).to.eql([
        ['View/Ruler', true],
        ['View/Grid', false],
        ['View/Small', true],
      ]);
    });

    it('clear their own radio set alone, select nothing, and leave the items unchanged', async () => {
      const items = editorItems();
      const menu = await mountEditor({ items });
      for (const text of ['Dark', 'Dark']) {
        await open(menu, 'View');
        await menu.click(text);
      }
      await open(menu, 'View');
      expect(checkedIn(menu)).to.eql(['Grid', 'Large', 'Dark']);
      expect([changesOf(menu), menu.element.selectedItem]).to.eql([[['View/Dark', true]], null]);
      expect(items).to.eql(editorItems());
    });

    it('form a set by group, across separators', async () => {
      const radio = (text, group, checked) => ({ type: 'radio', text, group, checked });
      const items = [
        radio('A', 'x', true),
        radio('B', 'y', true),
        { type: 'separator' },
        radio('C', 'x'),
      ];
      const menu = await mountEditor({ items });
      await menu.click('C');
      expect(checkedIn(menu)).to.eql(['B', 'C']);
    });

    itWith('touch')('change by touch', async () => {
      const menu = await mountEditor();
      await menu.tap('View', 'Ruler');
      expect(changesOf(menu)).to.eql([['View/Ruler', true]]);
    });

    it('stay as they were when the click is canceled', async () => {
      const menu = await mountEditor({ items: [{ text: 'Bold', type: 'checkbox' }] });
      listen(menu.element, 'menu-item-click', (event) => event.preventDefault());
      await menu.click('Bold');
      expect([checkedIn(menu), changesOf(menu)]).to.eql([[], []]);
    });

    it('keep their state through new items, unless those say otherwise', async () => {
      const bold = (fields) => [{ text: 'Bold', type: 'checkbox', ...fields }];
      const menu = await mountEditor({ items: bold() });
      await menu.click('Bold');
      await menu.set({ items: [{ text: 'Cut' }, ...bold()] });
      expect(checkedIn(menu)).to.eql(['Bold']);
      await menu.set({ items: bold({ checked: false }) });
      expect(checkedIn(menu)).to.eql([]);
    });

    it('show a mark only while checked, and keep their texts in line', async () => {
      const menu = await mountEditor();
      await open(menu, 'View');
      const markOf = (text) => getComputedStyle(menu.item(text), '::before').visibility;
      expect(['Grid', 'Ruler', 'Large', 'Small'].map(markOf)).to.eql([
        'visible',
        'hidden',
        'visible',
        'hidden',
      ]);
      const starts = menu.texts('View').map((text) => Math.round(textBox(menu.item(text)).left));
      expect(new Set(starts).size).to.equal(1);
    });
  });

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
