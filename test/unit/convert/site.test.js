import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { convert } from '../../../src/convert/index.js';
import { assertNotes, convertOne, menu, menuOfItems, webConfig } from './support.js';

const inSite = (source, site, options) =>
  convertOne(source, { file: 'Admin/Site.Master', site, ...options });

describe('the mode', () => {
  const legacy = webConfig('<pages controlRenderingCompatibilityVersion="3.5" />');
  const cases = [
    ['is List with no Web.config', {}, /List mode, assumed as no Web.config was found/],
    [
      'follows Web.config, whatever the case of its name',
      { 'WEB.CONFIG': legacy },
      /Table mode, as Web.config asks/,
    ],
    [
      "follows a folder's Web.config first",
      { 'Web.config': legacy, 'admin/web.config': legacy.replace('3.5', '4.0') },
      /List mode, as Web.config/,
    ],
    [
      'follows a location that holds the page',
      {
        'Web.config': legacy.replace(
          /<system.web>.*<\/system.web>/,
          '<location path="admin">$&</location>',
        ),
      },
      /Table mode/,
    ],
    [
      'ignores any other location',
      {
        'Web.config': legacy.replace(
          /<system.web>.*<\/system.web>/,
          '<location path="Adm">$&</location>',
        ),
      },
      /List mode, assumed as Web.config asks for no other/,
    ],
    [
      'follows a configSource',
      {
        'Web.config': webConfig('<pages configSource="Config\\pages.config" />'),
        'Config/pages.config': '<pages controlRenderingCompatibilityVersion="3.5" />',
      },
      /Table mode/,
    ],
    [
      'is Table for a site from before ASP.NET 4',
      {
        'Web.config': webConfig(
          '<compilation><assemblies><add assembly="System.Core, Version=3.5.0.0" /></assemblies></compilation>',
        ),
      },
      /Table mode, assumed as Web.config predates/,
    ],
  ];
  for (const [name, site, remark] of cases) {
    it(name, () => {
      const result = inSite(menu(), site);
      assert.match(result.html, remark);
      assert.equal(
        result.options.renderingCompatibility,
        /Table/.test(remark.source) ? 3.5 : undefined,
      );
      assertNotes(result);
    });
  }

  it('follows the compat option before Web.config, and the menu before both', () => {
    assert.match(
      inSite(menu(), { 'Web.config': legacy }, { compat: '4.0' }).html,
      /List mode, by --compat 4/,
    );
    assert.match(
      convertOne(menu('RenderingMode="List"'), { compat: 3.5 }).html,
      /List mode, as the menu asks/,
    );
  });

  it('comes with a note when Web.config is of no use', () => {
    assertNotes(
      inSite(menu(), { 'Web.config': '<configuration>\n<system.web>' }),
      /Web.config:2: .*never closed.*not used/,
    );
    assertNotes(inSite(menu(), { 'Web.config': '' }), /no XML element.*not used/);
    assertNotes(inSite(menu(), { 'Web.config': '<a>'.repeat(200) }), /nests too deeply/);
    assertNotes(inSite(menu(), { 'Web.config': legacy.replace('3.5', 'old') }), /cannot be "old"/);
    assertNotes(
      inSite(menu(), { 'Web.config': webConfig('<pages configSource="gone.config" />') }),
      /gone.config was not found/,
    );
  });
});

describe('relative URLs', () => {
  const urls = [
    'Users.aspx?a=../b#c',
    '..\\Help/',
    '../../up.aspx',
    '/root.aspx',
    '#top',
    'mailto:a@example.com',
  ];
  const source = menuOfItems(
    urls.map((url) => `<asp:MenuItem Text="a" NavigateUrl="${url}" />`).join(''),
  );
  const urlsOf = ({ items }) => items.map(({ navigateUrl }) => navigateUrl);

  it("in a master page start from that page's folder, wherever the menu shows", () => {
    assert.deepEqual(urlsOf(inSite(source, {})), [
      '~/Admin/Users.aspx?a=../b#c',
      '~/Help/',
      ...urls.slice(2),
    ]);
  });

  it('stay in an ordinary page, and where the root is unknown', () => {
    assert.equal(urlsOf(inSite(source, {}, { file: 'Admin/A.aspx' }))[0], urls[0]);
    const alone = convertOne(source, { file: 'Site.Master' });
    assert.equal(urlsOf(alone)[0], urls[0]);
    assert.match(alone.html, /Relative URLs are as written/);
  });
});

describe('skins', () => {
  const skins = `<asp:Label runat="server" ForeColor="Red" />
    <asp:Menu runat="server" BackColor="Blue" Width="10" StaticPopOutImageUrl="img/a.gif" />
    <asp:Menu runat="server" SkinID="Side" BackColor="Green" />`;
  const site = (pages) => ({
    'Web.config': webConfig(`<pages ${pages} />`),
    'App_Themes/Sea/skins/Menu.SKIN': skins,
  });
  const own = menu('BackColor="Pink"');

  it("of a Theme override the page, with URLs from the theme's folder", () => {
    assert.deepEqual(inSite(own, site('theme="sea"')).options, {
      theme: 'original',
      width: '10px',
      staticPopOutImageUrl: '~/App_Themes/Sea/img/a.gif',
      menuStyles: { menu: { backColor: 'Blue' } },
    });
  });

  it('of a StyleSheetTheme give way to the page', () => {
    const { options } = inSite(own, site('styleSheetTheme="Sea"'));
    assert.deepEqual([options.menuStyles.menu.backColor, options.width], ['Pink', '10px']);
  });

  it('are chosen by SkinID, in place of the default', () => {
    assert.deepEqual(inSite(menu('SkinID="side"'), site('theme="Sea"')).options, {
      theme: 'original',
      menuStyles: { menu: { backColor: 'Green' } },
    });
  });

  it("follow the page's directive before Web.config, and can be turned off", () => {
    const widthOf = (source, pages) => inSite(source, site(pages)).options.width;
    assert.equal(widthOf(`<%@ Page Theme='Sea' %>${own}`, 'theme="Other"'), '10px');
    assert.equal(widthOf(`<%@ Page Theme="" %>${own}`, 'theme="Sea"'), undefined);
    assert.equal(widthOf(menu('EnableTheming="false"'), 'theme="Sea"'), undefined);
  });

  it('get notes for what is missing or broken, and for stylesheets', () => {
    assertNotes(
      inSite(menu('SkinID="Top"'), site('theme="Gone"')),
      /theme "Gone" was not found/,
      /skin "Top"/,
    );
    const more = { 'App_Themes/Sea/a.css': '', 'App_Themes/Sea/b.skin': '\n<asp:Menu>' };
    assertNotes(
      inSite(own, { ...site('theme="Sea"'), ...more }),
      /App_Themes\/Sea\/a.css/,
      /b.skin:2: .*never closed/,
    );
  });
});

describe('resources', () => {
  const resx = (entries) =>
    `<root>${Object.entries(entries)
      .map(([name, value]) => `<data name="${name}"><value>${value}</value></data>`)
      .join('')}</root>`;
  const site = {
    'App_GlobalResources/Labels.resx': resx({ A: 'Fish &amp; chips', B: 'Mail', C: 'Help' }),
    'App_GlobalResources/Labels.fr.resx': resx({ A: 'Poisson', B: 'Mél' }),
    'App_GlobalResources/Labels.fr-CA.resx': resx({ B: 'Courriel' }),
    'Admin/App_LocalResources/Site.Master.resx': resx({
      D: 'Local',
      'E.Text': 'Implicit',
      'E.NavigateUrl': 'e.aspx',
    }),
    'Admin/App_LocalResources/Site.Master.fr.resx': resx({ 'E.Text': 'Implicite' }),
  };
  const source = menuOfItems(
    ['Labels, A', 'labels,b', ' Labels , C', 'D']
      .map((key) => `<asp:MenuItem Text="<%$ Resources:${key} %>" />`)
      .join('') + '<asp:MenuItem Text="Old" meta:resourceKey="E" />',
  );
  const texts = ({ items }) => items.map(({ text }) => text);

  it('are global, local or implicit', () => {
    const result = inSite(source, site);
    assert.deepEqual(texts(result), ['Fish & chips', 'Mail', 'Help', 'Local', 'Implicit']);
    assert.equal(result.items[4].navigateUrl, '~/Admin/e.aspx');
    assertNotes(result);
  });

  it('fall back from a culture to its language, then to the neutral text', () => {
    assert.deepEqual(texts(inSite(source, site, { culture: 'FR-ca' })), [
      'Poisson',
      'Courriel',
      'Help',
      'Local',
      'Implicite',
    ]);
  });

  it("are in the site's own culture unless another is asked for", () => {
    const french = { ...site, 'Web.config': webConfig('<globalization uiCulture="auto:fr" />') };
    assert.equal(texts(inSite(source, french))[1], 'Mél');
  });

  it('get a note when the culture or the file is missing', () => {
    assertNotes(inSite(source, site, { culture: 'de' }), /no resources for the culture "de"/);
    const result = inSite(menuOfItems('<asp:MenuItem Text="Old" meta:resourcekey="E" />'), {});
    assert.deepEqual(texts(result), ['Old']);
    assertNotes(result, /Admin\/App_LocalResources\/Site.Master.resx, which was not found/);
  });
});

describe('data sources', () => {
  const bound = (source, content = '') =>
    `${source}\n<asp:Menu ID="M" DataSourceID="S">${content}</asp:Menu>`;
  const sitemap = (attributes = '') => bound(`<asp:SiteMapDataSource ID="S" ${attributes} />`);
  const providers = webConfig(`<siteMap defaultProvider="Main"><providers>
    <add name="Main" siteMapFile="Maps\\Main.sitemap" />
    <add name="Staff" siteMapFile="~/Staff.sitemap" securityTrimmingEnabled="true" />
    <add name="Sql" type="SqlProvider" /></providers></siteMap>`);
  const site = {
    'Web.config': providers,
    'Maps/Main.sitemap': '<siteMap>\n<siteMapNode resourceKey="a" /></siteMap>',
  };

  it("take the default provider's file, and the starting options", () => {
    const result = inSite(
      sitemap('StartingNodeUrl="a.aspx" StartingNodeOffset="-1" StartFromCurrentNode="True"'),
      site,
    );
    assert.deepEqual(result.options, {
      theme: 'original',
      src: '~/Maps/Main.sitemap',
      startingNodeUrl: '~/Admin/a.aspx',
      startingNodeOffset: -1,
      startFromCurrentNode: true,
    });
    assertNotes(result, /IIS does not serve/, /Main.sitemap:2: .*menu.resources/);
  });

  it('start a relative StartingNodeUrl from the file that declares them', () => {
    const startOf = (url) =>
      inSite(sitemap(`StartingNodeUrl="${url}"`), site).options.startingNodeUrl;
    assert.equal(startOf('Users/List.aspx?all'), '~/Admin/Users/List.aspx?all');
    assert.equal(startOf('../a.aspx'), '~/a.aspx');
    assert.equal(startOf('~/a.aspx'), '~/a.aspx');
    assert.equal(startOf('/a.aspx'), '/a.aspx');
  });

  it('take a named provider, and note its trimming and its missing file', () => {
    const result = inSite(sitemap('SiteMapProvider="staff"'), site);
    assert.equal(result.options.src, '~/Staff.sitemap');
    assertNotes(result, /user-roles/, /"~\/Staff.sitemap" was not found/);
  });

  it('get a note when code supplies the nodes, or the source is elsewhere', () => {
    const result = inSite(sitemap('SiteMapProvider="Sql"'), site);
    assert.deepEqual(result.options, { theme: 'original' });
    assertNotes(result, /no sitemap file for the provider "Sql"/);
    assertNotes(convertOne(bound('')), /no SiteMapDataSource or XmlDataSource with the ID "S"/);
    assertNotes(convertOne(bound('<asp:XmlDataSource ID="S" />')), /names no XML file/);
  });

  it('keep declared items, with a note', () => {
    const result = convertOne(
      `<asp:XmlDataSource ID="S" DataFile="/a.xml" />${menu('DataSourceID="S"')}`,
    );
    assert.deepEqual(result.items, [{ text: 'Home' }]);
    assertNotes(result, /Remove either src or the items/);
  });

  it('bind XML, and note XSLT', () => {
    const result = inSite(
      bound(
        '<asp:XmlDataSource ID="S" DataFile="a.xml" XPath="/a/b" TransformFile="a.xsl" EnableCaching="false" OnTransforming="Go" />',
        '<DataBindings><asp:MenuItemBinding DataMember="b" Depth="0" TextField="n" FormatString="<b>{0}</b>!" Enabled="false" Hue="1" /></DataBindings>',
      ),
      { 'Admin/a.xml': '<a />' },
    );
    assert.deepEqual(result.options, {
      theme: 'original',
      src: '~/Admin/a.xml',
      xpath: '/a/b',
      dataBindings: [
        { dataMember: 'b', depth: 0, textField: 'n', formatString: '{0}!', enabled: false },
      ],
    });
    assert.match(result.html, /<asp-menu-binding\s+data-member="b"\s+depth="0"\s+text-field="n"/);
    assertNotes(result, /XSLT/, /OnTransforming/, /reduced to its text/, /Hue/);
  });

  it('carry short inline XML in a URL', async () => {
    const inline = (xml) =>
      convertOne(bound(`<asp:XmlDataSource ID="S"><Data>\n${xml}</Data></asp:XmlDataSource>`));
    const xml = '<a b="100% #1 é &amp; ?" />';
    const result = inline(xml);
    assert.equal(await (await fetch(result.options.src)).text(), xml);
    assertNotes(result, /became a data: URL/);
    assertNotes(inline(xml.repeat(1000)), /names no XML file/, /too long for a URL/);
  });
});

describe('server code', () => {
  const parent = menuOfItems('<asp:MenuItem Text="a"><asp:MenuItem Text="b" /></asp:MenuItem>');

  it('in the code-behind is noted, and its click handler makes parents selectable', () => {
    const code =
      "' M.Retired()\nSub Go() Handles M.MenuItemClick\n  M.Items.Clear()\n  Other.Text = 1";
    const result = inSite(`<%@ Master CodeFile="Code.vb" %>${parent}`, { 'Admin/Code.vb': code });
    assert.equal(result.items[0].selectable, true);
    assertNotes(result, /Admin\/Code.vb:2: Server code uses MenuItemClick, Items of M/);
  });

  it('in the page is noted', () => {
    const result = convertOne(
      `<script runat="server">\nthis.M.FindItem("a");</script>${parent}<%= M.SelectedValue %>`,
    );
    assert.equal(result.items[0].selectable, undefined);
    assertNotes(result, /:2: Server code uses FindItem, SelectedValue of M/);
  });

  it('is no concern of a page with no menu', () => {
    assert.deepEqual(convert('<% broken', { site: { 'Web.config': '<a>' } }).errors, []);
  });
});
