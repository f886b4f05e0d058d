import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { convert } from '../../../src/convert/index.js';
import { assertNotes, menu, webConfig } from './support.js';

const path = (attributes = '', content = '') =>
  `<asp:SiteMapPath ID="P" runat="server" ${attributes}>${content}</asp:SiteMapPath>`;
const PLAIN = { theme: 'original', src: '~/Web.sitemap' };

function convertPath(source, options) {
  const { breadcrumbs, notes } = convert(source, options);
  assert.equal(breadcrumbs.length, 1);
  const aboutTheControl = notes.filter(({ message }) => !message.startsWith('The items are in'));
  return { ...breadcrumbs[0], notes: aboutTheControl };
}

describe('a SiteMapPath', () => {
  it("becomes a breadcrumb on the site's sitemap", () => {
    const result = convertPath(path());
    assert.equal(
      result.html,
      '<!-- P, from input:1. -->\n<asp-breadcrumb id="P" theme="original" src="~/Web.sitemap"></asp-breadcrumb>',
    );
    assertNotes(result);
  });

  it('keeps its options, and the spaces around its separator', () => {
    const source = path(`PathSeparator=" &raquo; " PathDirection="CurrentToRoot" CssClass="trail"
      ParentLevelsDisplayed="2" RenderCurrentNodeAsLink="True" ShowToolTips="False" Visible="false"`);
    assert.deepEqual(convertPath(source).options, {
      ...PLAIN,
      pathSeparator: ' » ',
      pathDirection: 'current-to-root',
      className: 'trail',
      parentLevelsDisplayed: 2,
      renderCurrentNodeAsLink: true,
      showToolTips: false,
      hidden: true,
    });
    const { html } = convertPath(source, { to: 'blazor' });
    assert.match(
      html,
      /<AspBreadcrumb\s.*\sclass="trail".*PathDirection="MenuPathDirection.CurrentToRoot"/s,
    );
  });

  it('keeps its styles, its skin and its provider', () => {
    const site = {
      'Web.config': webConfig(`<pages theme="Sea" />
        <siteMap><providers><add name="Staff" siteMapFile="Staff.sitemap" /></providers></siteMap>`),
      'Staff.sitemap': '<siteMap />',
      'App_Themes/Sea/A.skin': '<asp:SiteMapPath runat="server" NodeStyle-ForeColor="Navy" />',
    };
    const source = path(
      'SiteMapProvider="Staff" Font-Size="0.8em" Width="300" style="margin:0" NodeStyle-Font-Bold="true"',
      '<NodeStyle ForeColor="Red" /><CurrentNodeStyle CssClass="here" />',
    );
    const result = convertPath(source, { file: 'A.aspx', site });
    assert.deepEqual(result.options, {
      theme: 'original',
      src: '~/Staff.sitemap',
      style: 'display:inline-block;font-size:0.8em;width:300px;margin:0',
      menuStyles: {
        node: { fontBold: true, foreColor: 'Navy' },
        currentNode: { cssClass: 'here' },
      },
    });
    assert.match(result.html, /<asp-menu-style name="current-node" css-class="here">/);
    assertNotes(result);
  });

  it('takes a separator template of text, and notes other templates and bad values', () => {
    const separated = convertPath(path('', '<PathSeparatorTemplate> / </PathSeparatorTemplate>'));
    assert.equal(separated.options.pathSeparator, ' / ');
    assertNotes(separated);
    const wide = path('', '<PathSeparatorTemplate>&nbsp;&nbsp;&gt;\n  </PathSeparatorTemplate>');
    assert.equal(convertPath(wide).options.pathSeparator, '\xA0\xA0> ');

    const templates = `<PathSeparatorTemplate><img src="a.gif"></PathSeparatorTemplate>
      <CurrentNodeTemplate><%# Eval("title") %></CurrentNodeTemplate>`;
    const result = convertPath(path('PathDirection="Up" OnItemCreated="Go"', templates));
    assert.deepEqual(result.options, PLAIN);
    assertNotes(result, /cannot be "Up"/, /OnItemCreated/, /separator template/, /CurrentNodeTem/);
  });

  it('does not cost the page its menu when it is broken', () => {
    const result = convert(`<asp:SiteMapPath ID="P">${menu()}`);
    assert.equal(result.menus.length, 1);
    assertNotes(result, /SiteMapPath.* skipped.*never closed/);
  });
});

it('a TreeView gets a note that names the sidebar recipe', () => {
  assertNotes(convert('\n<asp:TreeView ID="T" runat="server" />'), /:2: .*recipes.md#sidebar/);
});
