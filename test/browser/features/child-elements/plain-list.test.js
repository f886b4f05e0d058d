import { afterThisTest, expect, inBothModes, mountMenu, until } from '../../../support/browser.js';

inBothModes('a plain list', (mount) => {
  const markup = `<asp-menu><ul>
    <li><a href="/a" target="_top" rel="help" title="Tip" class="big"><b>New</b> books</a></li>
    <li>Music<ul><li><a href="/jazz">Jazz</a></li></ul></li>
  </ul></asp-menu>`;

  it("becomes a full menu that keeps each link's attributes and markup", async () => {
    const menu = await mount({ markup });
    expect(
      menu.item('New books').matches('.big[target=_top][rel=help][title=Tip]:has(b)'),
    ).to.equal(true);
    expect(menu.element.querySelector('ul').checkVisibility()).to.equal(false);
    await menu.hover('Music');
    await menu.click('Jazz');
    expect(menu.followed).to.eql(['/jazz']);
  });

  it('is followed as it changes', async () => {
    const menu = await mount({ markup });
    menu.element.querySelector('b').textContent = 'Old';
    await until(() => menu.texts()[0] === 'Old books');
    expect(menu.texts()).to.eql(['Old books', 'Music']);
  });
});

describe('a link with an empty href', () => {
  it("leads to the page's base, as in Blazor's template", async () => {
    const base = Object.assign(document.createElement('base'), { href: '/shop/' });
    document.head.append(base);
    afterThisTest(() => base.remove());
    const markup = '<asp-menu current-url="/shop/"><ul><li><a href="">Home</a></ul></asp-menu>';
    const menu = await mountMenu({ markup });
    await menu.click('Home');
    expect(menu.followed).to.eql([`${location.origin}/shop/`]);
    expect(menu.item('Home').ariaCurrent).to.equal('page');
  });
});
