import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { transform } from 'lightningcss';
import { build } from 'vite';
import { findItem, htmlPage, ROOT, visit } from '../support/e2e.js';
import { install, packLibrary, run, scratchFolder } from '../support/npm.js';

const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const NOT_SOURCE = new Set(['.git', 'node_modules', 'dist', 'dist-demo', 'coverage']);

/** A repository of the working tree, so that uncommitted changes are tested too. */
async function gitUrl() {
  const folder = scratchFolder();
  cpSync(ROOT, folder, { recursive: true, filter: (path) => !NOT_SOURCE.has(basename(path)) });
  const author = '-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false';
  await run(`git init && git add . && git ${author} commit --no-verify -m Snapshot`, folder);
  return `git+${pathToFileURL(folder)}`;
}

async function expectJazzToOpen(page) {
  await (await findItem(page, 'Music')).hover();
  const link = await findItem(page, 'Jazz');
  assert.equal(await link.evaluate(({ pathname }) => pathname), '/jazz');
  assert.deepEqual(page.problems, []);
}

for (const [title, source] of [
  ['a packed tarball', packLibrary],
  ['a git URL', gitUrl],
]) {
  describe(`The package, installed from ${title}`, () => {
    const project = scratchFolder();
    const installed = join(project, 'node_modules/asp-menu');
    const runModule = (code) =>
      execFileSync(process.execPath, ['--input-type=module', '--eval', code], {
        cwd: project,
        encoding: 'utf8',
      });

    before(async () => {
      cpSync(new URL('fixtures/project', import.meta.url), project, { recursive: true });
      await install(await source(), project);
    });

    it('brings only Lit and Floating UI with it', async () => {
      const tree = JSON.parse(await run('npm ls --all --json', project));
      const brought = Object.entries(tree.dependencies['asp-menu'].dependencies)
        .filter(([, { version }]) => version)
        .map(([name]) => name);
      assert.deepEqual(brought, [
        '@floating-ui/core',
        '@floating-ui/dom',
        '@lit/reactive-element',
        'lit',
      ]);
    });

    it('has every file that its package.json names, and the notices of what it bundles', () => {
      const read = (file) => readFileSync(join(installed, file), 'utf8');
      const { unpkg, jsdelivr, customElements } = JSON.parse(read('package.json'));
      for (const file of [unpkg, jsdelivr, `${unpkg}.map`, customElements]) {
        assert.ok(existsSync(join(installed, file)), file);
      }
      assert.match(read('dist/asp-menu.min.licenses.md'), /## @floating-ui\/dom[^]*## lit-html/);
      assert.match(
        read('dist/convert.licenses.md'),
        /## color-name[^]*## entities[^]*## htmlparser2/,
      );
    });

    it('has the manual, with every page and picture that it links to', () => {
      const pages = readdirSync(join(installed, 'docs')).filter((file) => file.endsWith('.md'));
      const dead = ['README.md', ...pages.map((file) => `docs/${file}`)].flatMap((page) =>
        [...readFileSync(join(installed, page), 'utf8').matchAll(/\]\((?!\w+:)([^)#]+)/g)]
          .map(([, target]) => join(dirname(page), target))
          .filter((target) => !existsSync(join(installed, target))),
      );
      assert.deepEqual([pages.includes('recipes.md'), dead], [true, []]);
    });

    it('runs from a script tag', async (t) => {
      const { page } = await visit(t, {
        pages: { '/': htmlPage('<asp-menu src="Web.sitemap"></asp-menu>') },
        directories: { '/dist/': join(installed, 'dist'), '/': join(project, 'public') },
      });
      await expectJazzToOpen(page);
      assert.equal(await page.evaluate('typeof AspMenu.configure'), 'function');
    });

    it('runs from a bundler, and loads the readers only for a src', async (t) => {
      await build({ root: project, configFile: false, logLevel: 'warn' });
      const { page, site } = await visit(t, { directories: { '/': join(project, 'dist') } });
      const scriptCount = () => site.requests.filter((path) => path.endsWith('.js')).length;
      await findItem(page, 'Home');
      const atStart = scriptCount();
      await page.$eval('asp-menu', (menu) => menu.setAttribute('src', 'Web.sitemap'));
      await expectJazzToOpen(page);
      assert.equal(scriptCount(), atStart + 1);
    });

    it('has stylesheets whose colors a bundler for older browsers leaves whole', () => {
      for (const filename of ['base.css', 'themes/dawn.css']) {
        const source = readFileSync(join(installed, 'dist', filename));
        const { code } = transform({ filename, code: source, targets: { chrome: 111 << 16 } });
        assert.match(String(code), /background:[^;]*light-dark\(/);
        assert.doesNotMatch(String(code), /--lightningcss/);
      }
    });

    it('can be imported in Node', () => {
      const names = runModule("console.log(Object.keys(await import('asp-menu')).join(' '))");
      assert.equal(names.trim(), 'AspMenu AspMenuBinding AspMenuItem AspMenuStyle configure');
      const upgrade = "console.log(Object.keys(await import('asp-menu/upgrade')).join(' '))";
      assert.equal(runModule(upgrade).trim(), 'readMenu upgradeMenus');
    });

    it('marks the React entry as client code', () => {
      assert.match(readFileSync(join(installed, 'dist/react.js'), 'utf8'), /^.use client.;/);
    });

    it('renders on a server', () => {
      const html = runModule(`
        import { renderToString } from 'asp-menu/server';
        console.log(renderToString([{ text: 'Jazz', navigateUrl: '~/jazz' }]));`);
      assert.match(html, /^<asp-menu.*<a href="\/jazz"[^>]*>Jazz<\/a>/s);
    });

    it('converts a page from code and from the command line', async () => {
      const fromCode = runModule(`
        import { readFileSync } from 'node:fs';
        import { convert } from 'asp-menu/convert';
        console.log(convert(readFileSync('Site.master')).menus[0].html);`);
      const fromCommand = await run('npm exec --no -- asp-menu convert Site.master', project);
      for (const html of [fromCode, fromCommand]) {
        assert.match(html, /<asp-menu-item text="Jazz" navigate-url="~\/Jazz.aspx">/);
      }
    });

    it('types the elements, their events and every entry', async () => {
      assert.equal(await run(`"${process.execPath}" "${TSC}"`, project), '');
    });
  });
}
