import { expect, mountMenu, press, siteItems } from '../../support/browser.js';

const CHILDREN = `
  <asp-menu-item text="Home" navigate-url="~/"></asp-menu-item>
  <asp-menu-item text="Music">
    <asp-menu-item text="Jazz" navigate-url="~/jazz"></asp-menu-item>
  </asp-menu-item>`;

describe('the rendering mode', () => {
  const CASES = [
    ['', 'ul'],
    ['rendering-compatibility="4.0"', 'ul'],
    ['rendering-compatibility="3.5"', 'table'],
    ['rendering-mode="Table"', 'table'],
    ['rendering-mode="List" rendering-compatibility="3.5"', 'ul'],
  ];
  for (const [attributes, tag] of CASES) {
    it(`gives a ${tag} for <asp-menu ${attributes}>`, async () => {
      const menu = await mountMenu({ markup: `<asp-menu ${attributes}>${CHILDREN}</asp-menu>` });
      expect(menu.bar.localName).to.equal(tag);
    });
  }

  it('can change while the menu is in use, and nothing is lost', async () => {
    const menu = await mountMenu({ items: siteItems(), selectedPath: 'Help' });
    await menu.focus('Music');
    await press('ArrowRight', 'ArrowDown', 'ArrowRight');
    for (const [renderingMode, tag] of [
      ['table', 'table'],
      ['list', 'ul'],
    ]) {
      await menu.set({ renderingMode });
      expect(menu.bar.localName).to.equal(tag);
      expect([menu.focused, menu.openPath, menu.selected]).to.eql([
        'Classic rock',
        ['Music', 'Rock'],
        ['Help'],
      ]);
    }
    expect(menu.log).to.eql(['menu-open Music', 'menu-open Rock']);
  });
});
