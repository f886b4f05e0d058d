import { renderToString } from '../../../src/server/index.js';
import {
  addStyles,
  box,
  DIRECTIONS,
  expect,
  inBothModes,
  press,
  textBox,
} from '../../support/browser.js';
import { configurePage, expectOneError, open, styleOf } from '../features/support.js';
import { headerItems, inModesAndPatterns } from './support.js';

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

inBothModes('a pop-out', (mount) => {
  async function mountAligned(popOutAlign, dir) {
    const parent = {
      text: 'Docs',
      popOutAlign,
      popOutCssClass: 'wide',
      children: [{ text: 'Guides' }],
    };
    const items = [{ text: 'A first item of some length' }, parent];
    const markup = '<asp-menu style="margin: 0 60px"></asp-menu>';
    const menu = await mount({ markup, items, dir, orientation: 'horizontal' });
    await open(menu, 'Docs');
    return { menu, item: box(menu.item('Docs')), popOut: box(menu.popout('Docs')) };
  }

  for (const { dir, end } of DIRECTIONS) {
    it(`lines up by its ${end} with popOutAlign "end", ${dir}`, async () => {
      const { item, popOut } = await mountAligned('end', dir);
      expect(popOut[end]).to.be.closeTo(item[end], 1);
    });
  }

  it('is centered, and has its own class', async () => {
    const { menu, item, popOut } = await mountAligned('center');
    expect(popOut.x + popOut.width / 2).to.be.closeTo(item.x + item.width / 2, 1);
    expect(menu.popout('Docs').classList.contains('wide')).to.equal(true);
  });

  it('stretches to the menu element', async () => {
    const { menu, popOut } = await mountAligned('stretch');
    expect(popOut.left).to.be.closeTo(box(menu.element).left, 1);
    expect(popOut.right).to.be.closeTo(box(menu.element).right, 1);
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
