import { join } from 'node:path';
import { after, before } from 'node:test';
import { newPage } from '../support/e2e.js';
import { BUILT, startApp } from './sdk.js';

/** One of the published apps, which runs while the file's tests do. */
export function useApp(name, folder = () => join(BUILT, name)) {
  const app = { name };
  before(async () => Object.assign(app, await startApp(folder())));
  after(() => app.close?.());
  return app;
}

/** Opens a page of the app, as a visitor or signed in with a role. */
export async function open(t, app, path, { role, language, script = true } = {}) {
  const page = await newPage(t, { width: 1200, height: 900 });
  if (language) await page.setExtraHTTPHeaders({ 'accept-language': language });
  await page.setJavaScriptEnabled(script);
  if (role) await page.goto(app.url(`/sign-in/${role}`));
  await page.goto(app.url(path));
  return page;
}

/** The items that the element has read, on one line, such as `Home Shop(Books)`. */
export function outlineOf(page, id) {
  return page.$eval(`#${id}`, (menu) => {
    const outline = (items) =>
      items
        .filter(({ hidden }) => !hidden)
        .map(({ text, children }) => (children?.length ? `${text}(${outline(children)})` : text))
        .join(' ');
    return outline(menu.items);
  });
}

/** The links that the server wrote, by their texts. */
export async function servedLinks(page, id) {
  const links = await page.$$eval(`#${id} > :is(ul, ol) a[href]`, (all) =>
    all.map((link) => [link.textContent, link.getAttribute('href')]),
  );
  return Object.fromEntries(links);
}

export const untilText = (page, selector, text) =>
  page.waitForFunction(
    (...[where, wanted]) => document.querySelector(where)?.textContent.trim() === wanted,
    {},
    selector,
    text,
  );
