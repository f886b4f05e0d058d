import {
  addStyles,
  BLUE,
  box,
  DIRECTIONS,
  expect,
  expectOneError,
  expectStyles,
  GREEN,
  inBothModes,
  mountMenu,
  open,
  press,
  RED,
  siteItems,
  styleOf,
  textBox,
} from '../../support/browser.js';

const colorsOf = (menu, ...texts) => texts.map((text) => styleOf(menu.item(text), 'color'));
const gray = (level) => `rgb(${level}, ${level}, ${level})`;

inBothModes('menuStyles', (mount) => {
  const mountStyled = (menuStyles, options) =>
    mount({ items: siteItems(), menuStyles, ...options });

  it('gives an item every member of its style', async () => {
    const menu = await mountStyled({
      staticMenuItem: {
        cssClass: 'entry wide',
        foreColor: 'Red',
        backColor: '#0000FF',
        borderColor: 'Green',
        borderWidth: 3,
        borderStyle: 'Dashed',
        width: 220,
        height: '60px',
        fontNames: 'Univers 45, Verdana, serif',
        fontSize: 15,
        fontBold: true,
        fontItalic: 'True',
        fontUnderline: true,
        fontOverline: true,
        fontStrikeout: true,
        horizontalPadding: 7,
        verticalPadding: '5px',
      },
    });
    expect([...menu.item('Home').classList]).to.include.members(['entry', 'wide']);
    expectStyles(menu.item('Home'), {
      color: RED,
      'background-color': BLUE,
      'border-top-color': GREEN,
      'border-top-width': '3px',
      'border-top-style': 'dashed',
      width: '220px',
      height: '60px',
      'font-family': '"Univers 45", Verdana, serif',
      'font-size': '20px',
      'font-weight': '700',
      'font-style': 'italic',
      'text-decoration-line': 'underline overline line-through',
      'padding-left': '7px',
      'padding-top': '5px',
    });
  });

  it("puts the menu's own box, class, width and height on the root, and its text on every item", async () => {
    const menu = await mountStyled(
      { menu: { backColor: 'blue', borderWidth: 2, foreColor: 'red', fontName: 'Georgia' } },
      { cssClass: 'Menu', width: 300, height: '20em', theme: 'none' },
    );
    await open(menu, 'Music');
    expect([...menu.part('root').classList]).to.include('Menu');
    expectStyles(menu.part('root'), {
      'background-color': BLUE,
      'border-top-style': 'solid',
      width: '300px',
      height: '320px',
    });
    for (const text of ['Home', 'Help', 'Classical']) {
      expectStyles(menu.item(text), { color: RED, 'font-family': 'Georgia' });
    }
  });

  for (const [kind, path] of [
    ['static', 'Help'],
    ['dynamic', 'Music/Jazz'],
  ]) {
    it(`ranks ${kind} styles: menu, item, level, selected, level selected, hover`, async () => {
      const steps = path.split('/');
      const atLevel = (style) => steps.map((_, i) => (i === steps.length - 1 ? style : null));
      const names = [
        'menu',
        `${kind}MenuItem`,
        'levelMenuItem',
        `${kind}Selected`,
        'levelSelected',
        `${kind}Hover`,
      ];
      const styles = names.map((name, rank) => {
        const style = { foreColor: gray(rank) };
        return [name, name.startsWith('level') ? atLevel(style) : style];
      });
      const menu = await mountStyled({}, { selectedPath: path });
      await menu.hover(...steps);
      for (const rank of names.keys()) {
        await menu.set({ menuStyles: Object.fromEntries(styles.slice(0, rank + 1).reverse()) });
        expect(colorsOf(menu, steps.at(-1)), names[rank]).to.eql([gray(rank)]);
      }
    });
  }

  it('keeps static styles from pop-outs, and a level style to its level', async () => {
    const menu = await mountStyled({
      menu: { foreColor: 'blue' },
      staticMenuItem: { foreColor: 'red', fontItalic: true },
      levelMenuItem: [null, { foreColor: 'green' }],
    });
    await open(menu, 'Music/Rock');
    expect(colorsOf(menu, 'Home', 'Jazz', 'Punk')).to.eql([RED, GREEN, BLUE]);
    expect(styleOf(menu.item('Punk'), 'font-style')).to.equal('normal');
  });

  it('styles the bar and each pop-out, a level beating the rest', async () => {
    const menu = await mountStyled({
      staticMenu: { backColor: 'red', cssClass: 'bar', horizontalPadding: 9 },
      dynamicMenu: {
        backColor: 'green',
        cssClass: 'panel',
        width: 120,
        verticalPadding: 6,
        fontItalic: true,
      },
      levelSubMenu: [null, null, { backColor: 'blue', cssClass: 'third' }],
    });
    await open(menu, 'Music/Rock');
    const lists = [menu.bar, ...menu.popouts];
    expect(lists.map((list) => styleOf(list, 'background-color'))).to.eql([RED, GREEN, BLUE]);
    expect(lists.map((list) => list.matches('.bar, .panel:not(.third)'))).to.eql([
      true,
      true,
      false,
    ]);
    expectStyles(menu.bar, { 'padding-left': '9px', 'padding-top': '0px' });
    expectStyles(menu.popout('Rock'), { width: '120px', 'padding-top': '6px' });
    expect(styleOf(menu.item('Jazz'), 'font-style')).to.equal('normal');
  });

  it('shows hover styles for the mouse and for keyboard focus, but not when disabled', async () => {
    const hover = { foreColor: 'red', cssClass: 'over' };
    const menu = await mountStyled({ staticHover: hover, dynamicHover: hover });
    const lit = () => menu.items.filter((item) => styleOf(item, 'color') === RED);
    const expectLit = (...texts) =>
      expect(lit().map((item) => [item.textContent.trim(), item.matches('.over')])).to.eql(
        texts.map((text) => [text, true]),
      );
    await menu.hover('Help');
    expectLit('Help');
    await menu.hover('Archive');
    expectLit();
    await menu.focus('Home');
    await press('ArrowDown', 'ArrowRight');
    expectLit('Music', 'Classical');
  });

  it('moves the selected style and its class with the selection', async () => {
    const staticSelected = { backColor: 'red', cssClass: 'on' };
    const menu = await mountStyled({ staticSelected }, { selectedPath: 'Home' });
    await menu.click('Help');
    const looks = ['Home', 'Help'].map((text) => [
      styleOf(menu.item(text), 'background-color') === RED,
      !!menu.cell(text).querySelector('.on'),
    ]);
    expect(looks).to.eql([
      [false, false],
      [true, true],
    ]);
  });

  it('lets false undo a weaker style, and one padding zero the other', async () => {
    const menu = await mountStyled({
      staticMenuItem: { fontBold: true, fontItalic: true, fontUnderline: true, verticalPadding: 9 },
      levelMenuItem: [
        { fontBold: false, fontItalic: 'False', fontUnderline: false, horizontalPadding: 4 },
      ],
    });
    expectStyles(menu.item('Home'), {
      'font-weight': '400',
      'font-style': 'normal',
      'text-decoration-line': 'none',
      'padding-top': '0px',
      'padding-left': '4px',
    });
  });

  it("shows a gradient, and a color in place of the theme's gradient", async () => {
    addStyles('asp-menu { --asp-menu-item-background: linear-gradient(white, silver) }');
    const menu = await mountStyled({
      staticMenuItem: { background: 'radial-gradient(red, 30%, blue)' },
      dynamicMenuItem: { backColor: 'green' },
    });
    await open(menu, 'Music');
    expect(styleOf(menu.item('Home'), 'background-image')).to.match(/^radial-gradient/);
    expectStyles(menu.item('Jazz'), { 'background-image': 'none', 'background-color': GREEN });
  });

  it('puts twice the itemSpacing between neighbors, and none before the first', async () => {
    const menu = await mountStyled({ staticMenuItem: { itemSpacing: 6 } }, { theme: 'none' });
    for (const [orientation, start, end] of [
      ['vertical', 'top', 'bottom'],
      ['horizontal', 'left', 'right'],
    ]) {
      await menu.set({ orientation });
      const [home, music] = menu.items.map(box);
      expect(music[start] - home[end], orientation).to.be.closeTo(12, 0.5);
      expect(home[start]).to.be.closeTo(box(menu.bar)[start], 0.5);
    }
  });

  for (const { dir, start, sign } of DIRECTIONS) {
    it(`keeps the indent beside a style's padding (${dir})`, async () => {
      const menu = await mountStyled(
        { staticMenuItem: { horizontalPadding: 5 } },
        { dir, staticDisplayLevels: 2, staticSubMenuIndent: 30 },
      );
      const [parent, child] = ['Music', 'Jazz'].map((text) => textBox(menu.item(text))[start]);
      expect((child - parent) * sign).to.be.closeTo(30, 0.5);
    });
  }

  it("beats the page's rules, even one with an id", async () => {
    addStyles('#Menu1 .level1 a.static { color: blue }');
    const markup = '<asp-menu id="Menu1"></asp-menu>';
    const menu = await mountStyled({ staticMenuItem: { foreColor: 'red' } }, { markup });
    expect(colorsOf(menu, 'Home')).to.eql([RED]);
    await menu.set({ menuStyles: undefined });
    expect(colorsOf(menu, 'Home')).to.eql([BLUE]);
  });

  it('never reaches another menu, even one with the same id', async () => {
    const markup = '<asp-menu id="Menu1"></asp-menu>';
    const red = await mountStyled({ menu: { foreColor: 'red' } }, { markup });
    const blue = await mountStyled({ menu: { foreColor: 'blue' } }, { markup });
    const plain = await mountStyled(undefined, { markup });
    expect([red, blue].flatMap((menu) => colorsOf(menu, 'Home'))).to.eql([RED, BLUE]);
    expect(colorsOf(plain, 'Home')[0]).to.not.be.oneOf([RED, BLUE]);
    red.element.remove();
    expect(colorsOf(blue, 'Home')).to.eql([BLUE]);
  });

  it('counts in what fits the bar', async () => {
    const menu = await mountStyled(undefined, { orientation: 'horizontal', overflow: 'more' });
    await menu.set({ menuStyles: { staticMenuItem: { horizontalPadding: 80 } } });
    expect(menu.texts().at(-1)).to.equal('More');
  });

  it('reports a bad value, and changes nothing else', async () => {
    const good = { fontItalic: true };
    const menu = await mountStyled({ staticMenuItem: good });
    const look = () =>
      [document.body, menu.part('root'), menu.item('Home')].map((element) =>
        [
          'display',
          'color',
          'background',
          'width',
          'height',
          'font-family',
          'font-style',
          'padding',
        ].map((name) => styleOf(element, name)),
      );
    const before = look();
    for (const [member, value] of [
      ['foreColor', 'red; } body { display: none'],
      ['backColor', 'red !important'],
      ['background', 'url("a'],
      ['fontName', 'Arial"; color: red'],
      ['width', -10],
      ['height', '-2em'],
      ['horizontalPadding', 'wide'],
    ]) {
      await menu.set({ menuStyles: { staticMenuItem: { [member]: value, ...good } } });
      expectOneError(menu, 'invalid-style', `staticMenuItem.${member}`, String(value).slice(0, 3));
      expect(look(), member).to.eql(before);
    }
    for (const [option, value] of [
      ['width', -1],
      ['height', '1px; display: none'],
    ]) {
      await menu.set({ [option]: value });
      expectOneError(menu, 'invalid-option', option);
      expect(look(), option).to.eql(before);
    }
  });
});

describe('units', () => {
  it('are read as Web Forms reads them, and as CSS does', async () => {
    const menu = await mountMenu({ items: [{ text: 'Home' }], theme: 'none' });
    for (const [width, fontSize, foreColor, ...expected] of [
      [120, 9, 'LightGrey', '120px', '12px', gray(211)],
      ['120.9', '18', '#F00', '120px', '24px', RED],
      ['90 PT', '14 Px', 'rgb(0 0 255)', '120px', '14px', BLUE],
      ['1.25in', 'XXLarge', 'hsl(0 100% 50%)', '120px', '32px', RED],
      ['10em', 'X-Large', 'var(--unset, green)', '240px', '24px', GREEN],
      ['calc(5rem + 2px)', '150%', 'light-dark(red, blue)', '82px', '24px', RED],
    ]) {
      await menu.set({ menuStyles: { staticMenuItem: { width, fontSize, foreColor } } });
      const actual = ['width', 'font-size', 'color'].map((name) =>
        styleOf(menu.item('Home'), name),
      );
      expect(actual, `${width} ${fontSize} ${foreColor}`).to.eql(expected);
    }
    await menu.set({
      menuStyles: { menu: { backColor: 'ButtonFace', foreColor: 'MenuText', fontSize: 'Smaller' } },
    });
    expect(menu.errors).to.eql([]);
  });
});

describe('where styles are written', () => {
  const menuStyles = { staticMenuItem: { foreColor: 'red', cssClass: 'entry' } };
  const mountIn = (renderingMode) => mountMenu({ items: siteItems(), menuStyles, renderingMode });

  it('List mode has a stylesheet, which includeStyleBlock="false" drops', async () => {
    const menu = await mountIn('list');
    expect(menu.view.querySelectorAll('[style]')).to.have.length(0);
    expect(colorsOf(menu, 'Home')).to.eql([RED]);
    menu.element.setAttribute('include-style-block', 'false');
    await open(menu, 'Music');
    expect(colorsOf(menu, 'Home')).to.not.eql([RED]);
    expect([menu.item('Home').matches('.entry'), menu.openPath]).to.eql([true, ['Music']]);
  });

  it('Table mode has inline styles, whatever includeStyleBlock says', async () => {
    const menu = await mountIn('table');
    await menu.set({ includeStyleBlock: false });
    expect(menu.item('Home').style.color).to.equal('red');
  });
});

inBothModes('<asp-menu-style>', (mount) => {
  const mountWith = (styles, options) =>
    mount({ markup: `<asp-menu>${styles}</asp-menu>`, items: siteItems(), ...options });

  it('declares a style by name, and counts levels from 1', async () => {
    const menu = await mountWith(`
      <asp-menu-style name="static-menu-item" fore-color="Red" font-bold></asp-menu-style>
      <asp-menu-style name="LevelMenuItem" level="2" fore-color="Green" font-bold="false"></asp-menu-style>
      <asp-menu-style name="level-menu-item" level="3" fore-color="Blue"></asp-menu-style>`);
    await open(menu, 'Music/Rock');
    expect(colorsOf(menu, 'Home', 'Jazz', 'Punk')).to.eql([RED, GREEN, BLUE]);
    expect(['Home', 'Jazz'].map((text) => styleOf(menu.item(text), 'font-weight'))).to.eql([
      '700',
      '400',
    ]);
  });

  it('is followed as it changes, and loses to menuStyles member by member', async () => {
    const menu = await mountWith(
      '<asp-menu-style name="menu" fore-color="red" font-italic></asp-menu-style>',
    );
    const style = menu.element.firstElementChild;
    style.foreColor = 'green';
    await menu.set({});
    expect([style.getAttribute('fore-color'), ...colorsOf(menu, 'Home')]).to.eql(['green', GREEN]);
    await menu.set({ menuStyles: { menu: { foreColor: 'blue' } } });
    expectStyles(menu.item('Home'), { color: BLUE, 'font-style': 'italic' });
    style.remove();
    await menu.set({});
    expectStyles(menu.item('Home'), { color: BLUE, 'font-style': 'normal' });
  });

  it('is reported when its name, its level or a member is bad', async () => {
    const menu = await mountWith('');
    for (const [attributes, word] of [
      ['name="static-item"', 'static-menu-item'],
      ['', 'name'],
      ['name="level-selected" level="0"', 'level'],
      ['name="menu" back-color="Rde"', 'Rde'],
    ]) {
      menu.element.insertAdjacentHTML(
        'afterbegin',
        `<asp-menu-style ${attributes}></asp-menu-style>`,
      );
      await menu.set({});
      expectOneError(menu, 'invalid-style', word);
    }
  });
});
