import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { previewPage } from '../../../src/convert/preview/page.js';
import { convertPage } from '../../../src/convert/convert-page.js';
import { checkOptions } from '../../../src/convert/options.js';
import { memoryStorage, Site } from '../../../src/convert/site/site.js';
import { menu, webConfig } from './support.js';

function converted(content, files) {
  const site = new Site(memoryStorage(files), true);
  return convertPage({ name: 'A.master', path: 'A.master', content, site }, checkOptions({}));
}

function filesIn(page) {
  const files = JSON.parse(/id="preview-files">(.*?)<\/script>/.exec(page)[1]);
  return Object.entries(files).map(([path, bytes]) => `${path} ${atob(bytes)}`);
}

describe('the preview page', () => {
  it("holds the page's stylesheets, each confined to its menus", () => {
    const head = `<link href="css/a.css"><link href=print.css media=print><!-- <link href="old.css"> -->
      <link href="https://example.com/far.css"><style>html body, .b { top: 1px }</style>`;
    const page = previewPage(
      [
        converted(head + menu(), {
          'Web.config': webConfig('<pages theme="T" />'),
          'App_Themes/T/t.css': '.themed::after { content: "</style>" }',
          'css/a.css':
            '@import "x.css"; @font-face { src: url(f.woff) } .a { background: url("../I.gif?v=1"), url(gone.gif) }',
          'css/x.css': '.imported {} } .after-stray-brace {}',
          'css/f.woff': 'font',
          'i.gif': 'image',
          'print.css': '.print {}',
          'old.css': '.old {}',
        }),
      ],
      '',
    );
    assert.ok(
      page.includes(
        `@font-face { src: url("data:font/woff;base64,${btoa('font')}") }\n:where(.preview-sheet-2)`,
      ),
    );
    assert.ok(page.includes(`url("data:image/gif;base64,${btoa('image')}"), url(gone.gif)`));
    assert.ok(
      page.includes(':where(.preview-sheet-3) {\npreview-html preview-body, .b { top: 1px }'),
    );
    assert.ok(page.includes('content: "\\3c /style>"'));
    assert.ok(page.includes(':where(.preview-sheet-1) {\n.imported {}  .after-stray-brace {}\n}'));
    assert.match(page, /class="preview-frame( preview-sheet-\d){4}"/);
    assert.match(page, /lacks these stylesheets.*example\.com\/far\.css/);
    assert.doesNotMatch(page, /@import|\.print|\.old/);
  });

  it('finds a stylesheet through ResolveUrl and through Bundle.config', () => {
    const head = `<link href="<%= ResolveUrl("~/a.css?v=2") %>"><webopt:BundleReference path="~/css" />`;
    const files = {
      'a.css': '.first {}',
      'b.css': '.second {}',
      'Bundle.config':
        '<bundles><styleBundle path="~/css"><include path="~/b.css" /></styleBundle></bundles>',
    };
    assert.match(previewPage([converted(head + menu(), files)], ''), /\.first.*\.second/s);
  });

  it('puts a menu inside the elements around it, without their code or handlers', () => {
    const content = `<html dir="rtl"><body class="home <%= Skin %>" onload="go()"><p id="closed">a</p>
      <asp:Panel Direction="LeftToRight" CssClass="box" BackColor="Navy">${menu()}</asp:Panel>`;
    assert.ok(
      previewPage([converted(content, {})], '').includes(
        '<preview-html dir="rtl"><preview-body class="home "><div class="box" dir="ltr" style="background-color:Navy;"><asp-menu ',
      ),
    );
  });

  it('leaves out the notes that need no action, unless asked', () => {
    const results = [converted(menu('StaticMenuStyle-ForeColor="Red"'), {})];
    assert.doesNotMatch(previewPage(results, ''), /Web Forms ignored/);
    assert.match(previewPage(results, '', true), /Web Forms ignored/);
  });

  it('says why an invisible menu does not show', () => {
    const page = previewPage([converted(menu('Visible="false"'), {})], '');
    assert.match(page, /role="status">Visible="false" hides this control/);
  });

  it('holds the images that the menu names', () => {
    const page = previewPage(
      [converted(menu('ScrollUpImageUrl="up.png"'), { 'Up.PNG': 'up' })],
      '',
    );
    assert.ok(page.includes(`scroll-up-image-url="data:image/png;base64,${btoa('up')}"`));
  });

  it("keeps two sites' sitemaps apart, and leaves out Web.config even if one names it", () => {
    const bound = `<asp:SiteMapDataSource ID="S" /><asp:Menu ID="M" DataSourceID="S" />`;
    const first =
      '<siteMap><siteMapNode siteMapFile="Web.sitemap" /><siteMapNode siteMapFile="Web.config" /></siteMap>';
    const page = previewPage(
      [
        converted(bound, { 'Web.sitemap': first, 'Web.config': webConfig('') }),
        converted(bound, { 'Web.sitemap': '<siteMap />' }),
      ],
      '',
    );
    assert.deepEqual(filesIn(page), [`/web.sitemap ${first}`, '/site-2/web.sitemap <siteMap />']);
    assert.match(page, /id="M" theme="original" app-root="\/site-2\/" src="~\/Web.sitemap"/);
  });

  it('holds the component so that nothing in it ends the script', () => {
    const page = previewPage([converted(menu(), {})], 'a = "<!--<script></script>"');
    assert.ok(page.includes('a = "\\u003c!--\\u003cscript>\\u003c/script>"'));
  });
});
