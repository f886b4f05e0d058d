import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findItem } from '../support/e2e.js';
import { testSharedBehavior } from './shared-tests.js';
import { open, outlineOf, servedLinks, useApp } from './support.js';

const app = useApp('webapp');
const RISKY = '<b>Fish & "chips"</b>';

const itemsOf = (page, id) =>
  page.$eval(`#${id}`, (menu) => JSON.parse(JSON.stringify(menu.items)));

testSharedBehavior(app);

test('bad input is logged once with its cure, and the page still shows', async (t) => {
  await app.takeErrors();
  const page = await open(t, app, '/Markup');
  const expected = [
    /alert\(1\)" would run script|The link "java/,
    /cannot have the attribute "onclick"/,
    /past the limit of 32 levels.*cycle/,
    /No route leads to "\/Missing"/,
    /no attribute "href".*navigate-url/,
    /\/broken was left out.*NoSuchPolicy/,
  ];
  const errors = await app.takeErrors();
  assert.equal(errors.length, expected.length, JSON.stringify(errors));
  for (const [index, pattern] of expected.entries()) assert.match(errors[index].message, pattern);
  assert.equal(await outlineOf(page, 'mistakes'), 'Nowhere Slip');
  await page.reload();
  assert.deepEqual(await app.takeErrors(), []);
});

test('child elements become links, from routes and from partial views', async (t) => {
  const page = await open(t, app, '/Markup', { role: 'red' });
  assert.deepEqual(await servedLinks(page, 'children'), {
    'Last year & more': '/shop/Orders?year=2025#top',
    Relative: 'Account',
    'Red team': '/shop/teams/red',
    'No team': '/shop/teams/1',
    'Old post': '/shop/blog/Post.aspx',
    'From a partial': '/shop/Help.aspx',
  });
  const items = await itemsOf(page, 'children');
  assert.deepEqual(items[0].attributes, { 'data-track': 'orders' });
  assert.deepEqual([items.at(-2).text, items.at(-2).selectable], [RISKY, false]);
  assert.doesNotMatch(await outlineOf(await open(t, app, '/Markup'), 'children'), /Relative|Red/);
});

test('a panel inside an item is its pop-out', async (t) => {
  const page = await open(t, app, '/Markup');
  await (await findItem(page, 'Find')).click();
  await page.waitForSelector('#children .asp-menu-view input[name=q]', { visible: true });
  assert.equal((await page.$$('input[name=q]')).length, 1);
});

test('an option that C# sets to false is false', async (t) => {
  const page = await open(t, app, '/Markup');
  const options = await page.$eval('#children', (menu) => [
    menu.staticEnableDefaultPopOutImage,
    menu.disabled,
  ]);
  assert.deepEqual(options, [false, false]);
});

test("an item's fields reach the element as text, and nothing that would run does", async (t) => {
  const page = await open(t, app, '/Markup');
  const [link, script, file, separator, off, ...rest] = await itemsOf(page, 'fields');
  assert.deepEqual(link, {
    text: RISKY,
    navigateUrl: '/shop/Orders?a=1&b=2',
    toolTip: RISKY,
    description: RISKY,
    badge: '3',
    variant: 'danger',
  });
  assert.deepEqual(script, { text: 'Script' });
  assert.deepEqual(file.attributes, { download: '' });
  assert.deepEqual([separator.type, off.disabled, rest], ['separator', true, []]);
  assert.equal(Object.keys(await servedLinks(page, 'fields')).length, 2);
});

test('user-roles that is null means no roles', async (t) => {
  assert.equal(await outlineOf(await open(t, app, '/Markup'), 'roles'), 'Everyone');
});

test("the menu's format and target hold before the script runs, and apply once", async (t) => {
  const page = await open(t, app, '/Markup');
  const links = await page.$$eval('#formatted a[href$="/shop/"]', (all) =>
    all.map((a) => a.text + a.target),
  );
  assert.deepEqual(links, ['[One]_top', '[One]_top']);
});

test('C# edits and drops the items of a file', async (t) => {
  const [orders, ...rest] = await itemsOf(await open(t, app, '/Markup'), 'bound');
  assert.deepEqual([orders.text, orders.badge, rest], ['Orders', 'Orders', []]);
});

test('XML that an endpoint makes is left to the browser, with its bindings', async (t) => {
  const page = await open(t, app, '/Markup');
  await page.waitForFunction(() => document.querySelector('#made').items.length);
  assert.equal(await outlineOf(page, 'made'), 'menu(Shelf)');
});

test("a breadcrumb's direction and its last link hold with or without script", async (t) => {
  for (const script of [false, true]) {
    const page = await open(t, app, '/Markup', { script });
    const linksIn = (id) =>
      page.$$eval(`#${id} a[href]`, (all) =>
        all
          .filter((link) => link.checkVisibility())
          .map((link) => `${link.text} ${link.ariaCurrent}`),
      );
    assert.deepEqual(await linksIn('reversed'), ['Archive page', 'Routes null', 'Home null']);
    assert.deepEqual(await linksIn('section'), ['Home null', 'Orders true']);
  }
});
