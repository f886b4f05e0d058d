import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertNotes, convertOne, menu, menuOfItems } from './support.js';

const stylesOf = (attributes, content) => convertOne(menu(attributes, content)).options.menuStyles;
const item = (attributes, options) =>
  convertOne(menuOfItems(`<asp:MenuItem ${attributes} />`), options);

describe("a menu's attributes", () => {
  it('become options, under the names that the element has', () => {
    const result = convertOne(
      menu(`Enabled="False" Visible="false" AccessKey="m" TabIndex="2" ToolTip="Tip" dir="rtl"
      style="z-index: 2" DisappearAfter="-1" SkipLinkText="" Target="" PathSeparator="|" MaximumDynamicDisplayLevels="0"
      StaticItemFormatString="&amp;raquo; {0}" StaticEnableDefaultPopOutImage="False" ClientIDMode="Static"`),
    );
    assert.deepEqual(result.options, {
      theme: 'original',
      disabled: true,
      hidden: true,
      menuAccessKey: 'm',
      menuTabIndex: 2,
      title: 'Tip',
      dir: 'rtl',
      rootStyle: 'z-index: 2',
      disappearAfter: -1,
      skipLinkText: '',
      pathSeparator: '|',
      maximumDynamicDisplayLevels: 0,
      staticItemFormatString: '» {0}',
      staticEnableDefaultPopOutImage: false,
    });
    assert.match(result.html, /skip-link-text=""/);
    assertNotes(result);
  });

  it('get a note when they are bad, unknown, repeated or handlers', () => {
    const result = convertOne(
      menu(
        'Orientation="Diagonal" Enabled="no" DynamicItemFormatString="{1}" Flavor="x" Width="1" width="2" OnLoad="Go" constructor="x"',
      ),
    );
    assert.deepEqual(result.options, { theme: 'original', width: '1px' });
    assertNotes(
      result,
      /"Diagonal".*vertical, horizontal/,
      /Enabled cannot be "no"/,
      /"\{1\}"/,
      /Flavor="x".*no counterpart/,
      /width is set twice/,
      /handler OnLoad="Go"/,
      /constructor=/,
    );
  });

  it('are joined by a note for any content that has no meaning', () => {
    const result = convertOne(
      menu('', '<% if (a) { %><br><Extra><b></b></Extra><!-- #include file="more.inc" -->'),
    );
    assertNotes(result, /if \(a\)/, /<br>/, /<Extra>/, /more\.inc/);
  });

  it("choose a SharePoint menu's mode", () => {
    const modeOf = (attributes) =>
      convertOne(`<SharePoint:AspMenu ${attributes} />`).options.renderingMode;
    assert.deepEqual(['UseSimpleRendering="true"', 'UseSimpleRendering="false"', ''].map(modeOf), [
      'list',
      'table',
      'table',
    ]);
  });
});

describe('styles', () => {
  it('join dashed attributes and elements', () => {
    assert.deepEqual(
      stylesOf(
        'StaticSelectedStyle-Font-Bold="true" BorderStyle="NotSet"',
        '<StaticSelectedStyle Font-Size="XSmall" BackColor="255, 128, 0" /><DynamicHoverStyle />',
      ),
      { staticSelected: { fontBold: true, fontSize: 'X-Small', backColor: 'rgb(255, 128, 0)' } },
    );
  });

  it('keep their level after an empty one', () => {
    const { html, options } = convertOne(
      menu(
        '',
        '<LevelSubMenuStyles><asp:SubMenuStyle /><asp:SubMenuStyle Width="90" /></LevelSubMenuStyles>',
      ),
    );
    assert.deepEqual(options.menuStyles, { levelSubMenu: [{}, { width: '90px' }] });
    assert.match(html, /<asp-menu-style name="level-sub-menu" level="2" width="90px">/);
  });

  it('are named in the notes on their members', () => {
    const styles = `<StaticSelectedStyle CssClass="a" /><DynamicHoverStyle CssClass="b" Font-Bold="maybe" />
      <LevelSelectedStyles><asp:MenuItemStyle /><asp:MenuItemStyle CssClass="c" /></LevelSelectedStyles>`;
    assertNotes(
      convertOne(menu('', styles)),
      /CssClass of StaticSelectedStyle/,
      /CssClass of DynamicHoverStyle/,
      /Font-Bold of DynamicHoverStyle cannot be/,
      /CssClass of level 2 of LevelSelectedStyles/,
    );
  });

  it('get a note where the old control ignored them', () => {
    const attributes =
      'ItemWrap="true" StaticHoverStyle-CssClass="hot" StaticMenuItemStyle-ItemSpacing="4"';
    assertNotes(
      convertOne(menu(attributes)),
      /List mode ignored ItemWrap/,
      /ignored StaticHover/,
      /ItemSpacing/,
    );
    assertNotes(convertOne(menu(attributes), { compat: 3.5 }));
    assertNotes(
      convertOne(menu('', '<DynamicMenuStyle ForeColor="Red" Glow="1" />')),
      /ignored ForeColor/,
      /Glow/,
    );
  });
});

describe('a pop-out with no background of its own', () => {
  const parent = '<asp:MenuItem Text="a"><asp:MenuItem Text="b" /></asp:MenuItem>';
  const convertWith = (attributes) => convertOne(menuOfItems(parent, attributes));
  const cases = [
    [
      "gets the bar's for light text",
      'ForeColor="#fff" StaticMenuItemStyle-BackColor="Navy"',
      'Navy',
    ],
    [
      'gets a dark one when the menu has none',
      'DynamicMenuItemStyle-ForeColor="Yellow"',
      '#222222',
    ],
    [
      'gets white for dark text under a dark bar',
      'ForeColor="White" BackColor="0, 0, 90" DynamicMenuItemStyle-ForeColor="#000000"',
      'White',
    ],
    ['is left alone for dark text', 'ForeColor="Navy"'],
    ["is left alone when it will have the menu's", 'ForeColor="White" BackColor="Navy"'],
    [
      'is left alone when its items have one',
      'ForeColor="White" DynamicMenuItemStyle-BackColor="Navy"',
    ],
  ];
  for (const [name, attributes, backColor] of cases) {
    it(name, () => {
      const result = convertWith(attributes);
      assert.equal(result.options.menuStyles.dynamicMenu?.backColor, backColor);
      assertNotes(result, ...(backColor ? [/no background color, so they were given/] : []));
    });
  }

  it('gets only a note when a stylesheet may give it one', () => {
    const result = convertWith('ForeColor="White" DynamicMenuStyle-CssClass="panel"');
    assert.deepEqual(result.options.menuStyles.dynamicMenu, { cssClass: 'panel' });
    assertNotes(result, /Check that your classes/);
  });
});

describe('items', () => {
  it('are all kept, even below the levels that show', () => {
    const nested =
      '<asp:MenuItem Text="a"><ChildItems><asp:MenuItem Text="b" /></ChildItems></asp:MenuItem></Items><Items><asp:MenuItem Text="c" />';
    assert.deepEqual(convertOne(menuOfItems(nested, 'MaximumDynamicDisplayLevels="0"')).items, [
      { text: 'a', children: [{ text: 'b' }] },
      { text: 'c' },
    ]);
  });

  it('keep an empty Target only in Table mode, where it meant something', () => {
    assert.deepEqual(item('Text="a" Target="" NavigateUrl=""').items, [{ text: 'a' }]);
    assert.deepEqual(item('Text="a" Target=""', { compat: '3.5' }).items, [
      { text: 'a', target: '' },
    ]);
  });

  it('lose a script URL however it is written, and a placeholder quietly', () => {
    const disguised = item('Text="a" NavigateUrl=" Java&#9;Script:go()"');
    assert.deepEqual(disguised.items, [{ text: 'a' }]);
    assertNotes(disguised, /script URL/);
    const placeholder = item('Text="a" NavigateUrl="javascript:void(0);"');
    assert.deepEqual([placeholder.items, placeholder.notes], [[{ text: 'a' }], []]);
  });

  it('take the URL out of ResolveUrl', () => {
    assert.equal(
      item(`Text="a" NavigateUrl='<%# Page.ResolveUrl("~/a.aspx") %>'`).items[0].navigateUrl,
      '~/a.aspx',
    );
  });

  it('show the expression whose text is unknown, so that they can be found', () => {
    assert.deepEqual(item('Text="<%# User.Name %>"').items, [{ text: 'User.Name' }]);
    assert.deepEqual(item('Text="<%$ Resources:Labels, Home %>"').items, [{ text: 'Home' }]);
  });
});

describe('HTML in Text', () => {
  const templateOf = ({ html }) => /<template>(.*)<\/template>/s.exec(html)?.[1];

  it('becomes a balanced template, after the icon', () => {
    const result = item('Text="&lt;b&gt;Big<br>news" ImageUrl="~/i.png"');
    assert.equal(templateOf(result), '<img class="icon" src="~/i.png" alt=""><b>Big<br>news</b>');
    assert.equal(result.items[0].text, 'Big news');
  });

  it('loses scripts, handlers and script URLs, with a note', () => {
    const result = item(
      `Text="<script>go()</script><img src='javascript:go()' ONERROR=go() alt=A></template><iframe srcdoc=x></iframe><a href=/x>B</a>"`,
    );
    assert.equal(templateOf(result), '<img alt="A">B');
    assertNotes(result, /lost <script>, src, onerror, <iframe>, <a>/);
  });

  it('gives an image its alt as the text, or a note', () => {
    assert.deepEqual(item(`Text="<img src='/a.png' alt='Home'>"`).items, [
      { text: 'Home', imageUrl: '/a.png' },
    ]);
    assertNotes(item(`Text="<img src='/a.png'>"`), /no words for a screen reader/);
  });

  it('is cut off where it nests without end', () => {
    assertNotes(item(`Text="a${'<b>'.repeat(100)}"`), /past 64 nested elements/);
  });

  it('gets a note for JSON, unless the item can show the same', () => {
    assertNotes(item('Text="<b>a</b>"', { json: true }), /JSON cannot hold the HTML/);
    assertNotes(item(`Text="<i class='home'></i> a"`, { json: true }));
  });
});

describe('item templates', () => {
  const convertTemplate = (content, options) => {
    const result = convertOne(
      menu('', `<DynamicItemTemplate>${content}</DynamicItemTemplate>`),
      options,
    );
    return {
      ...result,
      template: /<template data-for="dynamic">(.*)<\/template>/.exec(result.html)?.[1],
    };
  };
  const TEXT = '<template data-field="text"></template>';

  for (const code of [
    '# Eval("text")',
    '#: DataBinder.Eval(Container.DataItem, "Text")',
    '#DataBinder.Eval(Container, "DataItem.Text")',
    '# ((MenuItem)Container.DataItem).Text',
    '# CType(Container.DataItem, MenuItem).Text',
    '# Eval("Text").ToString()',
    '# Server.HtmlEncode((string) Eval("Text"))',
  ]) {
    it(`read <%${code} %>`, () => {
      const result = convertTemplate(`\n  <%${code} %>\n`);
      assert.deepEqual([result.template, result.notes], [TEXT, []]);
    });
  }

  it('turn simple server controls into HTML', () => {
    const result = convertTemplate(
      `<asp:Image runat="server" ImageUrl="~/a.png" /><asp:Label ID="L" runat="server" CssClass="c" Text='<%# Eval("Text") %>' />`,
    );
    assert.equal(result.template, `<img alt="" src="~/a.png"><span class="c">${TEXT}</span>`);
    assertNotes(result);
  });

  for (const [written, converted] of [
    [
      `<img src='<%# Eval("ImageUrl") %>' alt='<%# Eval("Value") %>' title="<%# Eval("ToolTip") %>" />`,
      '<img alt="" data-field-src="imageUrl" data-field-alt="value" data-field-title="toolTip">',
    ],
    [
      `<asp:Image runat="server" ImageUrl='<%# Eval("Value", "~/my icons/{0}.png") %>' />`,
      '<img alt="" data-field-src="~/my icons/{value}.png">',
    ],
    [
      `<img src='<%# Page.ResolveUrl(Eval("ImageUrl").ToString()) %>'>`,
      '<img alt="" data-field-src="imageUrl">',
    ],
    [`<b title='{Go} to <%# Eval("Text") %>'></b>`, '<b data-field-title="{{Go}} to {text}"></b>'],
  ]) {
    it(`fill an attribute from a field: ${written}`, () => {
      const result = convertTemplate(`${written}<%# Eval("Text") %>`);
      assert.deepEqual([result.template, result.notes], [converted + TEXT, []]);
    });
  }

  it("keep the markup in a label's text", () => {
    assert.equal(convertTemplate('<asp:Literal Text="<i>New</i>" />').template, '<i>New</i>');
  });

  it('note the code and controls that they lose', () => {
    const result = convertTemplate(
      `<b class='<%# Eval("ToolTip") %>' onclick="go()"><%# Eval("Text") %></b><asp:CheckBox runat="server" />\n<%# Count() %>`,
    );
    assert.equal(result.template, `<b>${TEXT}</b>`);
    assertNotes(result, /:1: The template lost onclick, <asp:checkbox>, class/, /:2: .*Count\(\)/);
  });

  it('give way to the text when no field is left', () => {
    const result = convertTemplate('<b><%# Caption(Container) %></b>');
    assert.equal(result.template, undefined);
    assertNotes(result, /Caption\(Container\)/);
  });

  it('get a note for JSON', () => {
    assertNotes(
      convertTemplate('<%# Eval("Text") %>', { json: true }),
      /JSON cannot hold an item template/,
    );
  });

  it('come from a format that holds HTML', () => {
    const result = convertOne(menu('StaticItemFormatString="<em>{0}</em>"'));
    assert.ok(result.html.includes(`<template data-for="static"><em>${TEXT}</em></template>`));
    assertNotes(result, /became a <template>/);
  });
});
