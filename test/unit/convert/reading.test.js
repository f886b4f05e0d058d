import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { convert } from '../../../src/convert/index.js';
import { assertNotes, convertOne, fixture, menu, menuOfItems, webConfig } from './support.js';

describe('a master page with the quirks of real sites', () => {
  const source = fixture('quirks.master');
  const { menus } = convert(source, { file: 'quirks.master' });
  const [desk, sections, fromCode] = menus;

  it('has three menus, as the fourth is commented out', () => {
    assert.deepEqual(
      menus.map(({ id, line }) => `${id} ${line}`),
      ['Desk 4', 'Sections 27', 'FromCode 31'],
    );
    assert.deepEqual(Object.keys(desk), [
      'id',
      'file',
      'line',
      'options',
      'items',
      'html',
      'notes',
    ]);
  });

  it('keeps the options and styles', () => {
    assert.deepEqual(desk.options, {
      theme: 'original',
      orientation: 'horizontal',
      width: '900px',
      cssClass: 'desk wide',
      dynamicPopOutImageUrl: 'Images/next.gif',
      menuStyles: {
        menu: { fontNames: 'Verdana, Arial', fontSize: '9pt', backColor: 'LightSteelBlue' },
        staticHover: { foreColor: '#ffffff', backColor: 'Navy' },
        dynamicMenu: { cssClass: 'panel' },
        dynamicMenuItem: { horizontalPadding: '5px', verticalPadding: '2px' },
        levelMenuItem: [{ fontBold: true }, { cssClass: 'second' }],
      },
    });
  });

  it('keeps the items', () => {
    assert.deepEqual(desk.items, [
      {
        text: 'Loans & Returns',
        value: 'loans',
        selectable: true,
        children: [
          { text: 'Due soon ', navigateUrl: '~/Loans/List.aspx?due=7&sort=date' },
          { text: 'Overdue > 30 days', navigateUrl: '~/Loans/List.aspx?late=30&copy=1' },
          { text: 'New Item', value: 'New Item' },
          { text: 'New Item', value: 'New Item', disabled: true },
        ],
      },
      { text: '|', selectable: false },
      { text: 'Catálogo', navigateUrl: '../Catalog.aspx', iconClass: 'fa fa-book' },
      { text: 'Print' },
    ]);
    assert.ok(desk.html.includes('<template><i class="fa fa-book"></i> Catálogo</template>'));
  });

  it('notes what it cannot carry over, each with its line', () => {
    assertNotes(
      desk,
      /:7: .*Desk_Click/,
      /:8: .*"SkipMenu"/,
      /:8: Visible .*ShowDesk/,
      /:24: .*printSlip/,
    );
    assertNotes(fromCode, /:31: .*come from code/);
  });

  it('binds to a data source that comes after the menu', () => {
    assert.deepEqual(sections.options, {
      theme: 'original',
      renderingMode: 'table',
      staticDisplayLevels: 2,
      src: '~/Web.sitemap',
      showStartingNode: false,
    });
    assert.ok(
      sections.html.includes(
        '<template data-for="static"><b><template data-field="text"></template></b></template>',
      ),
    );
  });

  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const forms = {
    'Windows line ends': source.replaceAll('\n', '\r\n'),
    'old Mac line ends': source.replaceAll('\n', '\r'),
    'a byte order mark': Buffer.from(`\uFEFF${source}`),
    'a byte order mark left in a string': `\uFEFF${source}`,
    'UTF-16': utf16(`\uFEFF${source}`),
    'big-endian UTF-16': utf16(`\uFEFF${source}`).swap16(),
    'UTF-16 and no byte order mark': utf16(source),
    'big-endian UTF-16 and no byte order mark': utf16(source).swap16(),
  };
  for (const [form, content] of Object.entries(forms)) {
    it(`gives the same with ${form}`, () => {
      assert.deepEqual(convert(content, { file: 'quirks.master' }).menus, menus);
    });
  }
});

describe('markup that is not XML', () => {
  const texts = (items) => convertOne(menuOfItems(items)).items.map(({ text }) => text);

  it('may have any case, any quotes or none, and spaces around =', () => {
    assert.deepEqual(
      texts(
        `<ASP:MENUITEM TEXT=One/><asp:menuitem text = 'Two "2"' ></Asp:MenuItem ><asp:MenuItem\nText\n=\nThree />`,
      ),
      ['One', 'Two "2"', 'Three'],
    );
  });

  it('may hold a bare & or <, and entities escaped once or twice', () => {
    assert.deepEqual(
      texts('<asp:MenuItem Text="R&D < 5" /><asp:MenuItem Text="&euro;&#x31;&amp;nbsp;x" />'),
      ['R&D < 5', '€1\u00a0x'],
    );
  });

  it('leaves a query alone that looks like an entity', () => {
    const { items } = convertOne(
      menuOfItems('<asp:MenuItem Text="a" NavigateUrl="/a?x=1&copy&reg=2" />'),
    );
    assert.equal(items[0].navigateUrl, '/a?x=1&copy&reg=2');
  });

  it('may hold code with quotes and brackets in a value, quoted or not', () => {
    const result = convertOne(
      menuOfItems(
        '<asp:MenuItem Text="<%# a > b ? "x" : "y" %>" Value="v" ToolTip=<%# Tip("it\'s") %> />',
      ),
    );
    assert.deepEqual(result.items, [{ value: 'v' }]);
    assertNotes(result, /Text is the server expression/, /ToolTip is the server expression/);
  });

  it('may have comments among attributes and items', () => {
    assert.deepEqual(texts('<!-- <b> --><asp:MenuItem <%-- Text="Old" --%> Text="New" />'), [
      'New',
    ]);
  });

  it('may be broken outside the menu', () => {
    const page = `<div class="a><textarea><p title='<script src="a.js"><script>if (a<b) s = "<!--";</script>${menu()}<!-- <b`;
    assert.equal(convertOne(page).id, 'M');
  });

  it('skips a menu in an HTML comment, and says so', () => {
    const result = convert(`<!--\n${menu()} -->`);
    assert.deepEqual(result.menus, []);
    assertNotes(result, /:2: .*inside an HTML comment/);
  });

  it('does not take other controls, or a string in server code, for a menu', () => {
    const page = `<uc:Menu runat="server" /><asp:MenuBar /><script runat="server">s = "<asp:Menu>";</script>`;
    assert.deepEqual(convert(page), { menus: [], notes: [], errors: [] });
  });
});

describe('broken markup is refused with its line and column', () => {
  const item = '<asp:MenuItem Text="a">';
  const cases = [
    [
      'a quote that runs into the next attribute',
      fixture('unclosed-quote.aspx'),
      /^2:17 The quote .* Orientation/,
    ],
    ['a quote that runs into a URL', '<asp:Menu ID="a Target="/x" />', /^1:14 The quote .* ID/],
    [
      'a quote that runs into the next tag',
      menuOfItems('\n<asp:MenuItem Text="a />\n<asp:MenuItem Text="b" />'),
      /^2:20 The quote/,
    ],
    ['a quote that runs to the end', '<asp:Menu ID="a />', /^1:14 The quote/],
    [
      'a value with no opening quote',
      '<asp:Menu ID=a" />',
      /^1:14 The value of ID has no opening quote/,
    ],
    ['a doubled quote', '<asp:Menu ID="a"" />', /^1:17 .* is not an attribute/],
    [
      'a tag that runs into the next',
      '\n<asp:Menu ID="a"\n<Items>',
      /^2:1 The tag <asp:Menu has no end/,
    ],
    ['a file that ends in a tag', '<asp:Menu', /^1:1 The tag <asp:Menu has no end/],
    [
      'a menu that is not closed',
      '<div>\n<asp:Menu ID="a"></div>',
      /^2:1 <asp:Menu> is never closed/,
    ],
    ['a menu that ends with the file', '<asp:Menu ID="a">', /^1:1 <asp:Menu> is never closed/],
    [
      'an item that is not closed',
      menuOfItems(`\n ${item}`),
      /^2:2 <asp:MenuItem> is never closed/,
    ],
    [
      'an end tag too many',
      menuOfItems('\n</asp:MenuItem>'),
      /^2:1 <\/asp:MenuItem> has no start tag/,
    ],
    [
      'a template that is not closed',
      menu('', '\n<StaticItemTemplate>'),
      /^2:1 <StaticItemTemplate> is never/,
    ],
    ['a server comment that is not closed', `\n<%-- ${menu()}`, /^2:1 This <%-- is never closed/],
    [
      'code that would swallow the menu',
      `<%= a ${menu()} <%= b %>`,
      /^1:1 This <% is never closed/,
    ],
    ['an HTML comment that is not closed', menu('', '\n<!--'), /^2:1 This <!-- is never closed/],
    [
      '33 levels',
      menuOfItems(item.repeat(33) + '</asp:MenuItem>'.repeat(33)),
      /limit of 32 levels/,
    ],
    ['endless nesting', menuOfItems(item.repeat(50_000)), /limit of 32 levels/],
    ['too many items', menuOfItems('<asp:MenuItem/>'.repeat(200_001)), /limit of 200000 items/],
    ['a file of over 32 MB', new Uint8Array(33 * 2 ** 20), /limit of 32 MB/],
    ['UTF-32', Uint8Array.of(0xff, 0xfe, 0, 0, 0x3c, 0, 0, 0), /UTF-32.*Save it as UTF-8/],
  ];
  for (const [name, source, pattern] of cases) {
    it(name, () => {
      const { menus, errors } = convert(source, { file: 'a.aspx' });
      assert.deepEqual([menus.length, errors.length, errors[0].file], [0, 1, 'a.aspx']);
      assert.match(`${errors[0].line}:${errors[0].column} ${errors[0].message}`, pattern);
    });
  }
});

describe('a legacy code page', () => {
  const page = (text) => Buffer.from(menuOfItems(`\n<asp:MenuItem Text="${text}" />`), 'latin1');
  const russian = page('\xc4\xee\xec');
  const site = (name) => ({ 'Web.config': webConfig(`<globalization fileEncoding="${name}" />`) });

  it('is guessed, with a note', () => {
    const result = convertOne(page('Caf\xe9 \x80'));
    assert.equal(result.items[0].text, 'Café €');
    assertNotes(result, /:2: .*guessed to be windows-1252/);
  });

  for (const [encoding, text, hex] of [
    ['windows-1256', 'الرئيسية', 'c7e1d1c6edd3edc9'],
    ['windows-1251', 'Главная', 'c3ebe0e2ede0ff'],
    ['windows-1255', 'דף הבית', 'e3f320e4e1e9fa'],
    [
      'windows-1253',
      'Ποιοι είμαστε Όροι Άρθρα',
      'd0efe9efe920e5dfece1f3f4e520bcf1efe920a2f1e8f1e1',
    ],
    ['gbk', '首页 用户管理', 'cad7d2b320d3c3bba7b9dcc0ed'],
    ['big5', '首頁 系統設定', 'adbaadb620a874b2ceb35da977'],
    ['shift_jis', 'ホーム', '837a815b8380'],
    ['euc-kr', '회사소개', 'c8b8bbe7bcd2b0b3'],
    ['windows-874', 'หน้าแรก', 'cbb9e9d2e1c3a1'],
    ['windows-1252', 'Informações', '496e666f726d61e7f56573'],
  ]) {
    it(`is guessed for a few words in ${encoding}`, () => {
      const result = convertOne(page(Buffer.from(hex, 'hex').toString('latin1')));
      assert.equal(result.items[0].text, text);
      assertNotes(result, new RegExp(`guessed to be ${encoding}.*--encoding \\w`));
    });
  }

  it("is guessed from the page's meta element", () => {
    const meta = Buffer.from('<meta content="text/html; charset=windows-1250">');
    assert.equal(convertOne(Buffer.concat([meta, page('Us\xb3ugi')])).items[0].text, 'Usługi');
  });

  it('stays UTF-8 when only a stray byte is not', () => {
    const result = convertOne(page(`${Buffer.from('Главная').toString('latin1')} \xa9`));
    assert.equal(result.items[0].text, 'Главная \uFFFD');
    assertNotes(result, /Some bytes are not valid utf-8/);
  });

  it('comes from Web.config, by name or by number', () => {
    for (const name of ['windows-1251', '1251']) {
      const result = convertOne(russian, { site: site(name) });
      assert.equal(result.items[0].text, 'Дом');
      assertNotes(result);
    }
    assert.equal(convertOne(page('\xca\xd7\xd2\xb3'), { site: site('936') }).items[0].text, '首页');
  });

  it('comes from the option before Web.config, and from a byte order mark before both', () => {
    const options = { site: site('gb2312'), encoding: 'cp1251' };
    assert.equal(convertOne(russian, options).items[0].text, 'Дом');
    const marked = Buffer.from(`\uFEFF${menuOfItems('<asp:MenuItem Text="é" />')}`);
    assert.equal(convertOne(marked, options).items[0].text, 'é');
  });

  it('gets a note when the named encoding does not fit or does not exist', () => {
    assertNotes(convertOne(russian, { encoding: 'utf-8' }), /:2: Some bytes are not valid utf-8/);
    assertNotes(convertOne(russian, { site: site('klingon') }), /guessed/, /"klingon" is unknown/);
  });
});

it('refuses an option that makes no sense, and names the cure', () => {
  assert.throws(
    () => convert('', { compat: 'old' }),
    /RangeError: compat cannot be "old". Use a version/,
  );
  assert.throws(() => convert('', { culture: '../x' }), /RangeError: culture cannot be/);
  assert.throws(() => convert('', { encoding: 'klingon' }), /RangeError: encoding cannot be/);
});
