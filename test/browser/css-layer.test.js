import { addStyles, configurePage, expect, inBothModes, styleOf } from '../support/browser.js';

inBothModes('cssLayer', (mount) => {
  it("puts the menu's rules between the page's layers", async () => {
    addStyles(`@layer reset, vendor, ours;
      @layer reset { #page a { padding: 0 } }
      @layer ours { a { color: rgb(1, 2, 3) } }`);
    const markup = '<div id="page"><asp-menu></asp-menu></div>';
    const menu = await mount({ markup, items: [{ text: 'A' }] });
    expect(styleOf(menu.item('A'), 'color')).not.to.equal('rgb(1, 2, 3)');
    await configurePage({ cssLayer: 'vendor' });
    expect(styleOf(menu.item('A'), 'color')).to.equal('rgb(1, 2, 3)');
    expect(styleOf(menu.item('A'), 'padding-left')).not.to.equal('0px');
  });
});
