import {
  addMarkup,
  expect,
  inBothModes,
  mountMenu,
  pageOf,
  until,
} from '../../../support/browser.js';
import { include, node, serveFiles, sitemap } from './site.js';

const json = (...texts) => JSON.stringify(texts.map((text) => ({ text })));
const SITE = sitemap(node('Home', node('Shop', node('Books')), node('Help', node('Contact'))));

const loads = (menu) => menu.detailsOf('menu-load').length;
const loaded = (menu, count = 1) => until(() => loads(menu) === count, 'menu-load');

/** A menu whose `src` is the first of the files, once that has loaded. */
async function mountFiles(files, options, mount = mountMenu) {
  const site = await serveFiles(files);
  const menu = await mount({ src: site.root + Object.keys(files)[0], ...options });
  await loaded(menu);
  return { site, menu };
}

inBothModes('a menu with a src', (mount) => {
  it('shows a sitemap, with its links resolved and the current page marked once', async () => {
    const file = sitemap(
      `<siteMapNode title="A" url="~\\Pages\\A%20b.aspx"/>${node('B')}${node('B')}
       <siteMapNode title="Folder" url="">${node('&lt;i&gt;')}</siteMapNode>`,
    );
    const { menu } = await mountFiles({ file }, { appRoot: '/app', currentUrl: '~/b.aspx' }, mount);
    expect(menu.texts()).to.eql(['A', 'B', 'B', 'Folder']);
    expect(menu.item('A').getAttribute('href')).to.equal('/app/Pages/A%20b.aspx');
    expect(menu.element.querySelectorAll('[aria-current]')).to.have.length(1);
    await menu.hover('Folder');
    expect(menu.texts('Folder')).to.eql(['<i>']);
    expect(menu.errors).to.eql([]);
  });

  it('binds XML through asp-menu-binding and xpath', async () => {
    const markup = `<asp-menu xpath="/shop/*">
      <asp-menu-binding data-member="shelf" text-field="name" navigate-url-field="href"></asp-menu-binding>
    </asp-menu>`;
    const file = '<shop><shelf name="Books" href="/books"/><shelf/></shop>';
    const { menu } = await mountFiles({ file }, { markup }, mount);
    expect(menu.texts()).to.eql(['Books', 'shelf']);
    expect(menu.item('Books').getAttribute('href')).to.equal('/books');
  });
});

describe('loading a src', () => {
  it('is busy until the items show', async () => {
    const site = await serveFiles({ file: { body: json('A'), held: true } });
    const menu = await mountMenu({ src: `${site.root}file` });
    expect(menu.element.getAttribute('aria-busy')).to.equal('true');
    let shown;
    menu.element.addEventListener('menu-load', () => (shown = menu.texts()));
    await site.release('file');
    await loaded(menu);
    expect(shown).to.eql(['A']);
    expect(menu.element.hasAttribute('aria-busy')).to.equal(false);
  });

  it('lets the newest src win, and aborts the older', async () => {
    const site = await serveFiles({ old: { body: json('Old'), held: true }, new: json('New') });
    const menu = await mountMenu({ src: `${site.root}old` });
    await site.requested('old');
    await menu.set({ src: `${site.root}new` });
    await loaded(menu);
    await site.aborted('old');
    expect(menu.texts()).to.eql(['New']);
    expect(menu.errors).to.eql([]);
  });

  it('aborts on removal, and starts again on return', async () => {
    const site = await serveFiles({ file: { held: true } });
    const menu = await mountMenu({ src: `${site.root}file` });
    await site.requested('file');
    menu.element.remove();
    await site.aborted('file');
    await site.put({ file: json('A') });
    menu.stage.append(menu.element);
    await loaded(menu);
    expect(menu.texts()).to.eql(['A']);
    expect(menu.errors).to.eql([]);
  });

  it('makes one request a file for menus that load together', async () => {
    const site = await serveFiles({ main: sitemap(include('~/part')), part: sitemap(node('A')) });
    const stage = addMarkup(`<asp-menu app-root="${site.root}" src="~/main"></asp-menu>`.repeat(3));
    for (const menu of [...stage.children].map(pageOf)) {
      await loaded(menu);
      expect(menu.texts()).to.eql(['A']);
    }
    expect((await site.log()).requests).to.eql(['main', 'part']);
  });

  it('loads again on dataBind()', async () => {
    const { site, menu } = await mountFiles({ file: json('Old') });
    await site.put({ file: json('New') });
    await menu.element.dataBind();
    expect(menu.texts()).to.eql(['New']);
  });

  const failures = {
    http: { status: 404 },
    network: { broken: 'at once' },
    'not-menu-data': '<!doctype html><title>Log in</title>',
    malformed: '[{]',
    encoding: Uint8Array.of(0x5b, 0xe9, 0x5d),
    limit: `${'[{"text":"x","children":'.repeat(33)}[]${'}]'.repeat(33)}`,
  };
  for (const [code, bad] of Object.entries(failures)) {
    it(`keeps the last good items after a "${code}" error`, async () => {
      const { site, menu } = await mountFiles({ good: json('A'), bad });
      await menu.set({ src: `${site.root}bad` });
      await until(() => menu.errors.length);
      await menu.element.updateComplete;
      expect(menu.errors.map((error) => error.code)).to.eql([code]);
      expect(menu.texts()).to.eql(['A']);
      expect(menu.element.hasAttribute('aria-busy')).to.equal(false);
      expect(loads(menu)).to.equal(1);
    });
  }
});

describe('the items of a src', () => {
  it('can be edited and dropped as they are bound', async () => {
    const file = sitemap(
      `<siteMapNode title="Home"><siteMapNode title="Log in" Visible="False">${node('Reset')}</siteMapNode></siteMapNode>`,
    );
    const site = await serveFiles({ file });
    const menu = await mountMenu({ staticDisplayLevels: 3 });
    const seen = [];
    menu.element.addEventListener('menu-item-data-bound', (event) => {
      const { item, dataItem, valuePath } = event.detail;
      seen.push([valuePath, dataItem.Visible]);
      if (item.data?.Visible === 'False') event.preventDefault();
      else Object.assign(item, { text: 'Start', children: [{ text: 'Added' }] });
    });
    await menu.set({ src: `${site.root}file` });
    await loaded(menu);
    expect(menu.texts()).to.eql(['Start', 'Added']);
    expect(seen).to.eql([
      ['Home', undefined],
      ['Start/Log in', 'False'],
    ]);
  });

  it("follow the user's roles", async () => {
    const nodes = ['*', 'admin', 'hr;Staff'].map((r) => `<siteMapNode title="${r}" roles="${r}"/>`);
    const { menu } = await mountFiles({ file: sitemap(nodes.join('')) });
    expect(menu.texts()).to.eql(['*', 'admin', 'hr;Staff']);
    await menu.set({ userRoles: ['staff'] });
    expect(menu.texts()).to.eql(['*', 'hr;Staff']);
  });

  it('follow the current page and the options with no second request', async () => {
    const options = { startingNodeOffset: 1, showStartingNode: false, currentUrl: '/Books.aspx' };
    const { site, menu } = await mountFiles({ file: SITE }, options);
    expect(menu.texts()).to.eql(['Books']);
    await menu.set({ currentUrl: '/Help.aspx' });
    expect(menu.texts()).to.eql(['Contact']);
    await menu.set({ startingNodeOffset: 0 });
    expect(menu.texts()).to.eql(['Shop', 'Help']);
    await menu.set({ startingNodeUrl: '~/gone' });
    expect(menu.errors.map(({ code }) => code)).to.eql(['empty']);
    expect((await site.log()).requests).to.eql(['file']);
  });

  it('get one message for each misspelled field, with the right name', async () => {
    const file = JSON.stringify(['A', 'B', 'C'].map((label) => ({ label, href: '/a' })));
    const { menu } = await mountFiles({ file });
    expect(menu.errors.map(({ message }) => message.match(/"\w+"/g))).to.eql([
      ['"label"', '"text"'],
      ['"href"', '"navigateUrl"'],
    ]);
  });

  it('lose a script URL', async () => {
    const file = sitemap('<siteMapNode title="A" url=" javascript:alert(1)"/>');
    const { menu } = await mountFiles({ file });
    expect(menu.item('A').hasAttribute('href')).to.equal(false);
    expect(menu.errors.map(({ code }) => code)).to.eql(['script-url']);
  });
});

it('dataBind settles on a menu that is in no page', async () => {
  const element = document.createElement('asp-menu');
  await element.dataBind();
  element.src = '/test/browser/fixtures/shop.sitemap';
  await element.dataBind();
  expect(element.items[0].text).to.equal('Shop');
});
