import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { visit } from '../support/e2e.js';
import { install, packLibrary, run, scratchFolder } from '../support/npm.js';

let tarball;

/** Copies folders of `apps` over one another outside the checkout, installs the library, and builds. */
export async function buildApp(...layers) {
  const folder = scratchFolder();
  for (const layer of layers) {
    cpSync(new URL(`apps/${layer}`, import.meta.url), folder, { recursive: true });
  }
  await install(await (tarball ??= packLibrary()), folder);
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

/** Opens the built app. Frameworks report faults as warnings, so those count as problems too. */
export async function openApp(t, folder, { path = '/', body = '' } = {}) {
  const dist = join(folder, 'dist');
  const index = readFileSync(join(dist, 'index.html'), 'utf8');
  const html = index.replace('<div id="app">', `$&${body}`);
  const pages = { '/blank': '', '/': html, '/jazz': html };
  const { page, site } = await visit(t, { path: '/blank', pages, directories: { '/': dist } });
  page.on('console', (message) => message.type() === 'warn' && page.problems.push(message.text()));
  page.setDefaultTimeout(10_000);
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
