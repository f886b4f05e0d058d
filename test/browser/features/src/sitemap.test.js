import { expect } from '@open-wc/testing';
import { expectError, expectMenu } from './expectations.js';
import { node, outline, readFile, sitemap } from './site.js';

async function itemOf(attributes, options) {
  const file = sitemap(node('Home', `<siteMapNode ${attributes}/>`));
  const { items, errors } = await readFile(file, options);
  expect(errors).to.eql([]);
  return items[0].children[0];
}

describe('a sitemap', () => {
  it('gives the title, URL, description, roles and custom attributes of a node', async () => {
    expect(
      await itemOf('title=" Q &amp; A " url=" ~/qa " description="Ask" roles="a;b" Icon="help"'),
    ).to.eql({
      text: 'Q & A',
      navigateUrl: '~/qa',
      toolTip: 'Ask',
      roles: 'a;b',
      data: { Icon: 'help' },
    });
  });

  const forms = {
    'no namespace': `<siteMap>${node('A', node('B'))}</siteMap>`,
    'a namespace prefix':
      '<s:siteMap xmlns:s="urn:s"><s:siteMapNode title="A"><s:siteMapNode title="B"/></s:siteMapNode></s:siteMap>',
    'any letter case':
      '<SITEMAP><SiteMapNode TITLE="A"><sitemapnode Title="B"/></SiteMapNode></SITEMAP>',
    'blank lines before the declaration': `\r\n \n<?xml version="1.0"?>${sitemap(node('A', node('B')))}`,
    'nodes that are commented out': sitemap(node('A', `<!-- ${node('C')} -->`, node('B'))),
    'a document type': `<!DOCTYPE siteMap>${sitemap(node('A', node('B')))}`,
  };
  for (const [form, file] of Object.entries(forms)) {
    it(`may have ${form}`, async () => expectMenu(await readFile(file), 'A(B)'));
  }

  it('may have several roots and repeated URLs', async () => {
    expectMenu(await readFile(sitemap(node('A', node('B'), node('B')) + node('C'))), 'A(B B) C');
  });

  it('makes a node with no URL unselectable', async () => {
    expect(await itemOf('title="A" url=""')).to.eql({ text: 'A', selectable: false });
  });

  it('starts relative URLs at the application root, and leaves the others alone', async () => {
    expect((await itemOf('url="shop/a.aspx?b=c:d"')).navigateUrl).to.equal('~/shop/a.aspx?b=c:d');
    for (const url of ['~/a%20b+c', '~\\a\\b', '/a', '#top', 'mailto:a@example.com']) {
      expect((await itemOf(`title="A" url="${url}"`)).navigateUrl).to.equal(url);
    }
  });

  it('shows only the children of a root with no title', async () => {
    const file = sitemap(`<siteMapNode url="~/" title="">${node('A', node('B'))}</siteMapNode>`);
    expectMenu(await readFile(file), 'A(B)');
    expectMenu(await readFile(file, { showStartingNode: false }), 'A(B)');
  });

  it("keeps an untitled root's roles on its children", async () => {
    const { items } = await readFile(sitemap(`<siteMapNode roles="hr">${node('A')}</siteMapNode>`));
    expect(items[0].roles).to.equal('hr');
  });

  it('shows the resource key of a node with no title, else its file name', async () => {
    expect((await itemOf('resourceKey="Login" url="~/in.aspx"')).text).to.equal('Login');
    expect((await itemOf('url="~/a/Price%20List.aspx?to=/b"')).text).to.equal('Price List.aspx');
    expect((await itemOf('url="~\\docs\\"')).text).to.equal('docs');
    expect((await itemOf('url="100%.aspx"')).text).to.equal('100%.aspx');
  });

  it('names what it leaves out, once', async () => {
    const typo = await readFile(sitemap(node('A', '<siteMapNod/><siteMapNod/>', node('B'))));
    expectError(typo, 'invalid-item', '<siteMapNod>', 'siteMapNode');
    expect(outline(typo.items)).to.equal('A(B)');
    const provider = await readFile(sitemap(node('A', '<siteMapNode provider="Sql"/>')));
    expectError(provider, 'invalid-item', 'provider "Sql"');
  });

  it('takes bindings in place of the usual mapping', async () => {
    const dataBindings = [
      { dataMember: 'sitemapnode', depth: 1, textField: 'Description', targetField: 'TARGET' },
    ];
    expect(
      await itemOf('title="A" url="~/a" description="Long" target="_top"', { dataBindings }),
    ).to.eql({ text: 'Long', target: '_top', data: { target: '_top' } });
  });
});

describe("a sitemap's resources", () => {
  const texts = {
    'Site Labels.Contact Us': 'Schreiben Sie uns',
    'In.title': 'Anmelden',
    'In.description': 'Zum Konto',
    'In.hint': 'Tipp',
    Out: 'Abmelden',
    'Site.Shop': 'Laden',
  };
  const options = { resources: (key) => texts[key] };

  it('translate each attribute of a node with a resourceKey', async () => {
    expect(
      await itemOf('resourceKey="In" title="Log in" hint="x" id="7"', options),
    ).to.deep.include({ text: 'Anmelden', toolTip: 'Zum Konto', data: { hint: 'Tipp', id: '7' } });
  });

  it('fall back to the title, then to the bare key', async () => {
    expect((await itemOf('resourceKey="Help" title="Aid"', options)).text).to.equal('Aid');
    expect((await itemOf('resourceKey="Out"', options)).text).to.equal('Abmelden');
  });

  const expressions = {
    '$resources:Site,Shop': 'Laden',
    '$Resources: Other , Out': 'Abmelden',
    '$resources:Site,Terms,Terms, in short': 'Terms, in short',
    '$resources:Site,Terms': 'Terms',
    '$resources: Site Labels , Contact Us ': 'Schreiben Sie uns',
    '$resources:Site, About Us': 'About Us',
  };
  for (const [expression, text] of Object.entries(expressions)) {
    it(`turn ${expression} into ${text}`, async () => {
      expect((await itemOf(`title="${expression}"`, options)).text).to.equal(text);
    });
  }
});

describe("a sitemap's starting node", () => {
  const file = sitemap(node('Home', node('Shop', node('Books', node('Maps'))), node('Help')));
  const whole = 'Home(Shop(Books(Maps)) Help)';
  const current = { startFromCurrentNode: true, page: '/books.aspx?sort=1' };
  const shop = { startingNodeUrl: '~/shop.aspx' };

  const menus = [
    ['is the root', {}, whole],
    ['can be left out', { showStartingNode: false }, 'Shop(Books(Maps)) Help'],
    ['is found by URL', shop, 'Shop(Books(Maps))'],
    ['is found by a relative URL', { startingNodeUrl: 'HELP.aspx', appRoot: '/app' }, 'Help'],
    ['can be the current page', current, 'Books(Maps)'],
    ['moves up', { ...current, startingNodeOffset: -1, showStartingNode: false }, 'Books(Maps)'],
    ['moves no higher than the root', { ...current, startingNodeOffset: -9 }, whole],
    ['moves toward the page', { page: '/Maps.aspx', startingNodeOffset: 2 }, 'Books(Maps)'],
    ['moves no lower than the page', { page: '/Books.aspx', startingNodeOffset: 9 }, 'Books(Maps)'],
  ];
  for (const [title, options, expected] of menus) {
    it(title, async () => expectMenu(await readFile(file, options), expected));
  }

  const emptyMenus = [
    ['its URL is unknown', { startingNodeUrl: '~/gone' }, 'startingNodeUrl "~/gone"'],
    ['the page has no node', { startFromCurrentNode: true }, 'startFromCurrentNode'],
    ['the page is elsewhere', { ...shop, page: '/Help.aspx', startingNodeOffset: 1 }, 'Offset 1'],
    ['the page is the start', { ...current, startingNodeOffset: 1 }, 'Offset 1'],
    ['it is a hidden leaf', { startingNodeUrl: 'Help.aspx', showStartingNode: false }, 'children'],
  ];
  for (const [title, options, cause] of emptyMenus) {
    it(`says why the menu is empty when ${title}`, async () => {
      const result = await readFile(file, options);
      expectError(result, 'empty', cause);
      expect(result.items).to.eql([]);
    });
  }

  it('says so when the file has no nodes', async () => {
    expectError(await readFile(sitemap('')), 'empty', 'siteMapNode');
  });

  it('follows the URL, with a message, when both ways are set', async () => {
    const result = await readFile(file, { ...current, ...shop });
    expectError(result, 'invalid-option', 'startingNodeUrl', 'startFromCurrentNode');
    expect(outline(result.items)).to.equal('Shop(Books(Maps))');
  });

  it('tells nodes apart by their query', async () => {
    const years = sitemap(
      '<siteMapNode title="A" url="n?y=1"/><siteMapNode title="B" url="n?y=2"/>',
    );
    expectMenu(await readFile(years, { startingNodeUrl: '~/n?y=2' }), 'B');
    expectError(await readFile(years, { startingNodeUrl: '~/n?y=3' }), 'empty');
  });
});
