import { readMenu, upgradeMenus } from '../../../src/upgrade/index.js';
import {
  addMarkup,
  expect,
  IMAGE,
  listen,
  serveMenu,
  siteItems,
  until,
} from '../../support/browser.js';
import { SERVED, servedList, servedTable } from '../../support/served/markup.js';
import { adapterList, sharePointList } from '../../support/served/other-markup.js';

/** Items as `Music(Classical Rock)`. */
const outline = (items) =>
  items.map(({ text, children }) => text + (children ? `(${outline(children)})` : '')).join(' ');

const LINKS = [
  { text: 'Home', navigateUrl: '/home' },
  {
    text: 'Music',
    children: [
      { text: 'Jazz', navigateUrl: '/jazz', selected: true },
      { text: 'Rock', navigateUrl: '/rock', children: [{ text: 'Punk', navigateUrl: '/punk' }] },
    ],
  },
];
const ACROSS = { orientation: 'horizontal' };

const RENDERINGS = {
  'a List': (options) => servedList(LINKS, { ...ACROSS, ...options }),
  'a Table': (options) => servedTable(LINKS, { ...ACROSS, ...options }),
  'a Table without classes': (options) =>
    servedTable(LINKS, { ...ACROSS, hasClasses: false, ...options }),
  "SharePoint 2010's list": (options) => sharePointList(LINKS, { version: 2010, ...options }),
  "SharePoint 2013's list": (options) => sharePointList(LINKS, options),
};
const ADAPTERS = {
  "the adapter's list": () => adapterList(LINKS),
  "the adapter's list in a wrapper": () => adapterList(LINKS, { isWrapped: true }),
  "the adapter's list under other names": () => adapterList(LINKS, { prefix: 'Shop-Menu' }),
};

describe('reading a served menu', () => {
  for (const [name, render] of Object.entries({ ...RENDERINGS, ...ADAPTERS })) {
    it(`finds the items and options of ${name}, before and after its upgrade`, async () => {
      const menu = await serveMenu(render());
      const html = menu.element.innerHTML;
      const { items, options } = readMenu(menu.root);
      expect(menu.element.innerHTML).to.equal(html);
      expect(outline(items)).to.equal('Home Music(Jazz Rock(Punk))');
      expect([items[0].navigateUrl, items[1].selectable]).to.eql(['/home', false]);
      expect(options).to.include({
        ...ACROSS,
        staticDisplayLevels: 1,
        maximumDynamicDisplayLevels: 2,
      });

      await menu.upgrade();
      expect(menu.upgraded.element).to.equal(menu.root);
      expect(outline(menu.upgraded.items)).to.equal(outline(items));
      expect(readMenu(menu.root).options).to.eql(options);
    });
  }

  for (const [name, render] of Object.entries(RENDERINGS)) {
    it(`finds two static levels in ${name}`, async () => {
      const { items, options } = readMenu(
        (await serveMenu(render({ staticDisplayLevels: 2 }))).root,
      );
      expect(outline(items)).to.equal('Home Music(Jazz Rock(Punk))');
      expect(options).to.include({ staticDisplayLevels: 2, maximumDynamicDisplayLevels: 1 });
    });
  }

  it("takes a List's options from its start-up call, before that has run", () => {
    const { html, script } = servedList(LINKS, { ...ACROSS, disappearAfter: 2000 });
    const stage = addMarkup(`${html}<script>${script}</script>`);
    expect(readMenu(stage).options).to.include({ ...ACROSS, disappearAfter: 2000 });
  });

  const LIST = '<ul><li><a href="/a">A</a></li><li><a href="/b">B</a></li></ul>';
  const OTHER_LIST = '<ol><li><a href="/c">C</a></li></ol>';
  for (const [name, content, expected] of [
    ['a heading', `<h2>More</h2>${LIST}`, 'More(A B)'],
    ['a label in a box', `<div><strong>More</strong>${LIST}</div>`, 'More(A B)'],
    ['bare text', `More ${LIST}`, 'More(A B)'],
    ['no label', LIST, 'A B'],
    ['a box of lists', `<a href="/more">More</a><div>${LIST}${OTHER_LIST}</div>`, 'More(A B C)'],
    ['a second list', `<h2>More</h2>${LIST}${OTHER_LIST}`, 'More(A B) C'],
  ]) {
    it(`keeps the links of an adapter's item that has ${name}`, async () => {
      const served = adapterList([LINKS[0]]);
      const html = served.html.replace('</ul>', `<li>${content}</li>$&`);
      const menu = await (await serveMenu({ ...served, html })).upgrade();
      expect(outline(menu.upgraded.items)).to.equal(`Home ${expected}`);
    });
  }

  it("leaves SharePoint's note out of the selected item's text", async () => {
    const { items } = readMenu((await serveMenu(sharePointList(LINKS))).root);
    expect(items[1].children[0]).to.include({ text: 'Jazz', selected: true });
  });

  for (const [mode, render] of Object.entries(SERVED)) {
    const read = async (items) => readMenu((await serveMenu(render(items))).root).items;

    it(`gives each field of an item in a ${mode}`, async () => {
      const link = {
        text: 'Docs',
        navigateUrl: '/docs',
        target: '_blank',
        toolTip: 'Read',
        imageUrl: IMAGE,
      };
      const items = await read([link, { text: 'Old', disabled: true }]);
      expect(items).to.eql([link, { text: 'Old', selectable: false, disabled: true }]);
    });

    it(`gives markup in a ${mode} as plain text, and as a copy`, async () => {
      const [item] = await read([{ text: '<b id="bold">R&amp;D</b><br>Lab', navigateUrl: '/' }]);
      const copy = addMarkup();
      copy.append(item.content());
      expect([item.text, copy.innerHTML]).to.eql(['R&D Lab', '<b>R&amp;D</b><br>Lab']);
    });

    it(`gives the values of a ${mode}'s postbacks, and an onClick that sends the same`, async () => {
      const value = String.raw`50% "off" it's a\b|c`;
      const children = [{ text: 'Sale', value }];
      const [parent] = await read([{ text: 'Shop', value: 'é', navigateUrl: '/shop', children }]);
      expect([parent.value, parent.children[0].value]).to.eql(['é', value]);
      parent.children[0].onClick();
      const argument = String.raw`é\50% "off" it's a*|*b||c`;
      expect(window.postBacks).to.eql([{ target: 'ctl00$Nav', argument }]);
    });
  }

  it("reads a value from the adapter's postback, and none from Mono's positions", async () => {
    const postingBack = (argument) => [
      { text: 'Tea', navigateUrl: `javascript:__doPostBack('Nav','${argument}')` },
    ];
    const adapter = await serveMenu(adapterList(postingBack('btea')));
    expect(readMenu(adapter.root).items[0].value).to.equal('tea');
    adapter.stage.remove();
    const mono = await serveMenu(servedList(postingBack('0')));
    expect(readMenu(mono.root).items[0]).to.have.keys('text', 'selectable', 'onClick');
  });

  it("gives an onClick that runs an author's own script URL", async () => {
    const items = [{ text: 'Print', navigateUrl: "javascript:void(__doPostBack('a','b'))" }];
    const [item] = readMenu((await serveMenu(servedList(items))).root).items;
    expect(item).not.to.have.property('navigateUrl');
    item.onClick();
    await until(() => window.postBacks.length);
  });

  it('says so when it is given no menu', () => {
    expect(() => readMenu(addMarkup('<p>Text</p>'))).to.throw(/found no menu in <div/);
    expect(() => readMenu(null)).to.throw(/found no menu in null/);
    expect(() => upgradeMenus('#Nav')).to.throw(/cannot search "#Nav"/);
  });
});

describe('what is no menu, or cannot be upgraded', () => {
  function errorsFrom(markup) {
    const stage = addMarkup(markup);
    const html = stage.innerHTML;
    const errors = [];
    listen(stage, 'menu-error', (event) => {
      errors.push(event.detail.message);
      event.preventDefault();
    });
    expect([upgradeMenus(stage), upgradeMenus(stage)]).to.eql([[], []]);
    expect(stage.innerHTML).to.equal(html);
    return errors;
  }

  for (const [name, markup] of Object.entries({
    'a TreeView': `<a href="#Tree_SkipLink"></a><div id="Tree"><table><tr><td><a id="Treen0" href="/">+</a></td>
      <td><a id="Treet0" href="/">Root</a></td></tr></table><div id="Treen0Nodes"></div></div><a id="Tree_SkipLink"></a>`,
    'an unrelated ul.level1':
      '<div id="nav"><ul class="level1"><li><a class="level1" href="/">Home</a></li></ul></div>',
    'a menu that opts out': servedList(siteItems(), { rootAttributes: 'data-asp-upgrade="False"' })
      .html,
    'a menu whose ancestor opts out': `<div data-asp-upgrade="false">${servedTable(siteItems()).html}</div>`,
  })) {
    it(`${name} is left alone in silence`, () => expect(errorsFrom(markup)).to.eql([]));
  }

  const downLevel = `<div id="Nav"><span><a href="javascript:__doPostBack('Nav','oMusic')">Music</a></span></div>`;
  for (const [name, markup, message] of [
    ['a down-level menu', downLevel, /"Nav".*down-level.*ClientTarget="uplevel"/],
    [
      'a down-level menu of links',
      '<div id="Nav"><span><a href="/">Home</a></span></div><a name="Nav_SkipLink"></a>',
      /down-level/,
    ],
    [
      'a Table with an item that is no link',
      servedTable([{ text: 'Home' }], { skipLinkText: '' }).html.replace(/<a .*<\/a>/, ''),
      /item "Navn0" holds no link/,
    ],
    [
      'a List that was reworked for Bootstrap',
      servedList(siteItems()).html.replace('class="popout', 'data-toggle="dropdown" $&'),
      /Bootstrap.*data-asp-upgrade="false"/,
    ],
  ]) {
    it(`${name} is left alone, with one message that names the cure`, () => {
      const errors = errorsFrom(markup);
      expect(errors).to.have.length(1);
      expect(errors[0]).to.match(message);
    });
  }
});
