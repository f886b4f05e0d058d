import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILT, startApp } from '../../dotnet/sdk.js';
import { ROOT } from '../../support/root.js';
import { listItems, toSitemap } from '../page/items.js';

const built = (...names) => names.map((name) => [name, readFileSync(join(ROOT, 'dist', name))]);

const menuOf = (content) => `<asp-menu label="Main" orientation="horizontal">${content}</asp-menu>`;

function childElements(items) {
  const element = ({ text, navigateUrl, children = [] }) => {
    const url = navigateUrl ? ` navigate-url="${navigateUrl}"` : '';
    return `<asp-menu-item text="${text}"${url}>${childElements(children)}</asp-menu-item>`;
  };
  return items.map(element).join('');
}

const pageOf = (head, body) =>
  `<!doctype html><html lang="en"><title>Menu</title><link rel="icon" href="data:,">${head}${body}`;

/** The inline script runs as soon as the stylesheet lets the list be laid out. */
function listPage(menu) {
  const page = pageOf(
    '<link rel="stylesheet" href="base.css"><script defer src="asp-menu.min.js"></script>',
    `${menu}<script>window.ready = document.querySelector('li').offsetWidth > 0 && performance.now()</script>`,
  );
  return [['visit', page], ...built('base.css', 'asp-menu.min.js')];
}

/** Child elements show nothing until the element has drawn them. */
function childrenPage(items, script, files) {
  const timer = `<script>window.ready = new Promise((resolve) => {
    const menu = document.querySelector('asp-menu');
    const check = () => menu.querySelector('[data-part=item]')?.offsetWidth && resolve(performance.now());
    new MutationObserver(check).observe(menu, { childList: true });
    check();
  })</script>`;
  return [['visit', pageOf(script, menuOf(childElements(items)) + timer)], ...built(...files)];
}

/** The one contender that needs .NET. */
export const TAG_HELPER = 'asp-tag-helper';

/** What the published Razor Pages app writes for a sitemap of the items. */
async function tagHelperMenu(items) {
  const folder = join(BUILT, 'webapp');
  writeFileSync(join(folder, 'visit.sitemap'), toSitemap(items));
  const app = await startApp(folder);
  const response = await fetch(app.url('/Read?src=~/visit.sitemap&show-starting-node=false'));
  const [menu] = /<asp-menu[^]*<\/asp-menu>/.exec(await response.text());
  await app.close();
  return menu;
}

/** The contenders that are a whole page, and take part only in the visit. Each gives its files by path. */
export const PAGES = {
  async 'asp-server-list'(items) {
    const { renderToString } = await import(join(ROOT, 'dist/server.js'));
    return listPage(renderToString(items, { label: 'Main', orientation: 'horizontal' }));
  },
  [TAG_HELPER]: async (items) => listPage(await tagHelperMenu(items)),
  'asp-readme': (items) => listPage(menuOf(`<ul>${listItems(items)}</ul>`)),
  'asp-children-script': (items) =>
    childrenPage(items, '<script src="asp-menu.min.js"></script>', ['asp-menu.min.js']),
  'asp-children-modules'(items) {
    const files = readdirSync(join(ROOT, 'dist/browser'), { recursive: true })
      .filter((file) => file.endsWith('.js'))
      .map((file) => `browser/${file}`);
    return childrenPage(items, '<script type="module" src="browser/asp-menu.js"></script>', files);
  },
};
