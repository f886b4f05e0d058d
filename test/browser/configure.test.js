import { configure } from '../../src/index.js';
import {
  BLUE,
  configurePage,
  expect,
  expectOneError,
  expectStyles,
  listen,
  mountMenu,
  RED,
  settle,
  siteItems,
} from '../support/browser.js';

describe('configure', () => {
  it("gives defaults to menus old and new, under each menu's own values", async () => {
    const old = await mountMenu({ items: siteItems() });
    const own = await mountMenu({
      markup: '<asp-menu orientation="vertical"></asp-menu>',
      items: siteItems(),
    });
    await configurePage({ orientation: 'Horizontal', appRoot: '/shop' });
    const fresh = await mountMenu({ items: [{ text: 'Cart', navigateUrl: '~/cart' }] });
    const orientations = () => [old, own, fresh].map((menu) => menu.bar.ariaOrientation);
    expect(orientations()).to.eql(['horizontal', 'vertical', 'horizontal']);
    expect([old.element.orientation, fresh.item('Cart').pathname]).to.eql([
      'horizontal',
      '/shop/cart',
    ]);
    await configurePage({ orientation: undefined });
    expect(orientations()).to.eql(['vertical', 'vertical', 'vertical']);
    expect(fresh.item('Cart').pathname).to.equal('/shop/cart');
  });

  it('reaches a menu that was out of the page at the time', async () => {
    const menu = await mountMenu({ items: siteItems() });
    menu.element.remove();
    await configurePage({ renderingCompatibility: '3.5' });
    menu.stage.append(menu.element);
    await settle();
    expect(menu.bar.localName).to.equal('table');
  });

  it("merges its styles with the menu's, member by member", async () => {
    await configurePage({ menuStyles: { staticMenuItem: { foreColor: 'red', backColor: 'red' } } });
    const menu = await mountMenu({
      items: siteItems(),
      menuStyles: { staticMenuItem: { backColor: 'blue' } },
    });
    expectStyles(menu.item('Home'), { color: RED, 'background-color': BLUE });
  });

  it('alone can allow script URLs', async () => {
    const items = [{ text: 'Print', navigateUrl: 'javascript:print()' }];
    const menu = await mountMenu({
      markup: '<asp-menu allow-script-urls></asp-menu>',
      allowScriptUrls: true,
      items,
    });
    expectOneError(menu, 'script-url', 'Print');
    expect(menu.item('Print').href).to.equal('');
    await configurePage({ allowScriptUrls: true });
    expect(menu.item('Print').href).to.equal('javascript:print()');
  });

  it('reports bad input on the document, and takes the rest', async () => {
    const messages = [];
    listen(document, 'menu-error', (event) => {
      event.preventDefault();
      messages.push(event.detail.message);
    });
    await configurePage({ orientation: 'diagonal', label: 'Main' });
    for (const bad of [{ orientaton: 'vertical' }, 'table', null]) configure(bad);
    expect(messages).to.have.length(4);
    ['diagonal', 'orientaton', 'table', 'null'].forEach((word, i) =>
      expect(messages[i]).to.include(word),
    );
    expect(document.createElement('asp-menu').label).to.equal('Main');
  });
});
