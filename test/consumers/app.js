import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { newPage, serve } from '../support/e2e.js';
import { install, packLibrary, run, scratchFolder } from '../support/npm.js';

let tarball;

/** Copies folders of `apps` over one another outside the checkout, and installs the library. */
export async function installApp(...layers) {
  const folder = scratchFolder();
  for (const layer of layers) {
    cpSync(new URL(`apps/${layer}`, import.meta.url), folder, { recursive: true });
  }
  await install(await (tarball ??= packLibrary()), folder);
  return folder;
}

export async function buildApp(...layers) {
  const folder = await installApp(...layers);
  await run('npm run build', folder);
  return folder;
}

/** Type-checks the app with one piece of a file replaced. */
export async function checkWithEdit(folder, { file, from, to }) {
  const path = join(folder, file);
  const original = readFileSync(path, 'utf8');
  assert.ok(original.includes(from), `${file} has no ${from}`);
  writeFileSync(path, original.replace(from, to));
  try {
    await run('npm run check', folder);
  } finally {
    writeFileSync(path, original);
  }
}

/** Runs Node in the app's folder, and gives its output. It must warn of nothing. */
function runNode(folder, ...flags) {
  const { stdout, stderr } = spawnSync(process.execPath, flags, { cwd: folder, encoding: 'utf8' });
  assert.equal(stderr, '');
  return stdout.trim();
}

export const runModule = (folder, code) => runNode(folder, '--input-type=module', '--eval', code);

export const builtPage = (folder, name) => readFileSync(join(folder, 'dist', name), 'utf8');

/** Angular keeps index.html for what its server rendered. */
function emptyPage(folder) {
  const hasOwn = existsSync(join(folder, 'dist/index.csr.html'));
  return builtPage(folder, hasOwn ? 'index.csr.html' : 'index.html');
}

/** The app's page, with what its server renders. */
export function servedPage(folder) {
  const body = runNode(folder, 'dist/server/server.js');
  return emptyPage(folder).replace('<div id="app">', (start) => start + body);
}

/** Frameworks report faults as warnings, so those count as problems too. */
export async function newStrictPage(t, viewport) {
  const page = await newPage(t, viewport);
  page.on('console', (message) => message.type() === 'warn' && page.problems.push(message.text()));
  page.setDefaultTimeout(10_000);
  return page;
}

/** Serves the built app, with the stylesheet that a server's HTML needs. */
export async function serveApp(t, folder, page = emptyPage(folder)) {
  const html = page.replace('</head>', '<link rel="stylesheet" href="/library/base.css">$&');
  const underBase = html.replace(/<base .*?>/, '').replace('<head>', '$&<base href="/shop/">');
  const site = await serve({
    pages: { '/': html, '/jazz': html, '/shop/': underBase },
    directories: {
      '/library/': join(folder, 'node_modules/asp-menu/dist'),
      '/shop/': join(folder, 'dist'),
      '/': join(folder, 'dist'),
    },
  });
  t.after(() => site.close());
  return site;
}

export async function openApp(t, folder, { path = '/', html } = {}) {
  const site = await serveApp(t, folder, html);
  const page = await newStrictPage(t);
  await page.goto(site.url(path));
  return { page, site };
}

export const press = (page, text) => page.locator(`button::-p-text(${text})`).click();

/** Waits until the elements that match `selector` hold these texts, in order. */
export async function expectTexts(page, selector, expected) {
  const read = `[...document.querySelectorAll(${JSON.stringify(selector)})].map((element) => element.textContent.trim())`;
  await page
    .waitForFunction(`${read}.join() === ${JSON.stringify(expected.join())}`)
    .catch(async () => assert.deepEqual(await page.evaluate(read), expected));
}

/** Selects the items of the menu with this label. */
export const itemsOf = (label) => `nav[aria-label=${label}] [data-part=item]`;
