import { afterThisTest, expect, inBothModes, open, textOf, until } from '../support/browser.js';

const ancestorsOf = (menu) =>
  menu.items.filter((item) => item.matches('.child-selected')).map(textOf);
const currentOf = (menu) => menu.items.filter((item) => item.ariaCurrent === 'page').map(textOf);

inBothModes('the current page', (mount) => {
  const pageItems = () => [
    { text: 'Home', navigateUrl: '~/' },
    {
      text: 'Shop',
      children: [{ text: 'Tools', children: [{ text: 'Saws', navigateUrl: '~/saws' }] }],
    },
    { text: 'Help' },
  ];

  it('is marked and selected, as are its ancestors, unless another item is selected', async () => {
    const menu = await mount({ items: pageItems(), currentUrl: '/Saws/default.aspx?page=2' });
    await open(menu, 'Shop/Tools');
    expect([currentOf(menu), menu.selected, ancestorsOf(menu)]).to.eql([
      ['Saws'],
      ['Saws'],
      ['Shop', 'Tools'],
    ]);
    await menu.set({ selectedPath: 'Help' });
    expect([currentOf(menu), menu.selected]).to.eql([['Saws'], ['Help']]);
  });

  it('is stood in for by its section, with current-match', async () => {
    const menu = await mount({ items: pageItems(), currentUrl: '/saws/7' });
    expect(menu.element.selectedPath).to.equal('');
    await menu.set({ currentMatch: 'section' });
    await open(menu, 'Shop/Tools');
    expect(menu.item('Saws').getAttribute('aria-current')).to.equal('true');
    expect([menu.selected, ancestorsOf(menu)]).to.eql([['Saws'], ['Shop', 'Tools']]);
  });

  it('follows pushState and replaceState, unless current-url is none', async () => {
    const start = location.href;
    afterThisTest(() => history.replaceState(null, '', start));
    const menu = await mount({ items: pageItems() });
    const unmarked = await mount({ items: pageItems(), currentUrl: 'none' });
    expect(currentOf(menu)).to.eql(['Home']);
    history.pushState(null, '', '/saws');
    await until(() => menu.element.selectedPath === 'Shop/Tools/Saws');
    history.replaceState(null, '', '/elsewhere');
    await until(() => menu.element.selectedPath === '');
    history.back();
    await until(() => currentOf(menu).includes('Home'));
    expect([currentOf(unmarked), menu.detailsOf('menu-change')]).to.eql([[], []]);
  });
});
