import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findItem } from '../support/e2e.js';
import { startApp } from './sdk.js';
import { open, outlineOf, servedLinks, untilText } from './support.js';

/** What holds alike for Razor Pages, MVC and Blazor, which all show Shop.sitemap. */
export function testSharedBehavior(app) {
  test('with script off, the links show, open on hover and lead to their pages', async (t) => {
    const page = await open(t, app, '/', { script: false });
    await page.hover('#main a[href$="Routes.aspx"]');
    const archive = '#main a[href$="Archive.aspx"]';
    const [response] = await Promise.all([page.waitForNavigation(), page.click(archive)]);
    assert.equal(await response.text(), "The old site's Archive.aspx");
  });

  test('an old URL changes once the app has the page, and starts at the path base', async (t) => {
    const page = await open(t, app, '/Orders?year=2026', { role: 'Manager' });
    assert.deepEqual(await servedLinks(page, 'main'), {
      Orders: '/shop/Orders?year=2026',
      Account: '/shop/Account',
      Budget: '/shop/Managers',
      Routes: '/shop/Routes.aspx',
      Archive: '/shop/Archive.aspx',
    });
    const current = await page.$$eval('#main [aria-current=page]', (all) => all.map((a) => a.text));
    assert.deepEqual(current, ['Orders', 'Orders'], 'in the served list, and in the view');
    assert.deepEqual(page.problems, []);
  });

  const MENUS = {
    Clerk: 'Orders Account Routes(Archive)',
    Manager: 'Orders Account Staff(Budget) Routes(Archive)',
    Admin: 'Orders Account Staff(Audit) Routes(Archive Old tools)',
    auditor: 'Orders Account Staff(Audit) Routes(Archive)',
  };
  for (const [role, menu] of Object.entries(MENUS)) {
    test(`the role ${role} sees ${menu}`, async (t) => {
      assert.equal(await outlineOf(await open(t, app, '/', { role }), 'main'), menu);
    });
  }

  test('a visitor is sent nothing of the other pages, even beside an admin', async () => {
    const cookie = (await fetch(app.url('/sign-in/Admin'))).headers.get('set-cookie').split(';')[0];
    const read = async (headers) => (await fetch(app.url('/'), { headers })).text();
    const pages = await Promise.all(
      Array.from({ length: 40 }, (_, n) => read(n % 2 ? { cookie } : {})),
    );
    for (const [n, html] of pages.entries()) {
      if (n % 2) assert.match(html, /Old tools/);
      else assert.doesNotMatch(html, /Account|Staff|Audit|Budget|Tools|\.sitemap|roles/);
    }
    assert.doesNotMatch(await (await fetch(app.url('/Shop.sitemap'))).text(), /siteMapNode/);
  });

  for (const rule of app.name === 'blazor' ? ['fallback'] : ['fallback', 'filter']) {
    test(`a ${rule} that asks everyone to sign in hides the pages that it covers`, async (t) => {
      const strict = await startApp(app.folder, [`--SignIn=${rule}`]);
      t.after(() => strict.close());
      const visitor = await open(t, strict, '/Orders', { script: false });
      assert.deepEqual(Object.keys(await servedLinks(visitor, 'main')), [
        'Orders',
        'Routes',
        'Archive',
      ]);
      assert.deepEqual(Object.keys(await servedLinks(visitor, 'trail')), []);
      const clerk = await open(t, strict, '/Orders', { role: 'Clerk', script: false });
      assert.deepEqual(Object.keys(await servedLinks(clerk, 'trail')), ['Home']);
    });
  }

  test('the breadcrumb leads from the root to the page, with or without script', async (t) => {
    for (const script of [false, true]) {
      const page = await open(t, app, '/Managers', { role: 'Manager', script });
      const steps = await page.$$eval('#trail li', (all) =>
        all
          .filter((step) => step.checkVisibility())
          .map((step) => step.textContent.match(/\w+/)[0]),
      );
      assert.deepEqual(steps, ['Home', 'Staff', 'Budget']);
    }
  });

  test('each request gets its own language', async (t) => {
    const inLanguage = async (language) => outlineOf(await open(t, app, '/', { language }), 'main');
    assert.equal(await inLanguage('fr-CA'), 'Commandes Itinéraires(Archive)');
    assert.equal(await inLanguage('en'), 'Orders Routes(Archive)');
  });

  test('a choice is posted back, with the antiforgery token', async (t) => {
    const page = await open(t, app, '/Orders');
    await (await findItem(page, 'Cheapest')).click();
    await untilText(page, 'output', 'price');
    await page.waitForFunction(() => document.querySelector('#sort').selectedPath === 'price');
    assert.deepEqual(page.problems, []);
    const body = new URLSearchParams({ Sort: 'price', _handler: 'sort' });
    assert.equal((await fetch(app.url('/Orders'), { method: 'POST', body })).status, 400);
  });

  test("with script off, a converted menu's links show, and stand apart", async (t) => {
    const page = await open(t, app, '/Converted', { script: false });
    const [home, routes] = await page.$$eval('#MainMenu > ul > li > a', (links) =>
      links.map((link) => {
        const text = new Range();
        text.selectNodeContents(link);
        return text.getBoundingClientRect().toJSON();
      }),
    );
    assert.ok(routes.left - home.right >= 8);
  });

  test('the converted site compiles, and shows its menus', async (t) => {
    await app.takeErrors();
    const page = await open(t, app, '/Converted');
    const menus = {
      MainMenu: 'Home Routes(Islands Night boat New) Print Sign out',
      SideMenu: 'Cafés on board Reports(Delays)',
      PortMenu: 'Port of Oban Port of Tiree',
      Signs: 'Follow @hints Mail help@example.com C:\\Temp @* {0} *@',
    };
    for (const [id, menu] of Object.entries(menus)) assert.equal(await outlineOf(page, id), menu);
    assert.equal((await servedLinks(page, 'MainMenu')).Home, '/shop/');
    assert.match(await outlineOf(page, 'Desk'), /^Loans & Returns\(Due soon {2}Overdue > 30 days/);
    const trailOptions = await page.$eval('#Way', (trail) => [
      trail.pathSeparator,
      trail.pathDirection,
      trail.parentLevelsDisplayed,
      trail.showToolTips,
    ]);
    assert.deepEqual(trailOptions, [' @ ', 'current-to-root', 2, false]);

    await (await page.$$('#MainMenu [data-part~=item]'))[1].hover();
    const night = await findItem(page, 'Night boat New');
    assert.equal(await night.$eval('b', (bold) => bold.textContent), 'New');
    const { width } = await (await page.$('#PortMenu [data-part~=item]')).boundingBox();
    const cell = await page.$eval(
      '#PortMenu [data-part~=item]',
      (item) => item.closest('table').offsetWidth,
    );
    assert.equal(Math.round(cell - width), 24, "the skin's padding holds under Bootstrap");
    assert.deepEqual(
      page.problems.filter((problem) => /asp-menu/.test(problem)),
      [],
    );
    assert.deepEqual(await app.takeErrors(), []);
  });
}
