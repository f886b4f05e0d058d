import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { findItem, htmlPage, MODES, newPage, ROOT, visit } from '../support/e2e.js';
import { scratchFolder } from '../support/npm.js';

const FIXTURES = join(ROOT, 'test/fixtures/convert');
const SITE = join(FIXTURES, 'site');
const COMPAT = { list: '4', table: '3.5' };
const SITEMAP = `<siteMap><siteMapNode title="Root"><siteMapNode title="Maps" url="~/maps">
  <siteMapNode title="Atlas" url="~/atlas" /></siteMapNode></siteMapNode></siteMap>`;

/** Runs the built command. */
function convert(args, { cwd = FIXTURES, input } = {}) {
  const command = [join(ROOT, 'dist/cli.js'), 'convert', ...args];
  return execFileSync(process.execPath, command, { cwd, input, encoding: 'utf8', stdio: 'pipe' });
}

async function show(t, html, { path = '/', pages, ...options } = {}) {
  const body = htmlPage(`<meta charset="utf-8">${html}`);
  const { page } = await visit(t, {
    path,
    viewport: { width: 1000, height: 600 },
    pages: { [path]: body, ...pages },
    ...options,
  });
  return page;
}

async function hover(page, text) {
  await (await findItem(page, text)).hover();
}

async function stylesOf(page, text, ...properties) {
  return (await findItem(page, text)).evaluate(
    (item, names) => names.map((name) => getComputedStyle(item)[name]),
    properties,
  );
}

/** An item's padding is on its link in a List, and on its table in a Table. */
async function paddingOf(page, text) {
  return (await findItem(page, text)).evaluate(
    (item) => getComputedStyle(item.closest('table') ?? item).padding,
  );
}

/** The color of an item's text, and the first color that lies behind it. */
async function colorsOf(page, text) {
  return (await findItem(page, text)).evaluate((item) => {
    let behind = item;
    const backgroundOf = (element) => getComputedStyle(element).backgroundColor;
    while (behind.parentElement && backgroundOf(behind) === 'rgba(0, 0, 0, 0)')
      behind = behind.parentElement;
    return [getComputedStyle(item).color, backgroundOf(behind)];
  });
}

/** Each item on show: its text, then its link or that it is disabled. */
function itemsOf(page, id) {
  return page.$$eval(`#${id} [data-part~=item]`, (items) =>
    items.map((item) =>
      [
        item.textContent.trim(),
        item.getAttribute('href'),
        item.ariaDisabled === 'true' && '(disabled)',
      ]
        .filter(Boolean)
        .join(' '),
    ),
  );
}

async function assertDesk(page, mode) {
  await hover(page, 'Loans & Returns');
  await findItem(page, 'Due soon');
  const bar = ['Loans & Returns #', '|', 'Catálogo ../Catalog.aspx', 'Print #'];
  const popOut = [
    'Due soon /Loans/List.aspx?due=7&sort=date',
    'Overdue > 30 days /Loans/List.aspx?late=30&copy=1',
    'New Item #',
    'New Item (disabled)',
  ];
  assert.deepEqual(
    (await itemsOf(page, 'Desk')).map((item) => item.replace(/^\| .*/, '|')),
    // A List's pop-out is in its item, and a Table's follows the bar.
    bar.toSpliced(mode === 'list' ? 1 : bar.length, 0, ...popOut),
  );
  assert.deepEqual(
    await page.$eval('#Desk .desk.wide', (root) => [
      root.localName,
      root.offsetWidth,
      getComputedStyle(root).backgroundColor,
    ]),
    [mode === 'list' ? 'div' : 'table', 900, 'rgb(176, 196, 222)'],
  );
  assert.deepEqual(await stylesOf(page, 'Print', 'fontSize', 'fontFamily', 'fontWeight'), [
    '12px',
    'Verdana, Arial',
    '700',
  ]);
  assert.deepEqual(await stylesOf(page, 'Due soon', 'fontWeight'), ['400']);
  assert.equal(await paddingOf(page, 'Due soon'), '2px 5px');
  assert.deepEqual(await colorsOf(page, 'Loans & Returns'), [
    'rgb(255, 255, 255)',
    'rgb(0, 0, 128)',
  ]);
  assert.ok(await page.$('#Desk .panel a.second'));
  assert.ok(await page.$('#Desk a .fa.fa-book'));

  await (await findItem(page, 'Loans & Returns')).click({ offset: { x: 8, y: 6 } });
  assert.equal(await page.$eval('#Desk', (menu) => menu.selectedValue), 'loans');
}

for (const mode of MODES) {
  describe(`converted menus in ${mode} mode`, () => {
    const compat = ['--compat', COMPAT[mode]];
    const pages = { '/Web.sitemap': SITEMAP, '/Images/next.gif': '' };

    it('have the old items, links and styles as markup', async (t) => {
      const page = await show(t, convert(['quirks.master', ...compat]), { pages });
      await assertDesk(page, mode);
      await findItem(page, 'Atlas');
      assert.deepEqual(await itemsOf(page, 'Sections'), ['Maps /maps', 'Atlas /atlas']);
      assert.equal(await page.$eval('#Sections td a b', (bold) => bold.textContent), 'Maps');
      assert.deepEqual(await itemsOf(page, 'FromCode'), []);
      assert.deepEqual(page.problems, []);
    });

    it('have the same when their JSON is assigned', async (t) => {
      const page = await show(t, '', { pages });
      await page.evaluate(
        ({ menus }) => {
          for (const { id, options, items } of menus) {
            document.body.append(
              Object.assign(document.createElement('asp-menu'), options, { id, items }),
            );
          }
        },
        JSON.parse(convert(['quirks.master', '--json', ...compat])),
      );
      await assertDesk(page, mode);
      await findItem(page, 'Atlas');
      assert.deepEqual(page.problems, []);
    });

    it("take the site's skin, resources and stylesheet, and link rightly from any folder", async (t) => {
      const html = convert(['site/Site.Master', '--culture', 'fr', ...compat]);
      const page = await show(t, `<link rel="stylesheet" href="/Styles/Site.css">${html}`, {
        path: '/Deep/Page.aspx',
        pages: { '/Default.aspx': htmlPage('') },
        directories: { '/': SITE },
      });
      assert.equal(await paddingOf(page, 'Home'), '8px 12px');
      assert.deepEqual(await stylesOf(page, 'Home', 'letterSpacing'), [
        mode === 'table' ? '1px' : 'normal',
      ]);
      await hover(page, 'Itinéraires');
      assert.deepEqual(await colorsOf(page, 'Night boat New'), [
        'rgb(255, 255, 255)',
        'rgb(31, 78, 121)',
      ]);
      await hover(page, 'Islands');
      await page.waitForFunction(
        (item) => getComputedStyle(item).color === 'rgb(0, 0, 0)',
        {},
        await findItem(page, 'Islands'),
      );
      assert.deepEqual(await colorsOf(page, 'Islands'), ['rgb(0, 0, 0)', 'rgb(255, 215, 0)']);
      await Promise.all([page.waitForNavigation(), (await findItem(page, 'Home')).click()]);
      assert.equal(new URL(page.url()).pathname, '/Default.aspx');
    });

    for (const [attributes, colors] of [
      ['ForeColor="Black"', ['rgb(0, 0, 0)', 'rgb(255, 255, 255)']],
      ['ForeColor="White"', ['rgb(255, 255, 255)', 'rgb(34, 34, 34)']],
    ]) {
      it(`have a readable pop-out with only ${attributes}`, async (t) => {
        const input = `<asp:Menu ${attributes}><Items><asp:MenuItem Text="A"><asp:MenuItem Text="B" /></asp:MenuItem></Items></asp:Menu>`;
        const page = await show(
          t,
          `<div style="background: gray">${convert(compat, { input })}</div>`,
        );
        await hover(page, 'A');
        assert.deepEqual(await colorsOf(page, 'B'), colors);
      });
    }

    it('bind to inline XML', async (t) => {
      const input = `<asp:Menu ID="M" DataSourceID="S"><DataBindings><asp:MenuItemBinding TextField="n" /></DataBindings></asp:Menu>
        <asp:XmlDataSource ID="S" XPath="a/b"><Data><a><b n="Café #1" /><b n="50% &amp; more" /></a></Data></asp:XmlDataSource>`;
      const page = await show(t, convert(compat, { input }));
      await findItem(page, 'Café #1');
      assert.deepEqual(await itemsOf(page, 'M'), ['Café #1 #', '50% & more #']);
    });
  });
}

describe('the preview page', () => {
  async function preview(t, args, options) {
    const file = join(scratchFolder(), 'preview.html');
    writeFileSync(file, convert([...args, '--page'], options));
    const page = await newPage(t);
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(pathToFileURL(file).href);
    return { page, requests };
  }

  it("shows a whole site's menus from disk, and requests nothing else", async (t) => {
    const { page, requests } = await preview(t, ['site']);
    await hover(page, 'Reports');
    await findItem(page, 'Delays');
    assert.deepEqual(await itemsOf(page, 'SideMenu'), [
      'Cafés on board /Cafes.aspx',
      'Reports /Reports/Default.aspx',
      'Delays /Reports/Delays.aspx',
    ]);
    await page.waitForFunction(
      () => document.querySelector('#SideMenu .popout-image img').naturalWidth === 12,
    );

    await (await findItem(page, 'Port of Oban')).click();
    await page.waitForSelector('::-p-text(Leads to ~/Ports/Oban.aspx)');
    assert.deepEqual(await stylesOf(page, 'Home', 'letterSpacing'), ['1px']);
    assert.deepEqual(
      requests.filter((url) => !url.startsWith('data:')),
      [page.url()],
    );
    assert.deepEqual(page.problems, []);
  });

  it("shows a user control's menu inside its page, its master page and their CSS", async (t) => {
    const folder = scratchFolder();
    const files = {
      'Site.master': `<html><link href="a.css" rel="stylesheet"><body class="dark"><div id="header">
        <asp:ContentPlaceHolder ID="Top" /></div></body></html>`,
      'a.css':
        'body.dark { background: navy } #header .box a { color: white } .box { display: none }',
      'A.aspx': `<%@ Page MasterPageFile="Site.master" %><%@ Register TagPrefix="uc" TagName="Nav" Src="Nav.ascx" %>
        <asp:Content ContentPlaceHolderID="Top"><asp:Panel CssClass="box"><uc:Nav /></asp:Panel></asp:Content>`,
      'Nav.ascx': '<asp:Menu><Items><asp:MenuItem Text="Home" /></Items></asp:Menu>',
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const { page } = await preview(t, [folder]);
    await page.waitForSelector('[data-part~=item]', { visible: true });
    assert.deepEqual(await colorsOf(page, 'Home'), ['rgb(255, 255, 255)', 'rgb(0, 0, 128)']);
    assert.notEqual(
      await page.$eval('body', (body) => getComputedStyle(body).backgroundColor),
      'rgb(0, 0, 128)',
    );
  });

  it("shows a breadcrumb's longest trail, with its styles and the page's rules", async (t) => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'Web.sitemap'), SITEMAP);
    writeFileSync(
      join(folder, 'Site.master'),
      `<style>#P.trail a { color: green }</style>
      <asp:SiteMapPath ID="P" CssClass="trail" Font-Size="20px" PathSeparator=" : "
        CurrentNodeStyle-ForeColor="Red" CurrentNodeStyle-Width="200" />`,
    );
    const { page } = await preview(t, [folder]);
    const link = await page.waitForSelector('asp-breadcrumb a[href]');
    const looks = await page.$$eval('[data-part~=node]', (nodes) =>
      nodes.map((node) => {
        const { color, fontSize } = getComputedStyle(node);
        return `${node.textContent} ${color} ${fontSize}`;
      }),
    );
    assert.deepEqual(looks.slice(1), ['Maps rgb(0, 128, 0) 20px', 'Atlas rgb(255, 0, 0) 20px']);
    assert.equal(await page.$eval('#P', (trail) => trail.innerText), 'Root : Maps : Atlas');
    assert.equal(await page.$eval('#P [aria-current]', (step) => step.offsetWidth), 200);
    await link.click();
    assert.equal(await page.$eval('[role=status]', (line) => line.textContent), 'Leads to /maps');
  });

  it('runs from right to left if the page did', async (t) => {
    const items = '<Items><asp:MenuItem Text="First" /><asp:MenuItem Text="Second" /></Items>';
    const input = `<html dir="rtl"><asp:Menu Orientation="Horizontal">${items}</asp:Menu>`;
    const { page } = await preview(t, [], { input });
    const leftOf = async (text) => (await (await findItem(page, text)).boundingBox()).x;
    assert.ok((await leftOf('First')) > (await leftOf('Second')));
  });

  it('says that a file is missing, beside the notes', async (t) => {
    const { page } = await preview(t, ['quirks.master']);
    await page.waitForSelector('[role=status]::-p-text(Web.sitemap answered with HTTP 404)');
    assert.ok(await page.$('li::-p-text(printSlip)'));
  });

  it('styles and opens each menu that shares an ID, and runs nothing from the markup', async (t) => {
    const twin = (text) => `<asp:Menu ID="M" OnInit="</script>"><Items>
      <asp:MenuItem Text="<img src='gone.gif' onerror='document.title=1'>${text}">
        <asp:MenuItem Text="Under ${text}" /></asp:MenuItem></Items></asp:Menu>`;
    const input = `<style>#M a { color: green }</style>${twin('A')}${twin('B')}`;
    const { page } = await preview(t, [], { input });
    for (const text of ['A', 'B']) {
      await hover(page, text);
      assert.deepEqual(await stylesOf(page, `Under ${text}`, 'color'), ['rgb(0, 128, 0)']);
    }
    assert.equal(await page.title(), 'Converted menus');
  });
});

it('the function converts in a browser as the command does', async (t) => {
  const page = await show(t, '');
  const menus = await page.evaluate(
    async (source) =>
      (await import('/dist/convert.js')).convert(source, { file: 'quirks.master', json: true })
        .menus,
    readFileSync(join(FIXTURES, 'quirks.master'), 'utf8'),
  );
  assert.deepEqual(menus, JSON.parse(convert(['quirks.master', '--json'])).menus);
});

it('the migration guide shows the real input and output', () => {
  const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
  const guide = read(join(ROOT, 'docs/migration.md'));
  assert.ok(guide.includes(/<asp:Menu .*<\/asp:Menu>/s.exec(read(join(SITE, 'Site.Master')))[0]));
  assert.ok(guide.includes(convert(['Site.Master'], { cwd: SITE })));
});
