import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { compile } from 'tailwindcss';
import { renderToString } from '../../dist/server.js';
import {
  findItem,
  htmlPage,
  MODES,
  newPage,
  ROOT,
  SCRIPT_TAG,
  serve,
  visit,
} from '../support/e2e.js';

const BASE = '<link rel="stylesheet" href="/dist/base.css">';
const link = (text, more) => ({ text, navigateUrl: `/${text}`, ...more });
const ITEMS = [
  {
    text: 'Products',
    columns: 2,
    children: [
      link('Build', { children: [link('Editor', { description: 'Write it' })] }),
      link('Ship'),
    ],
  },
  link('Docs', { description: 'Guides and reference', children: [link('Guides')] }),
  link('News', { badge: 3 }),
  link('Login', { align: 'end' }),
  link('Start'),
];
const OPTIONS = {
  label: 'Main',
  orientation: 'horizontal',
  collapseBelow: 'md',
  overflow: 'drawer',
};

const HAND_WRITTEN = `<asp-menu orientation="horizontal" collapse-below="md" menu-text="Sections"><ul>
  <li data-asp-description="Guides and reference"><a href="/a">Docs</a><ul><li><a href="/b">Guides</a></li></ul></li>
  <li data-asp-description="Plans"><a href="/c">Pricing for teams</a></li>
  <li data-asp-align="end"><a href="/d">Login</a></li></ul></asp-menu>`;

const PHONE = { width: 360, height: 640, hasTouch: true, isMobile: true };
const DESKTOP = { width: 1280, height: 800 };

async function openHeader(t, menu, viewport, { hasScript = true } = {}) {
  const head = `<meta name="viewport" content="width=device-width">${BASE}`;
  const body = `<header style="display: flex; align-items: center; gap: 1em"><b>Logo</b>
    <div style="flex: 1; min-width: 0">${menu}</div></header><main>${'Words of the page. '.repeat(200)}</main>`;
  const site = await serve({ pages: { '/': htmlPage(body, { head }) } });
  t.after(() => site.close());
  const page = await newPage(t, viewport);
  await page.setJavaScriptEnabled(hasScript);
  await page.goto(site.url());
  return page;
}

/** Runs in the page: the layout shift that the script causes, and the boxes before and after it. */
async function runScript() {
  const frames = async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  };
  const boxes = () =>
    [...document.querySelectorAll('asp-menu, main, asp-menu li > :is(a, button)')]
      .filter((part) => !part.closest('li li, [collapse-below] > ul:is([hidden])'))
      .filter((part) => part.checkVisibility() && (innerWidth > 768 || !part.closest('li')))
      .map((part) => part.getBoundingClientRect())
      .map(({ x, y, width }) => [x, y, width].map(Math.round).join());
  await frames();
  const before = boxes();
  let shift = 0;
  new PerformanceObserver((list) =>
    list.getEntries().forEach(({ value }) => (shift += value)),
  ).observe({
    type: 'layout-shift',
  });
  await new Promise((onload) =>
    document.head.append(
      Object.assign(document.createElement('script'), { src: '/dist/asp-menu.min.js', onload }),
    ),
  );
  await document.querySelector('asp-menu').updateComplete;
  await frames();
  return { shift, before, after: boxes() };
}

for (const [name, menu] of Object.entries({
  'a rendered header': renderToString(ITEMS, OPTIONS),
  'one in Table mode and the disclosure pattern': renderToString(ITEMS, {
    ...OPTIONS,
    renderingMode: 'table',
    pattern: 'disclosure',
  }),
  'one with no theme': renderToString(ITEMS, { ...OPTIONS, theme: 'none', dir: 'rtl' }),
  'a hand-written one': HAND_WRITTEN,
})) {
  for (const viewport of [PHONE, DESKTOP]) {
    test(`${name} does not move when the script runs, at ${viewport.width}px`, async (t) => {
      const page = await openHeader(t, menu, viewport);
      const { shift, before, after } = await page.evaluate(runScript);
      assert.equal(shift, 0);
      // The menu and what follows it. A toggle or a table makes a row's own box another.
      const compared = /Table/.test(name) ? [0, -1] : before.keys();
      for (const index of compared) {
        const widthless = (box) => (/hand/.test(name) ? box.replace(/,\d+$/, '') : box);
        assert.equal(widthless(after.at(index)), widthless(before.at(index)), `box ${index}`);
      }
    });
  }
}

for (const hasScript of [true, false]) {
  test(`on a phone, its links can be reached ${hasScript ? 'if the script fails' : 'with script off'}`, async (t) => {
    const page = await openHeader(t, renderToString(ITEMS, OPTIONS), PHONE, { hasScript });
    if (hasScript) await page.touchscreen.tap(90, 25);
    const { x, y, width, height } = await (await page.$('a[href="/Login"]')).boundingBox();
    await Promise.all([
      page.waitForNavigation(),
      page.touchscreen.tap(x + width / 2, y + height / 2),
    ]);
    assert.match(page.url(), /Login$/);
  });
}

for (const [kind, children] of Object.entries({
  groups: ['A', 'B', 'C'].map((name) => ({ text: `${name}s`, children: [link(name)] })),
  links: ['A', 'a', 'B', 'b', 'C'].map((name) => link(name)),
})) {
  test(`before the script, a mega panel has its ${kind} side by side in the window`, async (t) => {
    const items = [...ITEMS.slice(1), { text: 'Wide', navigateUrl: '/Wide', columns: 3, children }];
    const page = await openHeader(t, renderToString(items, OPTIONS), { width: 800, height: 600 });
    const boxOf = async (name) => (await page.$(`a[href="/${name}"]`)).boundingBox();
    const atRest = await boxOf('Wide');
    await page.hover('a[href="/Wide"]');
    assert.deepEqual(await boxOf('Wide'), atRest);
    await page.hover('a[href="/C"]');
    const [a, b, c] = await Promise.all(['A', 'B', 'C'].map(boxOf));
    assert.deepEqual([b.y, c.y], [a.y, a.y]);
    assert.ok(a.x > 0 && a.x < b.x && b.x < c.x && c.x + c.width < 800);
  });
}

test('before the script, an icon with no size is as small as its line', async (t) => {
  const menu = `<asp-menu orientation="horizontal"><ul>
    <li><a href="/a"><svg viewBox="0 0 9 9"></svg> Docs</a></li></ul></asp-menu>`;
  const heights = [];
  for (const markup of [menu, menu.replace(/<svg.*svg>/, '')]) {
    const page = await openHeader(t, markup, DESKTOP, { hasScript: false });
    heights.push(await page.$eval('asp-menu', (bar) => bar.offsetHeight));
  }
  assert.equal(heights[0], heights[1]);
});

test('before the script, a clear bar drops over the page with a background', async (t) => {
  const menu = renderToString(ITEMS, OPTIONS);
  const page = await openHeader(
    t,
    `<div style="--asp-menu-bar-background: none">${menu}</div>`,
    PHONE,
  );
  await page.touchscreen.tap(90, 25);
  const clip = await (await page.$('a[href="/Login"]')).boundingBox();
  const look = () => page.screenshot({ clip, captureBeyondViewport: false, encoding: 'base64' });
  const overText = await look();
  await page.$eval('main', (main) => (main.style.color = 'red'));
  assert.ok((await look()) === overText, "the page's text shows through");
});

test('a panel that is being typed in stays open when the script runs', async (t) => {
  const menu = `<asp-menu orientation="horizontal"><ul>
    <li><a>Search</a><div data-asp-panel><input aria-label="Find"></div></li></ul></asp-menu>`;
  const page = await openHeader(t, menu, DESKTOP);
  await page.focus('input');
  await page.keyboard.type('ja');
  await page.evaluate(runScript);
  await page.keyboard.type('zz');
  assert.equal(await page.$eval('[data-part=panel] input', ({ value }) => value), 'jazz');
});

for (const [mouseOn, options, staysOpen] of [
  [['Docs'], { appearAfter: 300 }, true],
  [['Docs', 'Guides'], { renderingMode: 'table' }, true],
  [['Docs'], { openOn: 'click' }, false],
]) {
  test(`a mouse that rests on ${mouseOn.at(-1)} when the script runs ${staysOpen ? 'keeps its pop-out until it leaves' : 'opens nothing in a menu that opens on click'}`, async (t) => {
    const page = await openHeader(t, renderToString(ITEMS, { ...OPTIONS, ...options }), DESKTOP);
    for (const text of mouseOn) await page.hover(`a[href="/${text}"]`);
    await page.evaluate(runScript);
    assert.equal(!!(await page.$('.asp-menu-view :popover-open a[href="/Guides"]')), staysOpen);
    await page.mouse.move(600, 700);
    await page.waitForSelector('.asp-menu-view :popover-open', { hidden: true });
  });
}

const tailwind = (
  await compile(readFileSync(join(ROOT, 'node_modules/tailwindcss/index.css'), 'utf8'))
).build(['hidden', 'md:block', 'px-6', 'text-red-600', 'rounded-none']);

const TAILWIND_MENU = (mode) => `<asp-menu class="hidden md:block" rendering-mode="${mode}">
  <asp-menu-item text="Loud" css-class="px-6 text-red-600" pop-out-css-class="rounded-none">
    <asp-menu-item text="Plain"></asp-menu-item></asp-menu-item></asp-menu>`;

for (const [how, headWith] of Object.entries({
  'linked before base.css': () => `<link rel="stylesheet" href="/app.css">${BASE}${SCRIPT_TAG}`,
  'linked from another origin, after base.css': (cdn) =>
    `${BASE}<link rel="stylesheet" href="${cdn.url('/app.css')}">${SCRIPT_TAG}`,
  'added late': () =>
    `${SCRIPT_TAG}<script>onload = () => document.head.insertAdjacentHTML('beforeend', '<link rel="stylesheet" href="/app.css">')</script>`,
})) {
  for (const mode of MODES) {
    test(`Tailwind's utilities win and its reset loses, ${how} (${mode} mode)`, async (t) => {
      const cdn = await serve({ pages: { '/app.css': tailwind } });
      t.after(() => cdn.close());
      const html = htmlPage(TAILWIND_MENU(mode), { head: headWith(cdn) });
      const { page } = await visit(t, { pages: { '/': html, '/app.css': tailwind } });
      const styleOf = async (text, property) =>
        (await findItem(page, text)).evaluate(
          (item, name) => getComputedStyle(item)[name],
          property,
        );
      await page.waitForFunction(
        () => getComputedStyle(document.querySelector('.px-6[data-part]')).paddingLeft === '24px',
      );
      assert.match(await styleOf('Loud', 'color'), /^oklch/);
      await (await findItem(page, 'Loud')).hover();
      assert.equal(await styleOf('Plain', 'paddingLeft'), '12px');
      assert.equal(await page.$eval('[popover]', (it) => getComputedStyle(it).borderRadius), '0px');
      await page.setViewport({ width: 500, height: 600 });
      assert.equal(await page.$eval('asp-menu', (menu) => menu.checkVisibility()), false);
    });
  }
}
