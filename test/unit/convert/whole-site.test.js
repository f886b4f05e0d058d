import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { convert } from '../../../src/convert/index.js';
import { assertNotes, convertOne, menu, webConfig } from './support.js';

/** Converts one file of a site. */
const convertIn = (site, file = 'Site.master', options = {}) =>
  convertOne(site[file], { file, site, ...options });
const contentPage = (attributes = '', master = '~/site.MASTER') =>
  `<%@ Page MasterPageFile="${master}" ${attributes} %>`;
const holding = (src, markup = '<uc:Nav />') =>
  `<%@ Register TagPrefix="uc" TagName="Nav" Src="${src}" %>${markup}`;

describe('the theme of a master page or user control', () => {
  const base = {
    'Site.master': menu('Width="1"'),
    'App_Themes/Sea/A.skin': '<asp:Menu Width="2" Height="2" />',
    'App_Themes/Sun/A.skin': '<asp:Menu Width="3" Height="3" />',
  };
  const sizeOf = ({ options }) => [options.width, options.height].join();

  it('is that of its content pages', () => {
    const result = convertIn({ ...base, 'A.aspx': contentPage('Theme="Sea"') });
    assert.equal(sizeOf(result), '2px,2px');
    assertNotes(result);
  });

  it("comes through nested masters, user controls and a folder's Web.config", () => {
    const site = {
      ...base,
      'Nav.ascx': menu(),
      'Site.master': holding('Nav.ascx'),
      'Admin/Inner.master': '<%@ Master MasterPageFile="../Site.master" %>',
      'Admin/Web.config': webConfig('<pages theme="Sun" masterPageFile="Inner.master" />'),
      'Admin/A.aspx': '<asp:Content />',
      'Unrelated.aspx': `<%@ Page Theme="Sea" %>${holding('Nav.ascx', '')}`,
    };
    const result = convertIn(site, 'Nav.ascx');
    assert.equal(sizeOf(result), '3px,3px');
    assertNotes(result);
  });

  it('is the most used one where pages disagree, unless another is chosen', () => {
    const site = {
      ...base,
      'A.aspx': contentPage('StyleSheetTheme="Sea"'),
      'B.aspx': contentPage('Theme="Sun"'),
      'C.aspx': contentPage('Theme="sun"'),
    };
    assert.equal(sizeOf(convertIn(site)), '3px,3px');
    assertNotes(convertIn(site), /"Sun" in B.aspx, C.aspx; "Sea" in A.aspx.*--theme/);
    const chosen = convertIn(site, 'Site.master', { theme: 'sea' });
    assert.equal(sizeOf(chosen), '1px,2px');
    assertNotes(chosen);
    assert.equal(sizeOf(convertIn(site, 'Site.master', { theme: '' })), '1px,');
  });

  it('has its stylesheet noted once when it is both kinds of theme', () => {
    const page = contentPage('Theme="Sea" StyleSheetTheme="Sea"');
    const site = { ...base, 'App_Themes/Sea/A.css': '', 'A.aspx': page };
    const { menus } = convert(site['Site.master'], { file: 'Site.master', site });
    assertNotes(menus[0], /linked its stylesheets/);
  });

  it('gets a note when only code can have set it', () => {
    assertNotes(convertIn(base), /has a skin for it in Sea, Sun.*--theme/);
    assert.equal(sizeOf(convertIn(base, 'Site.master', { theme: 'Sun' })), '3px,3px');
  });

  it('survives masters that name each other, and broken pages', () => {
    const site = {
      'Site.master': `<%@ Master MasterPageFile="B.master" %>${menu()}`,
      'B.master': '<%@ Master MasterPageFile="Site.master" %>',
      'Broken.aspx': '<%@ Page',
    };
    assertNotes(convertIn(site));
  });
});

describe('code that reaches a menu', () => {
  const base = { 'Site.master': menu(), 'A.aspx': contentPage() };

  for (const [path, code] of [
    ['A.aspx.vb', 'CType(Master.FindControl("M"), Menu).Items.Clear()'],
    ['A.aspx.cs', 'var menu = Page.FindControl("ctl00$M");'],
    ['App_Code/BasePage.cs', 'Utility.FindControlRecursive(Page.Master, "M").Visible = false;'],
    ['A.aspx', `${contentPage()}<% Master.FindControl("M"); %>`],
  ]) {
    it(`by FindControl in ${path} is noted`, () => {
      assertNotes(convertIn({ ...base, [path]: code }), new RegExp(`^${path}:1: .*finds M with`));
    });
  }

  for (const code of ['Fill(this.M, user);', 'get { return M; }', 'With M\r\n', 'menu = M;']) {
    it(`as in ${code.trim()} is noted`, () => {
      assertNotes(convertIn({ ...base, 'Site.master.cs': code }), /passes M to other code/);
    });
  }

  it("is not seen in comments, in strings, or under another master's menu", () => {
    const site = {
      ...base,
      'Site.master.cs': '/* M.Items\n*/ Log("M.Items"); // Fill(M);',
      'A.aspx.vb': `' Master.FindControl("M")`,
      'Other.master': menu(),
      'B.aspx': contentPage('', 'Other.master'),
      'B.aspx.cs': 'Master.FindControl("M");',
    };
    assertNotes(convertIn(site));
  });

  it('gives one note if it fills the menu', () => {
    const site = { 'Site.master': '<asp:Menu ID="M" />', 'Site.master.cs': 'M.Items.Add(a);' };
    assertNotes(convertIn(site), /uses Items of M.*declares no items.*Assign menu.items/);
  });
});

describe('a control adapter', () => {
  const adapted = (control, adapter) =>
    convertIn({
      'Site.master': menu(),
      'App_Browsers/A.browser': `<browsers><browser><controlAdapters>
        <adapter controlType="System.Web.UI.WebControls.${control}" adapterType="${adapter}" />
      </controlAdapters></browser></browsers>`,
    });

  it('is noted', () => {
    assertNotes(adapted('Menu', 'CSSFriendly.MenuAdapter'), /A.browser:2: .*\.AspNet-Menu rules/);
    assertNotes(adapted('Menu, System.Web', 'Ours.Adapter, Ours'), /The adapter "Ours.Adapter"/);
  });

  it('is not noted if it is empty, or for another control', () => {
    assertNotes(adapted('Menu', ''));
    assertNotes(adapted('GridView', 'CSSFriendly.GridViewAdapter'));
  });
});

describe('who saw a menu', () => {
  const inView = (content) => `<asp:LoginView runat="server">${content}</asp:LoginView>`;

  for (const [start, end, audience] of [
    ['<LoggedInTemplate>', '</LoggedInTemplate>', /signed-in users/],
    ['<AnonymousTemplate><div>', '</AnonymousTemplate>', /not signed in/],
    ['<LoggedInTemplate><ul class="no-end" ', '</LoggedInTemplate>', /signed-in users/],
    [
      '<RoleGroups><asp:RoleGroup Roles="Admin"><ContentTemplate>',
      '</ContentTemplate></asp:RoleGroup></RoleGroups>',
      /in the roles "Admin"/,
    ],
  ]) {
    it(`in ${start} is in a note and in the comment`, () => {
      const result = convertOne(inView(start + menu() + end));
      assertNotes(result, audience);
      assert.match(result.html, audience);
      assertNotes(convertOne(inView(start + end) + menu()));
    });
  }

  it('is noted for a user control inside a LoginView', () => {
    const site = {
      'Nav.ascx': menu(),
      'Site.master': holding(
        '~/Nav.ascx',
        inView('<LoggedInTemplate><uc:Nav /></LoggedInTemplate>'),
      ),
    };
    assertNotes(convertIn(site, 'Nav.ascx', { to: 'blazor' }), /signed-in users.*<AuthorizeView>/);
  });
});

describe('a sitemap', () => {
  const bound = '<asp:SiteMapDataSource ID="S" /><asp:Menu DataSourceID="S" />';
  const sitemap = (...urls) =>
    `<siteMap>${urls.map((url) => `\n<siteMapNode url="${url}" />`).join('')}</siteMap>`;
  const messagesLike = (pattern, site) =>
    convertIn(site)
      .notes.map(({ file, line, message }) => `${file}:${line}: ${message}`)
      .filter((message) => pattern.test(message));

  it('gets a note for each URL that would run script', () => {
    const site = {
      'Site.master': bound,
      'Web.sitemap': sitemap('javascript:void(0)', ' JavaScript:print()'),
    };
    const [note, ...others] = messagesLike(/script URL/, site);
    assert.match(note, /^Web.sitemap:3: .*JavaScript:print\(\)/);
    assert.deepEqual(others, []);
  });

  it('that was trimmed gets notes that name the rules and their pages', () => {
    const rules = (list) => `<system.web><authorization>${list}</authorization></system.web>`;
    const siteWith = (trims) => ({
      'Site.master': bound,
      'Web.sitemap': sitemap(
        '~/Admin/A.aspx',
        '~/Pay.aspx?x=1',
        '~/Open.aspx',
        '~/Admin/Help.aspx',
      ),
      'Admin/Web.config': `<configuration>${rules('<allow roles="Boss" /><deny users="*" />')}
        <location path="Help.aspx">${rules('<allow users="*" />')}</location></configuration>`,
      'Web.config': `<configuration><location path="Pay.aspx">${rules('<deny users="?" />')}</location>
        <system.web><siteMap defaultProvider="P"><providers>
          <add name="P" siteMapFile="Web.sitemap" securityTrimmingEnabled="${trims}" />
        </providers></siteMap></system.web></configuration>`,
    });
    const [admin, pay, ...others] = messagesLike(/<authorization>/, siteWith(true)).sort();
    assert.match(
      admin,
      /^Admin\/Web.config:1: .*allow roles="Boss", deny users="\*"\): Admin\/A.aspx\. /,
    );
    assert.match(pay, /^Web.config:1: .*deny users="\?"\): Pay.aspx\. /);
    assert.deepEqual(others, []);
    assert.deepEqual(messagesLike(/<authorization>/, siteWith(false)), []);
  });
});
