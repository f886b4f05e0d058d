import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { promisify } from 'node:util';
import { findItem, htmlPage, ROOT, visit } from '../support/e2e.js';
import { ensureInstalled, install, packLibrary, scratchFolder } from '../support/npm.js';
import { DEFAULT_VIEWPORT } from '../support/page/viewport.js';

await ensureInstalled(join(ROOT, 'test/package'));
const BUNDLERS = {
  webpack: (await import('webpack')).default,
  Rspack: (await import('@rspack/core')).rspack,
};

const app = scratchFolder();
writeFileSync(join(app, 'package.json'), '{}');
await install(await packLibrary(), app);

const ITEMS = [{ text: 'Music', children: [{ text: 'Rock and roll, old and new' }] }];
const PAGE = htmlPage(
  '<asp-menu src="/items.json" orientation="horizontal" style="margin-left: 650px"></asp-menu>',
  {
    head: `<script>errors = []; addEventListener('menu-error', (event) => errors.push(event.detail.code))</script>
      <script defer src="/main.js"></script>`,
  },
);

/** Builds an app that imports `entry`, and gives the code of each file by its name. */
async function build(bundler, entry) {
  const path = scratchFolder();
  writeFileSync(join(app, 'main.js'), `import '${entry}';`);
  const stats = await promisify(bundler)({
    mode: 'production',
    context: app,
    entry: './main.js',
    output: { path },
    // React and Vue come from the checkout.
    resolve: { modules: ['node_modules', join(ROOT, 'node_modules')] },
    optimization: { minimize: false },
    performance: false,
  });
  assert.ok(!stats.hasErrors() && !stats.hasWarnings(), String(stats));
  return readdirSync(path).map((name) => [name, readFileSync(join(path, name))]);
}

/** `isRefused` is given the count of a chunk's requests, and decides on a 503. */
function visitApp(t, files, isRefused) {
  const pages = { '/': PAGE, '/items.json': JSON.stringify(ITEMS) };
  for (const [name, code] of files) {
    let count = 0;
    pages[`/${name}`] = (_, response) =>
      name !== 'main.js' && isRefused(++count)
        ? response.writeHead(503).end()
        : response.writeHead(200, { 'content-type': 'text/javascript' }).end(code);
  }
  return visit(t, { pages });
}

/** Only the code that places pop-outs keeps this one on the screen. */
async function expectPopOutToBePlaced(page) {
  await (await findItem(page, 'Music')).focus();
  await page.keyboard.press('ArrowDown');
  const right = await page.$eval('asp-menu', async (menu) => {
    await menu.updateComplete;
    return menu.querySelector('[popover]').getBoundingClientRect().right;
  });
  assert.ok(right <= DEFAULT_VIEWPORT.width, `The pop-out ends at ${right}`);
}

for (const [name, bundler] of Object.entries(BUNDLERS)) {
  for (const entry of ['asp-menu', 'asp-menu/core']) {
    const files = await build(bundler, entry);

    describe(`${entry} in an app that ${name} built`, () => {
      it('works though each chunk is refused once', async (t) => {
        const { page } = await visitApp(t, files, (count) => count === 1);
        await expectPopOutToBePlaced(page);
        assert.deepEqual(await page.evaluate('errors'), []);
      });

      it('reports chunks that stay away, and fetches them once the server is back', async (t) => {
        let isDown = true;
        const { page } = await visitApp(t, files, () => isDown);
        await page.waitForFunction('errors.includes("network")', { timeout: 10_000 });
        isDown = false;
        await page.$eval('asp-menu', (menu) => menu.dataBind());
        await expectPopOutToBePlaced(page);
      });
    });
  }
}

describe('a bare import', () => {
  for (const [entry, tag] of Object.entries({
    'asp-menu/react': 'asp-menu',
    'asp-menu/vue': 'asp-menu',
    'asp-menu/svelte': 'asp-menu',
    'asp-menu/popup': 'asp-menu-popup',
    'asp-menu/breadcrumb': 'asp-breadcrumb',
  })) {
    it(`of ${entry} defines <${tag}>`, async (t) => {
      const { page } = await visitApp(t, await build(BUNDLERS.Rspack, entry), () => false);
      assert.ok(await page.evaluate((name) => !!customElements.get(name), tag));
    });
  }
});
