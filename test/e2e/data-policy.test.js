import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { findItem, htmlPage, visit } from '../support/e2e.js';

const STRICT = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";

function visitUnder(t, policy) {
  return visit(t, {
    headers: { 'content-security-policy': policy },
    pages: {
      '/': htmlPage('<asp-menu src="Web.sitemap"></asp-menu>'),
      '/Web.sitemap': '<siteMap><siteMapNode title="Home" url="~/"/></siteMap>',
    },
  });
}

describe('a sitemap under Trusted Types', () => {
  it('loads when the page allows the asp-menu policy', async (t) => {
    const { page } = await visitUnder(t, `${STRICT} asp-menu`);
    await findItem(page, 'Home');
    assert.deepEqual(page.problems, []);
  });

  it('loads when the page lists other policies but requires none', async (t) => {
    const { page } = await visitUnder(t, 'trusted-types lit-html');
    assert.ok(await findItem(page, 'Home'));
  });

  it('names the policy when the page does not allow it', async (t) => {
    const { page } = await visitUnder(t, STRICT);
    await page.$eval('asp-menu', (menu) => menu.dataBind());
    assert.match(page.problems.join('\n'), /Add asp-menu to its trusted-types/);
  });
});
