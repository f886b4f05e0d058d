import {
  addMarkup,
  addStyles,
  afterThisTest,
  BLUE,
  box,
  expect,
  expectStyles,
  GREEN,
  inBothModes,
  isOnScreen,
  isReachable,
  numberedItems,
  open,
  RED,
  settle,
  siteItems,
  styleOf,
} from '../support/browser.js';

const download = async (path) => (await fetch(`/node_modules/${path}`)).text();
const bootstrap = () => download('bootstrap/dist/css/bootstrap.css');

function expectOpenBelow(menu, parent, child) {
  expect(isOnScreen(menu.popout(parent)) && isReachable(menu.item(child))).to.equal(true);
  expect(box(menu.popout(parent)).top).to.be.closeTo(box(menu.item(parent)).bottom, 8);
  expect(box(menu.popout(parent)).left).to.be.closeTo(box(menu.item(parent)).left, 8);
}

inBothModes('an old stylesheet', (mount, mode) => {
  const mountOld = (options) =>
    mount({ items: siteItems(), orientation: 'horizontal', ...options });
  const link = mode === 'list' ? 'div.menu ul li a' : '.menu td a';

  for (const theme of ['default', 'none']) {
    it(`styles items and their states with no !important, under the theme ${theme}`, async () => {
      addStyles(`
        ${link} { color: red; background-color: blue; padding: 4px 20px; text-decoration: underline }
        ${link}:hover { color: green }
        ${mode === 'list' ? 'ul' : 'table'}.level1 .selected { font-style: italic; border-radius: 1px }
        a.level2.dynamic { font-size: 11px; min-height: 31px }
        .highlighted { font-weight: 900; cursor: help }`);
      const menu = await mountOld({ theme, cssClass: 'menu', selectedPath: 'Help' });
      await menu.hover('Music', 'Jazz');
      for (const text of ['Home', 'Help', 'Archive', 'Classical']) {
        expectStyles(menu.item(text), {
          color: RED,
          'background-color': BLUE,
          'padding-left': '20px',
          'text-decoration-line': 'underline',
        });
      }
      expectStyles(menu.item('Help'), { 'font-style': 'italic', 'border-top-left-radius': '1px' });
      expectStyles(menu.item('Jazz'), { color: GREEN, 'font-size': '11px', 'min-height': '31px' });
      expectStyles(menu.item('Music'), { 'font-weight': '900', cursor: 'help' });
    });
  }

  it('beats the theme with one class, where a bare element rule does not', async () => {
    addStyles('body div a, a:where(:link) { color: red } .highlighted { background: blue }');
    const menu = await mountOld();
    await menu.hover('Home');
    expect(styleOf(menu.item('Home'), 'color')).to.not.equal(RED);
    expect(styleOf(menu.item('Home'), 'background-color')).to.equal(BLUE);
  });

  it('beats the theme with a:link, and does not once that is in :where()', async () => {
    const rule = addStyles('a:link { color: red }');
    const menu = await mountOld();
    expect(styleOf(menu.item('Home'), 'color')).to.equal(RED);
    rule.textContent = 'a:where(:link) { color: red }';
    expect(styleOf(menu.item('Home'), 'color')).to.equal(styleOf(menu.item('Help'), 'color'));
  });

  it('cannot hide or misplace an open pop-out with the rules of a CSS menu', async () => {
    addStyles(`#nav .menu .dynamic[popover] {
      display: none; position: absolute; left: -9999px; top: 100%; opacity: 0; visibility: hidden;
      margin: 40px; transform: scaleY(0); pointer-events: none }`);
    const menu = await mountOld({ markup: '<asp-menu id="nav"></asp-menu>', cssClass: 'menu' });
    await menu.hover('Music');
    expectOpenBelow(menu, 'Music', 'Jazz');
  });

  it("opens a pop-out that has Bootstrap's dropdown-menu as its class", async () => {
    addStyles(await bootstrap());
    const menu = await mountOld({
      menuStyles: {
        dynamicMenu: { cssClass: 'dropdown-menu' },
        dynamicMenuItem: { cssClass: 'dropdown-item' },
      },
    });
    await menu.hover('Music', 'Rock');
    expectOpenBelow(menu, 'Music', 'Jazz');
    expectStyles(menu.popout('Music'), { 'padding-top': '8px' });
    const arrow = box(menu.item('Rock').querySelector('.popout-image'));
    expect(arrow.top).to.be.below(box(menu.item('Rock')).top + 12);
    await menu.click('Punk');
    expect(menu.element.selectedValue).to.equal('Punk');
  });
});

inBothModes('the default theme', (mount) => {
  const PROPERTIES =
    'color background-color border-top-width border-top-color text-decoration-line list-style-type'.split(
      ' ',
    );

  /** The size and the colors of every part, and its place within the menu. */
  function lookOf(menu) {
    const origin = box(menu.view);
    const parts =
      '[data-part]:not([data-part=wrapper], [data-part=cell], [hidden]), .popout-image svg';
    return [...menu.view.querySelectorAll(parts)]
      .filter((part) => part.checkVisibility())
      .map((part) => {
        const { left, top, width, height } = box(part);
        const place = [left - origin.left, top - origin.top, width, height].map(Math.round);
        const drawn = PROPERTIES.filter(
          (name) => name !== 'border-top-color' || styleOf(part, 'border-top-width') !== '0px',
        ).filter((name) => name !== 'list-style-type' || part.localName === 'ul');
        return [
          part.dataset.part ?? 'arrow',
          ...place,
          ...drawn.map((name) => styleOf(part, name)),
        ].join(' ');
      });
  }

  for (const [name, css] of [
    ['Bootstrap 5', bootstrap],
    ["Tailwind's preflight", () => download('tailwindcss/preflight.css')],
    ['* { margin: 0; padding: 0 }', () => '* { margin: 0; padding: 0 }'],
  ]) {
    for (const pattern of ['menubar', 'disclosure']) {
      it(`looks the same with ${name} as without (${pattern})`, async () => {
        const items = siteItems();
        items[1].children.push(
          { type: 'separator' },
          { type: 'heading', text: 'Play' },
          { type: 'checkbox', text: 'Loop', shortcut: 'L' },
        );
        const markup = '<asp-menu style="font: 16px Arial; width: 600px; margin: 20px"></asp-menu>';
        const menu = await mount({
          markup,
          items,
          pattern,
          orientation: 'horizontal',
          currentUrl: '/home',
        });
        await open(menu, 'Music');
        const before = lookOf(menu);
        menu.element.closeSubmenus();
        addStyles(await css());
        await settle();
        await open(menu, 'Music');
        expect(lookOf(menu)).to.eql(before);
      });
    }
  }

  it("keeps its text color under the mouse, against Bootstrap's rules for links", async () => {
    addStyles(await bootstrap());
    const menu = await mount({ items: siteItems() });
    await menu.hover('Home');
    expectStyles(menu.item('Home'), {
      color: styleOf(menu.item('Help'), 'color'),
      'text-decoration-line': 'none',
    });
  });
});

inBothModes("beside the page's CSS", (mount) => {
  for (const css of [
    'html { max-width: 600px; margin: auto }',
    'html { margin: 30px 0 0 70px; border: 9px solid; position: relative }',
    'html { transform: translateX(40px) }',
    'html { writing-mode: vertical-rl } body > * { writing-mode: horizontal-tb; margin-right: 300px }',
    'html { scrollbar-gutter: stable both-edges }',
    'body { zoom: 1.25; margin-left: 50px }',
  ]) {
    it(`a pop-out adjoins its item with ${css}`, async () => {
      addStyles(css);
      const menu = await mount({ items: siteItems(), orientation: 'horizontal', theme: 'none' });
      await open(menu, 'Music/Rock');
      expect(box(menu.popout('Music')).left).to.be.closeTo(box(menu.item('Music')).left, 1);
      expect(box(menu.popout('Music')).top).to.be.closeTo(box(menu.item('Music')).bottom, 1);
      expect(box(menu.popout('Rock')).left).to.be.closeTo(box(menu.item('Rock')).right, 1);
    });
  }

  for (const theme of ['default', 'none']) {
    it(`no attribute, class or variable of an ancestor changes the theme "${theme}"`, async () => {
      const menu = await mount({ items: siteItems(), theme });
      await open(menu, 'Music');
      const looks = () =>
        [...menu.view.querySelectorAll('*')].map((part) =>
          ['width', 'height', 'display', 'color', 'background', 'transform', 'white-space']
            .map((property) => styleOf(part, property))
            .join(),
        );
      const before = looks();
      const marks = { orientation: 'horizontal', overflow: 'wrap', aspTheme: 'none' };
      Object.assign(menu.stage.dataset, marks, { inline: '', wrap: '', checks: '', across: '' });
      menu.stage.className = 'static dynamic selected';
      menu.stage.style.cssText = '--_item: red; --_hover: red; --_on-hover: red';
      await settle();
      expect(looks()).to.eql(before);
    });
  }

  for (const [color, scheme] of [
    ['oklch(0.95 0 0)', 'dark'],
    ['lab(95 0 0)', 'dark'],
    ['color(display-p3 1 1 0.9)', 'dark'],
    ['oklch(0.2 0.1 260)', 'light'],
  ]) {
    it(`with no theme, a pop-out under ${color} text is ${scheme}`, async () => {
      addStyles(`asp-menu a { color: ${color} }`);
      const menu = await mount({ items: siteItems(), theme: 'none' });
      await open(menu, 'Music');
      const [red] = styleOf(menu.popout('Music'), 'background-color').match(/\d+/);
      expect(red < 100 ? 'dark' : 'light').to.equal(scheme);
    });
  }

  it("in a frame, a pop-out is sized by the frame's window", async () => {
    const menu = await mount({ items: [{ text: 'Long', children: numberedItems(40) }] });
    const frame = addMarkup(
      '<iframe width="400" height="200" srcdoc="<!doctype html>">',
    ).firstChild;
    await new Promise((resolve) => frame.addEventListener('load', resolve));
    frame.contentDocument.body.append(menu.element);
    afterThisTest(() => menu.element.remove());
    menu.element.openSubmenu('Long');
    await menu.element.updateComplete;
    expect(box(menu.popout('Long')).bottom).to.be.within(190, 200);
  });
});
