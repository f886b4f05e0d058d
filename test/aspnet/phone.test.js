import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { newPage } from '../support/e2e.js';
import { scratchFolder } from '../support/npm.js';
import { Phone, PHONE } from '../support/served/phone.js';
import { startAspNet } from './server.js';

const folder = scratchFolder();
let site;

before(async () => (site = await startAspNet(folder)));
after(() => site?.close());

async function open(t, query) {
  const page = await newPage(t, PHONE);
  await page.goto(site.url(`/Library.aspx${query}`));
  // Mono's own script throws as it starts the second menu of a page.
  assert.equal(page.problems.splice(0).length, 1);
  return { page, phone: new Phone(page) };
}

const serverHeard = (page, clicks) =>
  page.waitForFunction(
    (text) => document.querySelector('#Clicks').textContent === text,
    {},
    clicks,
  );

for (const [title, query] of [
  ['a page of fixed width', ''],
  ['a right-to-left page of fixed width', '?dir=rtl'],
  ['a page with a viewport meta', '?viewport=1'],
  ['a right-to-left page with a viewport meta', '?viewport=1&dir=rtl'],
]) {
  describe(`the drawer on ${title}`, () => {
    it('holds both menus, open at the current page, and its links work', async (t) => {
      const { page, phone } = await open(t, query);
      await phone.tap('Menu');
      assert.deepEqual(await phone.texts(), [
        ...['Library', 'Catalog', 'Visit', 'Opening hours', 'Getting here', 'Events'],
        ...['Your account', 'Renew loans', 'Sign in'],
      ]);
      const current = await phone.control('Opening hours');
      assert.equal(await current.evaluate(({ ariaCurrent }) => ariaCurrent), 'page');
      await Promise.all([page.waitForNavigation(), phone.tap('Expand Events', 'Story time')]);
      assert.equal(page.url(), site.url('/Shop.aspx?page=stories'));
    });

    it('posts back once, and shows what the refresh brings', async (t) => {
      const { page, phone } = await open(t, query);
      await phone.tap('Menu', 'Sign in');
      await serverHeard(page, 'session;');
      await phone.tap('Menu');
      assert.equal((await phone.texts()).at(-1), 'Sign out');
      await phone.tap('Renew loans');
      await serverHeard(page, 'session;renew;');
      assert.deepEqual(page.problems, []);
    });
  });
}

it('a SiteMapPath is a landmark that ends at the current page', async (t) => {
  const { page } = await open(t, '');
  const current = '#Trail[role=navigation][aria-label=Breadcrumb] [aria-current=page]';
  assert.equal(await page.$eval(current, ({ textContent }) => textContent), 'Opening hours');
  assert.equal((await page.$$('#Trail > [aria-hidden]')).length, 2);
});
