import assert from 'node:assert/strict';
import { cpSync, mkdirSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { htmlPage, newPage, serve } from '../support/e2e.js';
import { scratchFolder } from '../support/npm.js';
import { CASES, RESOURCES } from './file-cases.js';
import { BUILT } from './sdk.js';
import { useApp } from './support.js';

const outside = scratchFolder();
const contentRoot = join(outside, 'app');
const app = useApp('webapp', () => {
  cpSync(join(BUILT, 'webapp'), contentRoot, { recursive: true });
  return contentRoot;
});

function write(path, body) {
  mkdirSync(dirname(join(contentRoot, path)), { recursive: true });
  writeFileSync(join(contentRoot, path), body);
}

const sitemapOf = (...nodes) =>
  `<siteMap>${nodes.map((node) => `<siteMapNode ${node}/>`).join('')}</siteMap>`;
const readUrl = (query) => app.url(`/Read?${new URLSearchParams(query)}`);

/** The texts that the server writes for a file. */
async function served(src) {
  const html = await (await fetch(readUrl({ src }))).text();
  return [...html.matchAll(/<a\b[^>]*>(.*?)<\/a>/g)].map(([, text]) => text).join(' ');
}

/** What a visitor gets of the items, wherever they were read. */
function visibleItems(menu) {
  const plain = (items = []) =>
    items
      .filter(({ roles }) => !roles || roles.includes('*'))
      .map(({ text, value, navigateUrl = '', toolTip, selectable, disabled, data, children }) => {
        const url = navigateUrl
          .replace(/^[^?]*/, (path) => path.replaceAll('\\', '/'))
          .replace(/^~\/?/, menu.appRoot);
        const href = /^javascript:/i.test(url) ? '' : url;
        return {
          text,
          value,
          href,
          toolTip,
          selectable,
          disabled,
          data,
          children: plain(children),
        };
      });
  return JSON.parse(JSON.stringify(plain(menu.items)));
}

const outline = (items) =>
  items
    .map(({ text, children }) => (children.length ? `${text}(${outline(children)})` : text))
    .join(' ');

async function readInBrowser(options, bindings, resources) {
  const menu = document.createElement('asp-menu');
  const withAttributes = (element, attributes) => {
    for (const attribute of Object.entries(attributes)) element.setAttribute(...attribute);
    return element;
  };
  menu.append(
    ...bindings.map((each) => withAttributes(document.createElement('asp-menu-binding'), each)),
  );
  menu.resources = (key) => resources[key];
  const errors = [];
  menu.addEventListener('menu-error', ({ detail }) => errors.push(detail.code));
  document.body.append(withAttributes(menu, options));
  await menu.dataBind();
  return errors;
}

test('the server reads a file as the element does', async (t) => {
  const site = await serve({
    pages: { '/': htmlPage('') },
    directories: { '/shop/': contentRoot },
  });
  t.after(() => site.close());
  const page = await newPage(t);

  for (const [index, [title, expected]] of Object.entries(CASES).entries()) {
    await t.test(title, async () => {
      const { files, bindings = [], errors = [] } = expected;
      for (const [name, body] of Object.entries(files)) write(`${index}/${name}`, body);
      const options = {
        src: `~/${index}/${Object.keys(files)[0]}`,
        'app-root': '/shop/',
        ...expected.options,
      };

      await page.goto(site.url());
      assert.deepEqual(await page.evaluate(readInBrowser, options, bindings, RESOURCES), errors);
      const inBrowser = await page.$eval('asp-menu', visibleItems);
      assert.equal(outline(inBrowser), expected.outline);

      await app.takeErrors();
      await page.goto(readUrl({ ...options, bindings: JSON.stringify(bindings) }));
      assert.deepEqual(await page.$eval('asp-menu', visibleItems), inBrowser);
      assert.deepEqual(
        (await app.takeErrors()).map(({ code }) => code),
        errors,
      );
    });
  }
});

test('a fault is named with its file and line', async () => {
  const faults = {
    'cut.sitemap': [
      '\n<?xml version="1.0"?>\n<siteMap>\n<a></siteMap>',
      /~\/cut\.sitemap .* Fix line 4/,
    ],
    'bytes.sitemap': [Buffer.from('<siteMap>\n\xe9', 'latin1'), /not valid utf-8 on line 2/],
    'doctype.sitemap': ['<!DOCTYPE siteMap SYSTEM "map.dtd"><siteMap/>', /has a DOCTYPE/],
    'missing.sitemap': [undefined, /not in the content root.*published/],
  };
  for (const [name, [body, message]] of Object.entries(faults)) {
    if (body) write(name, body);
    await app.takeErrors();
    assert.equal(await served(`~/${name}`), '');
    assert.match((await app.takeErrors())[0].message, message);
  }
});

test('nothing outside the content root is read', async () => {
  const secret = join(outside, 'secret.sitemap');
  writeFileSync(secret, sitemapOf('title="Secret"'));
  symlinkSync(secret, join(contentRoot, 'link.sitemap'));
  symlinkSync(outside, join(contentRoot, 'up'));
  const paths = [
    '~/../secret.sitemap',
    '..\\secret.sitemap',
    '%2e%2e/secret.sitemap',
    secret,
    'link.sitemap',
    'up/secret.sitemap',
  ];
  for (const path of paths) assert.equal(await served(path), '', path);

  const includes = [...paths, `file://${secret}`].map((path) => `siteMapFile="${path}"`);
  write('escapes.sitemap', sitemapOf(...includes, 'title="Inside"'));
  await app.takeErrors();
  assert.equal(await served('~/escapes.sitemap'), 'Inside');
  assert.equal((await app.takeErrors()).length, includes.length);

  symlinkSync(join(contentRoot, 'escapes.sitemap'), join(contentRoot, 'inside.sitemap'));
  assert.equal(await served('~/inside.sitemap'), 'Inside');
});

test('a file is read once, and again when it or an include changes', async () => {
  const file = join(contentRoot, 'live.sitemap');
  const writeAt = (seconds, title) => {
    write('live.sitemap', sitemapOf(`title="${title}"`, 'siteMapFile="part.sitemap"'));
    utimesSync(file, seconds, seconds);
  };
  writeAt(1000, 'One');
  assert.equal(await served('~/live.sitemap'), 'One');
  writeAt(1000, 'Two');
  assert.equal(
    await served('~/live.sitemap'),
    'One',
    'with the same time and size, it is not read',
  );
  writeAt(2000, 'Two');
  assert.equal(await served('~/live.sitemap'), 'Two');
  write('part.sitemap', sitemapOf('title="Part"'));
  assert.equal(await served('~/live.sitemap'), 'Two Part');
  write('live.sitemap', '<siteMap>');
  assert.equal(await served('~/live.sitemap'), 'Two Part', 'the last good items stay');
});

test('a file in wwwroot is found too', async () => {
  write('wwwroot/public.sitemap', sitemapOf('title="Public"'));
  assert.equal(await served('/shop/public.sitemap'), 'Public');
});
