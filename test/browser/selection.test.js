import {
  expect,
  expectOneError,
  inBothModes,
  mountMenu,
  open,
  settle,
  siteItems,
  textOf,
  until,
} from '../support/browser.js';

const selectionOf = ({ element }) => [
  element.selectedPath,
  element.selectedValue,
  element.selectedItem,
];
const ancestorsOf = (menu) =>
  menu.items.filter((item) => item.matches('.child-selected')).map(textOf);

inBothModes('the selection', (mount) => {
  it('is empty at first, and is read as a path, a value and an item', async () => {
    const items = [{ text: 'Music', value: 'm', children: [{ text: 'Jazz', value: 'j' }] }];
    const menu = await mount({ items });
    expect(selectionOf(menu)).to.eql(['', '', null]);
    await menu.hover('Music');
    await menu.click('Jazz');
    expect(selectionOf(menu)).to.have.ordered.members(['m/j', 'j', items[0].children[0]]);
    await menu.set({ pathSeparator: '|' });
    expect(menu.element.selectedPath).to.equal('m|j');
  });

  it('is set and cleared by script with no event, and marks its ancestors', async () => {
    const menu = await mount({ items: siteItems(), selectedPath: ['Music', 'Rock', 'Punk'] });
    await open(menu, 'Music/Rock');
    expect([menu.selected, ancestorsOf(menu)]).to.eql([['Punk'], ['Music', 'Rock']]);
    await menu.set({ selectedPath: '' });
    expect([menu.selected, ancestorsOf(menu), menu.detailsOf('menu-change')]).to.eql([[], [], []]);
  });

  it('follows its values when items are reordered or reloaded, and goes with its item', async () => {
    const menu = await mount({ items: siteItems(), selectedPath: 'Music/Jazz' });
    const items = siteItems().reverse();
    const music = items.find(({ text }) => text === 'Music');
    music.children.reverse();
    await menu.set({ items });
    expect(menu.element.selectedItem).to.equal(music.children[0]);
    await menu.set({ items: items.filter((item) => item !== music) });
    expect(selectionOf(menu)).to.eql(['', '', null]);
  });

  it('tells twins apart, also when they are reordered or reloaded', async () => {
    const twins = () => ['First', 'Second', 'Third'].map((text) => ({ text, value: 'same' }));
    const menu = await mount({ items: twins() });
    await menu.click('Second');
    expect([menu.selected, menu.element.selectedItem.text]).to.eql([['Second'], 'Second']);
    await menu.set({ items: twins() });
    expect(menu.selected).to.eql(['Second']);
    await menu.set({ items: menu.element.items.slice(1) });
    expect(menu.selected).to.eql(['Second']);
    await menu.click('Third');
    expect(menu.detailsOf('menu-change')).to.have.length(2);
  });

  it('gives way to a selected field in new items', async () => {
    const menu = await mount({ items: [{ text: 'A', selected: true }, { text: 'B' }] });
    expect(menu.selected).to.eql(['A']);
    await menu.click('B');
    await menu.set({ label: 'Letters' });
    expect(menu.selected).to.eql(['B']);
    await menu.set({ items: [{ text: 'A', selected: true }, { text: 'B' }] });
    expect(menu.selected).to.eql(['A']);
  });
});

describe('selectedPath', () => {
  it('may be set before the items arrive, and is read back at once', async () => {
    const menu = await mountMenu({ markup: '<asp-menu selected-path="Music/Jazz"></asp-menu>' });
    menu.element.items = siteItems();
    expect(menu.element.selectedValue).to.equal('Jazz');
    menu.element.selectedPath = 'Help';
    expect(menu.element.selectedValue).to.equal('Help');
    await settle();
    expect(menu.errors).to.eql([]);
  });

  it('waits for src, and survives dataBind', async () => {
    const path = 'Shop/Home & garden/Tools/Spades';
    const menu = await mountMenu({
      src: '/test/browser/fixtures/shop.sitemap',
      selectedPath: path,
    });
    await until(() => menu.element.selectedItem);
    await menu.element.dataBind();
    expect([menu.element.selectedPath, menu.errors]).to.eql([path, []]);
  });

  it('reports an item that is missing, disabled, unselectable or too deep to show', async () => {
    const items = [...siteItems(), { text: 'Label', selectable: false }];
    const menu = await mountMenu({ items, maximumDynamicDisplayLevels: 2 });
    for (const path of [
      'Music/jazz',
      'Movies/Drama',
      'Archive/Last year',
      'Label',
      'Music/Rock/Metal/Doom',
    ]) {
      await menu.set({ selectedPath: path });
      expectOneError(menu, 'invalid-path', path);
      expect(menu.element.selectedItem).to.equal(null);
    }
  });
});

describe('findItem', () => {
  it('takes a text or an array, minds case, and gives null for no match', async () => {
    const items = siteItems();
    const { element } = await mountMenu({ items });
    expect(element.findItem('Music/Jazz')).to.equal(items[1].children[2]);
    expect(element.findItem(['Archive', 'Last year'])).to.equal(items[3].children[0]);
    const misses = ['music', 'Jazz', 'Music/', '/Music', '', []];
    expect(misses.map((path) => element.findItem(path))).to.eql(misses.map(() => null));
  });

  it('follows pathSeparator, and finds a value that holds it', async () => {
    const band = { text: 'AC/DC', children: [{ text: 'Live' }] };
    const { element } = await mountMenu({ items: [{ text: 'AC' }, band] });
    expect(element.findItem('AC/DC/Live')).to.equal(band.children[0]);
    element.pathSeparator = '>';
    expect(element.findItem('AC/DC>Live')).to.equal(band.children[0]);
  });
});
