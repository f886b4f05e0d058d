import { activeElement, expect, inBothModes, settle, until } from '../../support/browser.js';
import { node, serveFiles, sitemap } from '../features/src/site.js';
import { goTo, mountBreadcrumb, shopItems } from './support.js';

const FOLLOWER = '<asp-breadcrumb for="main"></asp-breadcrumb>';
const SITEMAP = sitemap(node('Home', node('Shop', node('Books'))));

inBothModes('a breadcrumb for a menu', (mount) => {
  it('follows its items, its current page and its router', async () => {
    const routes = [];
    const navigate = (url) => routes.push(url);
    const menu = await mount({ id: 'main', items: shopItems(), currentUrl: '/av', navigate });
    const trail = await mountBreadcrumb({ markup: FOLLOWER });
    expect(trail.texts).to.eql(['Home', 'Audio/Video']);
    trail.step('Home').click();
    expect(routes).to.eql(['/']);

    await menu.set({ currentUrl: '/staff' });
    expect(trail.texts).to.eql(['Home', 'Staff']);
    await menu.set({ items: [{ text: 'Team', navigateUrl: '/staff' }] });
    expect(trail.texts).to.eql(['Team']);
  });
});

describe("a breadcrumb's items", () => {
  const menuMarkup = (text) =>
    `<asp-menu id="main"><asp-menu-item text="${text}" navigate-url="/av"></asp-menu-item></asp-menu>`;

  it('come from a menu that arrives late, or is replaced', async () => {
    goTo('/av');
    const trail = await mountBreadcrumb({ markup: FOLLOWER });
    expect(trail.errors.join()).to.include('no menu has that id');
    trail.stage.insertAdjacentHTML('beforeend', menuMarkup('First'));
    await until(() => trail.step('First'));
    trail.stage.querySelector('asp-menu').outerHTML = menuMarkup('Second');
    await until(() => trail.step('Second'));
    trail.stage.querySelector('asp-menu').remove();
    await until(() => !trail.texts.length);
    expect(trail.errors).to.have.length(1);
  });

  it('are searched for a section where the menu does not do that', async () => {
    goTo('/av/7');
    const markup = menuMarkup('Audio') + FOLLOWER;
    const trail = await mountBreadcrumb({ markup, currentMatch: 'section' });
    expect(trail.texts).to.eql(['Audio']);
    expect(trail.stage.querySelector('asp-menu [aria-current]')).to.equal(null);
  });

  it('come from the root of a sitemap, which is fetched once for all', async () => {
    goTo('/Books.aspx');
    const site = await serveFiles({ map: SITEMAP });
    const breadcrumb = `<asp-breadcrumb src="${site.url('map')}"></asp-breadcrumb>`;
    const trail = await mountBreadcrumb({
      markup: `<asp-menu src="${site.url('map')}" show-starting-node="false"></asp-menu>${breadcrumb}`,
    });
    await until(() => trail.texts.length);
    expect(trail.texts).to.eql(['Home', 'Shop', 'Books']);
    const later = await mountBreadcrumb({ markup: breadcrumb });
    await until(() => later.texts.length);
    expect((await site.log()).requests).to.eql(['map']);

    await site.put({ map: sitemap(node('Books')) });
    await trail.element.dataBind();
    expect(trail.texts).to.eql(['Books']);
  });

  it('come from child elements, and follow their changes', async () => {
    const trail = await mountBreadcrumb({
      markup: `<asp-breadcrumb current-url="/b"><asp-menu-item text="A">
        <asp-menu-item text="B" navigate-url="/b"></asp-menu-item></asp-menu-item></asp-breadcrumb>`,
    });
    trail.element.querySelector('asp-menu-item').text = 'Top';
    await settle();
    expect(trail.texts).to.eql(['Top', 'B']);
  });
});

describe("a server's list in a breadcrumb", () => {
  const LIST = `<ol><li><a href="/" aria-label="Home"><svg width="9" height="9"></svg></a></li>
    <li><a href="/orders">Orders</a></li><li>Order 1042</li></ol>`;

  it('is the trail, whatever the URL of the page', async () => {
    const trail = await mountBreadcrumb({ markup: `<asp-breadcrumb>${LIST}</asp-breadcrumb>` });
    expect(trail.links).to.eql(['/', '/orders']);
    expect(trail.step('Order 1042').getAttribute('aria-current')).to.equal('page');
    expect(trail.element.querySelector('nav a[aria-label=Home] > svg')).not.to.equal(null);
  });

  it('keeps an icon that has no size as small as its line', async () => {
    const list = LIST.replace('width="9" height="9"></svg>', 'viewBox="0 0 9 9"></svg>Home');
    const trail = await mountBreadcrumb({ markup: `<asp-breadcrumb>${list}</asp-breadcrumb>` });
    expect(trail.step('Home').offsetHeight).to.equal(trail.step('Orders').offsetHeight);
    expect(trail.element.querySelector('nav svg').clientHeight).to.be.within(16, 24);
  });

  it('hands focus over, and comes back after a script has replaced it', async () => {
    const trail = await mountBreadcrumb({ markup: `<asp-breadcrumb>${LIST}</asp-breadcrumb>` });
    trail.element.innerHTML = LIST.replace('1042', '7');
    trail.element.querySelector('[href="/orders"]').focus();
    await settle();
    expect(trail.texts).to.include('Order 7');
    expect(activeElement()).to.equal(trail.step('Orders'));
  });

  it('stays if the file fails', async () => {
    const site = await serveFiles({});
    const markup = `<asp-breadcrumb src="${site.url('gone')}">${LIST}</asp-breadcrumb>`;
    const trail = await mountBreadcrumb({ markup });
    await until(() => trail.errors.length);
    expect(trail.errors.join()).to.include('404');
    expect(trail.texts).to.include('Order 1042');
  });
});
