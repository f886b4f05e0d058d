import {
  box,
  click,
  expect,
  expectOneError,
  inBothModes,
  itWith,
  listen,
  open,
  press,
  settle,
  textBox,
  textOf,
} from '../support/browser.js';
import { editorItems } from './editor-items.js';

const checkedIn = (menu) => menu.items.filter((item) => item.ariaChecked === 'true').map(textOf);
const changesOf = (menu) => menu.detailsOf('menu-change').map((d) => [d.valuePath, d.checked]);
const clicksOf = (menu) => menu.detailsOf('menu-item-click').map(({ item }) => item.text);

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
});

inBothModes('checked states', (mount) => {
  const markup = `<asp-menu>
    <asp-menu-item type="checkbox" text="Grid"></asp-menu-item>
    <asp-menu-item type="radio" text="Small"></asp-menu-item>
    <asp-menu-item type="radio" text="Medium"></asp-menu-item>
    <asp-menu-item type="radio" text="Large" checked></asp-menu-item>
  </asp-menu>`;

  it('can be read and set, with no event', async () => {
    const menu = await mount({ markup });
    const { element } = menu;
    await menu.click('Grid');
    element.setChecked('Small', true);
    expect(['Grid', 'Small', 'Large', 'None'].map((path) => element.isChecked(path))).to.eql([
      true,
      true,
      false,
      false,
    ]);
    await settle();
    expect([checkedIn(menu), menu.detailsOf('menu-change').length]).to.eql([['Grid', 'Small'], 1]);
    element.setChecked('None', true);
    await settle();
    expectOneError(menu, 'invalid-path', 'setChecked', '"None"');
  });

  it('have one radio of a set checked, whichever the page or the user checked last', async () => {
    const menu = await mount({ markup });
    const [, small, , large] = menu.element.querySelectorAll('asp-menu-item');
    const states = [];
    for (const change of [
      () => (small.checked = true),
      () => (small.toolTip = 'Unrelated'),
      () => menu.click('Medium'),
      () => (large.checked = true),
    ]) {
      await change();
      await settle();
      states.push(...checkedIn(menu));
    }
    expect(states).to.eql(['Small', 'Small', 'Medium', 'Large']);
  });
});
