import { renderToString } from '../../src/server/index.js';
import {
  box,
  click,
  DIRECTIONS,
  expect,
  expectOneError,
  headerItems,
  inBothModes,
  inModesAndPatterns,
  itWith,
  press,
  siteItems,
  textBox,
} from '../support/browser.js';

const ATTRIBUTES = { download: 'a.pdf', hreflang: 'de', lang: 'de', 'data-turbo-frame': '_top' };
const written = Object.entries(ATTRIBUTES)
  .map(([name, value]) => `${name}="${value}"`)
  .join(' ');
const ITEM = { text: 'Report', navigateUrl: '/a', description: 'As a PDF', attributes: ATTRIBUTES };

inModesAndPatterns('a link', (mount) => {
  for (const [source, options] of Object.entries({
    items: { items: [ITEM] },
    elements: {
      markup: `<asp-menu><asp-menu-item text="Report" navigate-url="/a" description="As a PDF" ${written}></asp-menu-item></asp-menu>`,
    },
    'a plain list': {
      markup: `<asp-menu><ul><li data-asp-description="As a PDF"><a href="/a" id="x" ${written}>Report</a></li></ul></asp-menu>`,
    },
    renderToString: { markup: renderToString([ITEM]) },
  })) {
    it(`from ${source} has its attributes, and its description on a second line`, async () => {
      const menu = await mount(options);
      const [link] = menu.items;
      for (const [name, value] of Object.entries(ATTRIBUTES)) {
        expect(link.getAttribute(name), name).to.equal(value);
      }
      const description = menu.view.querySelector('[data-part=description]');
      expect([link.getAttribute('aria-description'), description.ariaHidden]).to.eql([
        'As a PDF',
        'true',
      ]);
      expect(box(description).top).to.be.at.least(textBox(link).bottom - 1);
      expect([menu.element.items[0].text, menu.errors]).to.eql(['Report', []]);
      await expect(menu.element).to.be.accessible();
    });
  }

  for (const { dir, end } of DIRECTIONS) {
    for (const theme of ['default', 'none', 'original']) {
      it(`with align="end" goes to the ${end} with those after it, in the theme "${theme}"`, async () => {
        const menu = await mount({ items: headerItems(), dir, theme });
        expect(box(menu.item('Start'))[end]).to.be.closeTo(box(menu.element)[end], 8);
        expect(Math.abs(box(menu.item('Login')).x - box(menu.item('Start')).x)).to.be.below(100);
      });
    }
  }
});

inBothModes('attributes', (mount) => {
  for (const [name, cure] of [
    ['onclick', 'onClick'],
    ['HREF', 'navigateUrl'],
    ['role', 'itself'],
    ['a b', 'no name'],
  ]) {
    it(`cannot hold "${name}", and the others stay`, async () => {
      const menu = await mount({
        items: [{ text: 'A', attributes: { [name]: 'x', 'hx-get': '/b' } }],
      });
      expectOneError(menu, 'invalid-item', `"${name}"`, cure);
      expect(menu.item('A').outerHTML).to.include('hx-get="/b"').and.not.include('"x"');
    });
  }

  it('cannot come from a file', async () => {
    const json = JSON.stringify([{ text: 'A', Attributes: { 'hx-get': '/b' } }]);
    const menu = await mount({ src: `data:application/json,${json}` });
    await menu.element.dataBind();
    expect([menu.item('A').hasAttribute('hx-get'), menu.errors.at(-1).code]).to.eql([
      false,
      'invalid-item',
    ]);
  });
});

inBothModes('navigate', (mount) => {
  it('takes plain clicks and keys within the site, and leaves the rest to the browser', async () => {
    const routed = [];
    const items = [
      { text: 'App', navigateUrl: '~/a?b#c', shortcut: 'F2' },
      { text: 'Absolute', navigateUrl: `${location.origin}/d` },
      { text: 'Tab', navigateUrl: '/tab', target: '_blank' },
      { text: 'File', navigateUrl: '/file', attributes: { download: true } },
      { text: 'Away', navigateUrl: 'https://example.com/' },
      { text: 'Mail', navigateUrl: 'mailto:a@example.com' },
    ];
    const navigate = (url, item) => routed.push(`${item.text} ${url}`);
    const menu = await mount({ items, navigate, appRoot: '/app' });
    for (const { text } of items) await menu.click(text);
    await press('F2');
    await menu.click('App', { modifiers: ['Shift'] });
    expect(routed).to.eql(['App /app/a?b#c', 'Absolute /d', 'App /app/a?b#c']);
    expect(menu.followed).to.eql([...items.slice(2).map((item) => item.navigateUrl), '/app/a?b#c']);
  });
});

inBothModes('links', (mount) => {
  it('are followed once, close the menu, and select nothing', async () => {
    const menu = await mount({ items: siteItems() });
    await menu.hover('Music');
    await menu.click('Classical');
    expect([menu.followed, menu.openPath]).to.eql([['/classical'], []]);
    expect(menu.log).to.eql(['menu-open Music', 'menu-item-click Classical', 'menu-close Music']);
  });

  it('are followed on a parent too', async () => {
    const menu = await mount({ items: siteItems() });
    await menu.click('Movies');
    expect(menu.followed).to.eql(['/movies']);
  });

  it('open, and are not followed, when a parent is clicked on its arrow', async () => {
    const menu = await mount({ items: siteItems() });
    await click(menu.item('Movies').querySelector('.popout-image'));
    expect([menu.followed, menu.openPath]).to.eql([[], ['Movies']]);
  });

  async function expectLeftToBrowser(options) {
    const menu = await mount({ items: siteItems() });
    await menu.click('Movies', options);
    expect(menu.followed).to.eql(['/movies']);
    expect(menu.detailsOf('menu-item-click')).to.have.length(0);
  }

  for (const modifier of ['Control', 'Shift']) {
    it(`leave a ${modifier}-click to the browser`, () =>
      expectLeftToBrowser({ modifiers: [modifier] }));
  }

  itWith('middleClick')('leave a middle click to the browser', () =>
    expectLeftToBrowser({ button: 'middle' }),
  );

  it("take their own target, else the menu's", async () => {
    const items = [
      { text: 'Inherits', navigateUrl: '/a' },
      { text: 'Own', navigateUrl: '/b', target: '_top' },
      { text: 'Blocks', navigateUrl: '/c', target: '' },
      { text: 'Command' },
    ];
    const menu = await mount({ items, target: 'content' });
    expect(menu.items.map((item) => item.target)).to.eql(['content', '_top', '', '']);
  });

  it('start ~/ at the application root, and read backslashes as slashes', async () => {
    const items = [{ text: 'Report', navigateUrl: '~\\Reports\\List.aspx?path=a\\b' }];
    const menu = await mount({ items, appRoot: '/shop' });
    expect(menu.item('Report').getAttribute('href')).to.equal('/shop/Reports/List.aspx?path=a\\b');
  });
});
