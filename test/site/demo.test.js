import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import axe from 'axe-core';
import { build } from 'vite';
import { OPTIONS } from '../../src/model/options/options.js';
import { findItem, htmlPage, newPage, ROOT, serve } from '../support/e2e.js';
import { scratchFolder } from '../support/npm.js';

const BASE = '/some/sub-path/';
const PAGES = readdirSync(join(ROOT, 'demo')).filter((file) => file.endsWith('.html'));
const DESKTOP = { width: 1280, height: 900 };
const PHONE = { width: 320, height: 640 };

const folder = scratchFolder();
const outDir = join(folder, 'site');
let site;

before(async () => {
  await build({
    configFile: join(ROOT, 'demo/vite.config.ts'),
    logLevel: 'error',
    build: { outDir },
  });
  site = await serve({ directories: { [BASE]: outDir } });
});

after(() => site?.close());

function everyMenuShows(page) {
  return page.waitForFunction(() =>
    [...document.querySelectorAll('asp-menu')].every((menu) =>
      menu.querySelector('[data-part=item], .menu-button'),
    ),
  );
}

/** Opens a page of the site. Any request that leaves the site's folder joins its `problems`. */
async function open(t, path, viewport = DESKTOP) {
  const page = await newPage(t, viewport);
  page.on('request', (request) => {
    const url = request.url();
    if (!url.startsWith(site.url(BASE)) && !/^(blob|data):/.test(url)) page.problems.push(url);
  });
  await page.goto(site.url(BASE + path));
  await everyMenuShows(page);
  return page;
}

async function violations(page) {
  await page.evaluate(axe.source);
  return page.evaluate(async () => {
    for (const animation of document.getAnimations()) animation.finish();
    const results = await window.axe.run({ preload: false });
    return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  });
}

const textOf = (page, selector) => page.$eval(selector, (element) => element.textContent);

function waitForText(page, selector, text) {
  const shows = (where, wanted) => document.querySelector(where)?.textContent.includes(wanted);
  return page.waitForFunction(shows, { timeout: 10_000 }, selector, text);
}

function styleOf(page, selector, property) {
  return page.$eval(selector, (element, name) => getComputedStyle(element)[name], property);
}

/** Gives a field a value at once, as pasting or a picker does. */
function fill(page, selector, value) {
  const set = (field, text) => {
    field.value = text;
    for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
  };
  return page.$eval(selector, set, value);
}

async function clickItem(page, text) {
  await (await findItem(page, text)).click();
}

describe('every page of the demo site, under a sub-path', () => {
  for (const name of [...PAGES, 'manual/styling.html']) {
    it(`${name} has no error, outside request or axe violation, and fits a phone`, async (t) => {
      const page = await open(t, name);
      assert.deepEqual(await violations(page), []);

      await page.click('#dark-scheme');
      await page.setViewport(PHONE);
      await page.reload();
      await everyMenuShows(page);
      await page.waitForSelector('.site-menu .menu-button');
      assert.equal(await styleOf(page, 'html', 'colorScheme'), 'dark');
      assert.deepEqual(await violations(page), []);
      const cutOff = await page.$$eval('h1, .card, demo-code, .switch, [data-part~=root]', (all) =>
        all
          .filter((each) => each.getBoundingClientRect().right > document.body.clientWidth + 1)
          .map((each) => each.outerHTML.slice(0, 80)),
      );
      assert.deepEqual(cutOff, []);
      assert.deepEqual(page.problems, []);
    });
  }

  it("is reached by the site's own menu, which marks the current page", async (t) => {
    const page = await open(t, 'playground.html');
    await (await findItem(page, 'Examples')).hover();
    const last = await page.waitForSelector('.site-menu [data-part=item][href$="large.html"]');
    const links = await page.$$eval('a.brand, .site-menu a[data-part=item]', (all) =>
      all.map((link) => link.pathname),
    );
    const expected = [...PAGES, 'manual/'].map((name) => BASE + name.replace('index.html', ''));
    assert.deepEqual(links.sort(), expected.sort());

    await Promise.all([page.waitForNavigation(), last.click()]);
    await page.waitForSelector('.site-menu .child-selected');
    assert.equal(page.url(), site.url(`${BASE}large.html`));
  });

  it('offers only markup that runs as copied', async (t) => {
    const page = await newPage(t);
    const copies = [];
    for (const name of ['index', 'application', 'header', 'rtl', 'table', 'playground']) {
      await page.goto(site.url(`${BASE}${name}.html`));
      const codes = await page.$$eval('demo-code', (all) => all.map(({ code }) => code));
      copies.push(...codes.filter((code) => code.includes('<asp-menu')));
    }
    assert.equal(copies.length, 9);

    // The reader's site has the package's files, and images and data of its own.
    const directories = {
      '/asp-menu.min.js': join(ROOT, 'dist/asp-menu.min.js'),
      '/themes/': join(ROOT, 'dist/themes'),
      '/': join(ROOT, 'demo/public'),
    };
    const readers = await serve({ directories });
    t.after(() => readers.close());
    for (const code of copies) {
      readers.pages['/'] = htmlPage(code, { head: '' });
      await page.goto(readers.url('/'));
      await everyMenuShows(page);
    }
    assert.deepEqual(page.problems, []);
  });
});

describe('the manual', () => {
  const pagesOfManual = () => readdirSync(join(outDir, 'manual'));

  it('has every page of docs/', () => {
    const docs = readdirSync(join(ROOT, 'docs')).filter((file) => file.endsWith('.md'));
    const expected = ['index.html', ...docs.map((file) => file.replace(/md$/, 'html'))];
    assert.deepEqual(pagesOfManual().sort(), expected.sort());
  });

  it('has no link to a page, heading or file that is not there', () => {
    const read = (name) => readFileSync(join(outDir, 'manual', name), 'utf8');
    const broken = pagesOfManual().flatMap((name) => {
      const [article] = /<article>[^]*<\/article>/.exec(read(name));
      const links = [...article.matchAll(/<a href="([\w-]+\.html)?#([^"]*)"/g)];
      const files = [...article.matchAll(/title="(\S+) in the repository"/g)];
      return [
        ...links.filter(([, page = name, id]) => !read(page).includes(` id="${id}"`)),
        ...files.filter(([, file]) => !existsSync(join(ROOT, file))),
      ].map(([link]) => `${name}: ${link}`);
    });
    assert.deepEqual(broken, []);
  });

  it("is searched from the site's header, and Enter goes to the best match", async (t) => {
    const page = await open(t, 'rtl.html');
    await clickItem(page, 'Search');
    await page.waitForSelector('.search input:focus');
    await page.keyboard.type('breadcrum');
    await waitForText(page, '[data-part=panel] [role=status]', '“breadcrum”');
    assert.deepEqual(await violations(page), []);
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    assert.equal(page.url(), site.url(`${BASE}manual/breadcrumb.html`));
    await waitForText(page, '.chapters .selected', 'Breadcrumb');
    assert.deepEqual(page.problems, []);
  });
});

describe('the first page', () => {
  it("opens the site's menu in a drawer on a phone", async (t) => {
    const page = await open(t, '', PHONE);
    await (await page.waitForSelector('.site-menu .menu-button')).click();
    const link = await findItem(page, 'Playground');
    assert.ok(await link.evaluate((element) => !!element.closest('dialog:modal')));
    await Promise.all([page.waitForNavigation(), link.click()]);
    assert.equal(await textOf(page, 'h1'), 'Playground');
  });

  it('opens its menu, and restyles it and its code together', async (t) => {
    const page = await open(t, '');
    await findItem(page, 'Bebop');
    await page.click('.hero [value=lagoon]');
    await waitForText(page, '.hero pre', 'theme="lagoon"');
    assert.match(await styleOf(page, '.hero [data-part~=root]', 'backgroundImage'), /^radial/);
  });

  it('shows both modes side by side, and turns both around', async (t) => {
    const page = await open(t, '');
    await page.click('#modes [value=rtl]');
    const bars = await page.$$eval('#modes [data-part~=bar]', (all) =>
      all.map((bar) => `${bar.localName} ${getComputedStyle(bar).direction}`),
    );
    assert.deepEqual(bars, ['ul rtl', 'table rtl']);
  });
});

describe('the playground', () => {
  it('has a described control for every option', async (t) => {
    const page = await open(t, 'playground.html');
    const described = await page.$$eval('#controls [aria-describedby]', (all) =>
      all
        .filter(({ id }) => document.getElementById(`${id}-help`).textContent.trim())
        .map(({ id }) => id),
    );
    assert.deepEqual(described, Object.keys(OPTIONS));
  });

  it('applies options to both modes and the markup, and keeps them in the URL', async (t) => {
    const page = await open(t, 'playground.html');
    await page.select('#orientation', 'vertical');
    await fill(page, '#label', 'Sun & "moon"');
    await fill(page, '#menuStyles', '{ "staticMenuItem": { "fontItalic": true } }');
    await page.$eval('#staticItemTemplate', (checkbox) => checkbox.click());

    const shared = await open(t, `playground.html${new URL(page.url()).search}`);
    const modes = await shared.$$eval('.previews .asp-menu-view', (views) =>
      views.map(({ dataset }) => `${dataset.mode} ${dataset.orientation}`),
    );
    assert.deepEqual(modes, ['list vertical', 'table vertical']);
    await findItem(shared, 'PLANETS');
    assert.equal(await styleOf(shared, '#second-stage [data-part=item]', 'fontStyle'), 'italic');
    const markup = await textOf(shared, '#markup pre');
    assert.ok(markup.includes('<asp-menu label="Sun &amp; &quot;moon&quot;">'), markup);
    assert.match(markup, /menu\.menuStyles = \{[^]*menu\.staticItemTemplate = /);

    await shared.click('#reset');
    await findItem(shared, 'Planets');
    assert.equal(new URL(shared.url()).search, '');
    assert.deepEqual([...page.problems, ...shared.problems], []);
  });

  it('logs events and bad values, and does not follow the sample links', async (t) => {
    const page = await open(t, 'playground.html');
    const address = page.url();
    await (await findItem(page, 'Planets')).hover();
    await clickItem(page, 'Venus');
    await waitForText(page, '#event-log [data-type=menu-item-click]', 'Venus');
    assert.equal(page.url(), address);
    await fill(page, '#staticDisplayLevels', '0');
    await waitForText(page, '#event-log', 'staticDisplayLevels cannot be "0"');
    assert.deepEqual(page.problems, []);
  });

  it('copies its markup', async (t) => {
    const page = await open(t, 'playground.html');
    const permissions = ['clipboard-read', 'clipboard-sanitized-write'];
    await page.browserContext().overridePermissions(site.origin, permissions);
    await page.click('#markup button');
    await waitForText(page, '#markup button', 'Copied');
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    assert.equal(copied.replaceAll('\r\n', '\n'), await textOf(page, '#markup pre'));
  });
});

describe('the gradient editor', () => {
  const bar = (dir) =>
    `#gradient-preview .stage${dir === 'rtl' ? '[dir]' : ':not([dir])'} [data-part~=root]`;

  it('paints the menu with the CSS that it gives, mirrored right to left', async (t) => {
    const page = await open(t, 'themes.html');
    await fill(page, '#editor [name=angle]', '45');
    await fill(page, '.stop [type=color]', '#003366');
    await fill(page, '.stop [name=midpoint]', '20');
    assert.match(await textOf(page, '#gradient-css pre'), /45deg\),\s+#003366 0%,\s+10%,/);
    assert.match(
      await styleOf(page, bar('ltr'), 'backgroundImage'),
      /\(45deg, rgb\(0, 51, 102\) 0%, 10%/,
    );
    assert.match(await styleOf(page, bar('rtl'), 'backgroundImage'), /\(-45deg/);

    await page.click('#editor [value=radial]');
    await page.click('#editor label::-p-text(Repeat)');
    assert.match(await styleOf(page, bar('ltr'), 'backgroundImage'), /^repeating-radial-gradient/);
    assert.deepEqual(page.problems, []);
  });

  it('adds and removes stops, and warns of one that the text is faint on', async (t) => {
    const page = await open(t, 'themes.html');
    const stops = () => page.$$eval('.stop', (all) => all.length);
    await page.click('#editor button::-p-text(Add a stop)');
    assert.equal(await stops(), 4);
    await page.click('[aria-label="Remove Stop 2"]');
    assert.equal(await stops(), 3);
    assert.equal(await page.$('.stop .warning'), null);
    await fill(page, '.stop [type=color]', '#777777');
    assert.match(await textOf(page, '.stop .warning'), /Low\s+4\.4:1/);
  });
});

describe('the examples', () => {
  it("formats the editor's selected text by shortcut, by the bar and by a right click", async (t) => {
    const page = await open(t, 'application.html');
    const modifier = process.platform === 'darwin' ? 'Meta' : 'Control';
    await page.click('#sheet i', { count: 2 });
    await page.keyboard.down(modifier);
    await page.keyboard.press('b');
    await page.keyboard.up(modifier);
    await clickItem(page, 'Format');
    await page.waitForSelector('[aria-checked=true]::-p-text(Italic)');
    await page.click('[data-part=item] ::-p-text(Underline)');
    assert.equal(await textOf(page, '#sheet :is(b u, u b)'), 'red');
    await page.click('#sheet u', { button: 'right' });
    await clickItem(page, 'Clear formatting');
    assert.equal(await page.$('#sheet :is(i, u)'), null);
    assert.deepEqual(page.problems, []);
  });

  it("deletes one of the editor's files from its row, and restores it from the bar", async (t) => {
    const page = await open(t, 'application.html');
    await page.click('[aria-label="Actions for Packing"]');
    await findItem(page, 'Starred');
    await page.keyboard.press('Delete');
    await page.waitForSelector('[aria-label="Actions for Meteor count"]:focus');
    assert.doesNotMatch(await textOf(page, '#files'), /Packing/);
    await clickItem(page, 'File');
    await (await findItem(page, 'Restore1')).hover();
    await clickItem(page, 'Packing');
    assert.match(await textOf(page, '#sheet'), /Binoculars/);
    assert.deepEqual(page.problems, []);
  });

  it("routes the site header's links, and signs in from its panel", async (t) => {
    const page = await open(t, 'header.html');
    await (await findItem(page, 'Products')).hover();
    await clickItem(page, 'AtlasFind any star by name');
    await waitForText(page, '#route', '/atlas');
    await (await findItem(page, 'Sign in')).hover();
    await (await page.waitForSelector('.account input')).type('reader@example.com\n');
    await waitForText(page, '.account output', 'nothing was sent');
    assert.deepEqual([page.url(), page.problems], [site.url(`${BASE}header.html`), []]);
  });

  it('shows the trail to its own page, in the chosen theme', async (t) => {
    const page = await open(t, 'breadcrumb.html');
    await waitForText(page, 'asp-breadcrumb', 'HomeExamplesBreadcrumb');
    await page.click('label:has([name=theme][value=dawn])');
    await page.waitForSelector('asp-breadcrumb > [data-asp-theme=dawn]');
    assert.deepEqual(await violations(page), []);
  });

  it('holds 10,000 items and renders only the open ones', async (t) => {
    const page = await open(t, 'large.html');
    assert.equal(await textOf(page, '#item-count'), '10,000');
    await (await findItem(page, 'Red')).hover();
    await waitForText(page, '#rendered-count', String(10 + 27));
  });

  it('finds one of the 10,000 items by words of all its levels', async (t) => {
    const page = await open(t, 'large.html');
    await (await page.waitForSelector('#colors input')).type('teal 70 40 light');
    await page.waitForSelector('[aria-selected=true] ::-p-text(70)');
    await page.keyboard.press('Enter');
    await page.waitForSelector('#paint[style*="hsl(175 "]');
  });

  it("runs the editor's commands from its palette, and the bar follows", async (t) => {
    const page = await open(t, 'application.html');
    await page.click('#sheet');
    await page.keyboard.down('Control');
    await page.keyboard.press('k');
    await page.keyboard.up('Control');
    await page.waitForSelector('#palette input:focus');
    await page.keyboard.type('serif\n');
    await page.waitForSelector('#sheet[data-typeface=Serif]:focus');
    await clickItem(page, 'View');
    await page.waitForSelector('#commands [aria-checked=true]::-p-text(Serif)');
    assert.deepEqual(page.problems, []);
  });

  it('scrolls Table mode with its own images', async (t) => {
    const page = await open(t, 'table.html');
    await (await findItem(page, 'Constellations')).hover();
    await findItem(page, 'Andromeda');
    await page.hover('.scroll-down img[src$="rocket-down.svg"]');
    await page.waitForSelector('.scroll-up img[src$="rocket-up.svg"]', { visible: true });
    assert.deepEqual(page.problems, []);
  });
});

describe('the migration page', () => {
  const menuOf = (text) =>
    `<asp:Menu runat="server" OnMenuItemClick="Go"><Items><asp:MenuItem Text="${text}" /></Items></asp:Menu>`;

  it('gives the live menu, markup and notes of a pasted page', async (t) => {
    const page = await open(t, 'migration.html');
    await fill(page, '#source', `\n${menuOf('Pasted')}`);
    await findItem(page, 'Pasted');
    assert.match(await textOf(page, '#markup pre'), /<asp-menu-item text="Pasted">/);
    assert.match(await textOf(page, '#notes'), /Line 2\s+.*OnMenuItemClick="Go"/);
    assert.deepEqual(page.problems, []);
  });

  it('reads a chosen file in a Windows code page', async (t) => {
    const page = await open(t, 'migration.html');
    const file = join(folder, 'Default.aspx');
    await writeFile(file, menuOf('Café'), 'latin1');
    await (await page.$('#file')).uploadFile(file);
    await findItem(page, 'Café');
    assert.match(await page.$eval('#source', ({ value }) => value), /Café/);
  });

  it('shows a dropped sitemap, and then uses it for a page that is bound to one', async (t) => {
    const page = await open(t, 'migration.html');
    await page.$eval('#source', (target) => {
      const dataTransfer = new DataTransfer();
      const sitemap = '<siteMap><siteMapNode title="Dropped" url="~/a.aspx" /></siteMap>';
      dataTransfer.items.add(new File([sitemap], 'Web.sitemap'));
      target.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    });
    await findItem(page, 'Dropped');
    assert.match(await textOf(page, '#markup pre'), /src="~\/Web.sitemap"/);

    const bound = '<asp:Menu ID="Bound" runat="server" DataSourceID="Map" />';
    await fill(page, '#source', `${bound}<asp:SiteMapDataSource ID="Map" runat="server" />`);
    await waitForText(page, '#markup pre', 'id="Bound"');
    await findItem(page, 'Dropped');
    assert.deepEqual(page.problems, []);
  });

  it('says what is wrong with a broken page, a broken sitemap and other text', async (t) => {
    const page = await open(t, 'migration.html');
    for (const [text, remark] of [
      ['<asp:Menu runat="server" Text="open></asp:Menu>', 'is never closed'],
      ['<siteMap><siteMapNode title="A"></siteMap>', 'The sitemap'],
      ['Just words', 'There is no <asp:Menu>'],
    ]) {
      await fill(page, '#source', text);
      await waitForText(page, '#notes', remark);
    }
    assert.deepEqual(page.problems, []);
  });
});
