import {
  addStyles,
  expect,
  expectOneError,
  frames,
  mountMenu,
  numberedItems,
  until,
} from '../../support/browser.js';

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

  it('but not closed items that have no indentation', async () => {
    const menu = await mountMenu({
      markup: `<asp-menu>\n<asp-menu-item text="A">\n${item('B')}</asp-menu-item>\n${item('C')}</asp-menu>`,
    });
    expect(menu.errors).to.eql([]);
  });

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

describe('an attribute of the menu', () => {
  const withAttribute = (attribute) => mountMenu({ markup: `<asp-menu ${attribute}></asp-menu>` });

  for (const [written, cure] of [
    ['StaticDisplayLevels="2"', 'static-display-levels'],
    ['selectedPath="Help"', 'selected-path'],
    [`items='[{ "text": "Help" }]'`, 'property'],
    ['menu-styles="{}"', 'property'],
  ]) {
    it(`that does nothing, such as ${written}, is reported with its cure`, async () => {
      const [name] = written.toLowerCase().split('=');
      expectOneError(await withAttribute(written), 'invalid-option', `"${name}"`, cure);
    });
  }

  it("is no fault when it is HTML's, the page's, or a framework's text for an object", async () => {
    const attributes = 'class="a" aria-label="Main" x-data items="[object Object]" css-class="b"';
    expect((await withAttribute(attributes)).errors).to.eql([]);
  });
});
