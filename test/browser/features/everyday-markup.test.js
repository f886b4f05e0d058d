import {
  addStyles,
  click,
  clickOutside,
  expect,
  inBothModes,
  mountMenu,
  press,
  siteItems,
} from '../../support/browser.js';
import { expectOneError } from './support.js';

inBothModes('an item element', (mount) => {
  const withItem = (item) => mount({ markup: `<asp-menu>${item}</asp-menu>` });

  it('shows the text inside it when it has no text attribute', async () => {
    const menu = await withItem('<asp-menu-item navigate-url="/a">\n  Our shop </asp-menu-item>');
    expect(menu.texts()).to.eql(['Our shop']);
    expect(menu.errors).to.eql([]);
  });

  it('shows the text of the elements inside it too, but not that of its children', async () => {
    const menu = await withItem(`
      <asp-menu-item>Our <b>new</b> shop <div><asp-menu-item>Socks</asp-menu-item></div></asp-menu-item>
      <asp-menu-item><span>Help</span><style>b { color: red }</style></asp-menu-item>`);
    await menu.hover('Our new shop');
    expect([menu.texts(), menu.texts('Our new shop')]).to.eql([
      ['Our new shop', 'Help'],
      ['Socks'],
    ]);
  });

  for (const tag of ['asp:MenuItem', 'asp-menuitem']) {
    it(`is told that <${tag}> is called <asp-menu-item>`, async () => {
      const menu = await withItem(
        `<Items><${tag} Text="A"></${tag}><${tag} Text="B"></${tag}></Items>`,
      );
      expectOneError(menu, 'invalid-item', `<${tag.toLowerCase()}>`, '<asp-menu-item>');
    });
  }

  for (const attribute of ['href', 'NavigateUrl']) {
    it(`is told that ${attribute} is called navigate-url`, async () => {
      const menu = await withItem(`<asp-menu-item text="Shop" ${attribute}="/a"></asp-menu-item>`);
      expect(menu.texts()).to.eql(['Shop']);
      expect(menu.errors.map(({ message }) => message)).to.eql([
        `<asp-menu-item> has no attribute "${attribute.toLowerCase()}". Use "navigate-url".`,
      ]);
    });
  }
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

inBothModes('a collapsed menu', (mount) => {
  async function mountCollapsed(options) {
    addStyles('asp-menu { width: 150px }');
    const menu = await mount({
      items: siteItems(),
      orientation: 'horizontal',
      overflow: 'collapse',
      ...options,
    });
    return { menu, button: menu.view.querySelector('.menu-button') };
  }

  it('folds on a click outside', async () => {
    const { menu, button } = await mountCollapsed();
    await click(button);
    expect(menu.texts()).to.include('Music');
    await clickOutside();
    expect(button.ariaExpanded).to.equal('false');
  });

  it('has an opaque button with no theme, as the page behind it may be any color', async () => {
    const { button } = await mountCollapsed({ theme: 'none' });
    expect(getComputedStyle(button).backgroundColor).to.match(/^rgb\(/);
  });
});

inBothModes('a bar with its own text color', (mount) => {
  it('draws the focus ring in that color, and not in its pop-outs', async () => {
    addStyles(
      'asp-menu { --asp-menu-bar-background: navy; --asp-menu-bar-color: rgb(255, 255, 0) }',
    );
    const menu = await mount({ items: siteItems() });
    const ring = () => getComputedStyle(document.activeElement).outlineColor;
    await menu.tabIn();
    expect(ring()).to.equal('rgb(255, 255, 0)');
    await press('ArrowDown', 'ArrowRight');
    expect(menu.focused).to.equal('Classical');
    expect(ring()).not.to.equal('rgb(255, 255, 0)');
  });
});
