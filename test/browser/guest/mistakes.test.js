import {
  addStyles,
  expect,
  frames,
  inBothModes,
  mountMenu,
  numberedItems,
  until,
} from '../../support/browser.js';
import { expectOneError, open } from '../features/support.js';

const item = (text, more = '') => `<asp-menu-item text="${text}" ${more}></asp-menu-item>`;

describe('a mistake in markup is named:', () => {
  for (const [markup, code, ...words] of [
    ['<asp-menu orientaton="horizontal">', 'invalid-option', '"orientaton"', '"orientation"'],
    ['<asp-menu lable="Main">', 'invalid-option', '"lable"', '"label"'],
    [`<asp-menu>${item('A', 'navigate-ulr="/"')}`, 'invalid-item', '"navigate-url"'],
    ['<asp-menu><asp-menu-style name="menu" for-color="red">', 'invalid-style', '"fore-color"'],
    ['<asp-menu><a href="/">Home</a>', 'invalid-item', '<a>', '<ul>'],
    ['<asp-menu><li>Home</li>', 'invalid-item', '<li>', '<ul>'],
    [`<asp-menu>${item('Bold', 'checked')}`, 'invalid-item', 'checked', 'checkbox'],
    [
      `<asp-menu>${item('Save', 'shortcut="Control+S"')}${item('Sort', 'shortcut="ctrl+s"')}`,
      'invalid-item',
      '"Save"',
      '"Sort"',
    ],
    [
      '<asp-menu>\n  <asp-menu-item text="A" />\n  <asp-menu-item text="B" />\n',
      'invalid-item',
      '"A"',
      '</asp-menu-item>',
    ],
    [
      `<asp-menu>${item('A')}<asp-menu-item type="separator"/>${item('B')}`,
      'invalid-item',
      '"separator"',
    ],
  ]) {
    it(markup.replace(/\s+/g, ' '), async () => {
      expectOneError(await mountMenu({ markup: `${markup}</asp-menu>` }), code, ...words);
    });
  }

  it("but not the page's own attributes, nor items that are nested on purpose", async () => {
    const menu = await mountMenu({
      markup: `<asp-menu role="none" title="x" hx-target="#a" wire:key="1" data-lable="y">
<asp-menu-item text="A" id="a" lang="en">
${item('B', 'shortcut="F2" disabled')}${item('C', 'shortcut="F2"')}
</asp-menu-item>
</asp-menu>`,
    });
    expect(menu.errors).to.eql([]);
  });
});

describe('a theme', () => {
  it('that no stylesheet has is reported', async () => {
    const menu = await mountMenu({ items: numberedItems(1), theme: 'lagon' });
    await until(() => menu.errors.length);
    expectOneError(menu, 'invalid-option', '"lagon"', 'CSS');
  });

  it("is not reported when it is the page's own, or its stylesheet is on the way", async () => {
    addStyles('asp-menu[theme="ours"] a { color: teal }');
    const link = '<link rel="stylesheet" href="/styles/themes/twill.css">';
    const menus = [
      await mountMenu({ theme: 'ours' }),
      await mountMenu({ theme: 'twill', markup: `${link}<asp-menu></asp-menu>` }),
    ];
    await until(() => menus[1].stage.querySelector('link').sheet);
    await frames(3);
    expect(menus.flatMap((menu) => menu.errors)).to.eql([]);
  });
});

inBothModes('lazy children past a limit', (mount) => {
  for (const [kind, loadChildren] of Object.entries({
    'that hold their parent': (parent) => [parent],
    'that are too many with the rest': () => numberedItems(150_000),
  })) {
    it(`${kind} cost their own branch alone`, async () => {
      const items = [
        { text: 'Lazy', lazy: true },
        { text: 'Other', children: numberedItems(60_000) },
      ];
      const menu = await mount({ items, loadChildren });
      await open(menu, 'Lazy');
      await until(() => menu.errors.length);
      expectOneError(menu, 'load-children', '"Lazy"', 'limit');
      expect([menu.texts(), menu.texts('Lazy')]).to.eql([
        ['Lazy', 'Other'],
        ['Could not load. Try again'],
      ]);
    });
  }
});

it('20,000 bad items raise 20 errors, and one that counts the rest', async () => {
  const menu = await mountMenu({ items: [...Array(20_000).fill(7), { text: 'Good' }] });
  expect([menu.errors.length, menu.texts()]).to.eql([21, ['Good']]);
  expect(menu.errors.at(-1).message).to.include('19,980 more');
});

it('dataBind settles on a menu that is in no page', async () => {
  const element = document.createElement('asp-menu');
  await element.dataBind();
  element.src = '/test/browser/fixtures/shop.sitemap';
  await element.dataBind();
  expect(element.items[0].text).to.equal('Shop');
});
