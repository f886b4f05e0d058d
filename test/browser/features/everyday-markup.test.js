import {
  addStyles,
  click,
  clickOutside,
  expect,
  inBothModes,
  press,
  siteItems,
} from '../../support/browser.js';

inBothModes('an item element', (mount) => {
  const withItem = (item) => mount({ markup: `<asp-menu>${item}</asp-menu>` });

  it('shows the text inside it when it has no text attribute', async () => {
    const menu = await withItem('<asp-menu-item navigate-url="/a">\n  Our shop </asp-menu-item>');
    expect(menu.texts()).to.eql(['Our shop']);
    expect(menu.errors).to.eql([]);
  });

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
