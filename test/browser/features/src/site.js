import { pageMatcher } from '../../../../src/model/items/current-page.js';
import { DEFAULT_OPTIONS } from '../../../../src/model/options/options.js';
import { loadSource } from '../../../../src/features/src/readers/load.js';
import { afterThisTest } from '../../../support/page/cleanup.js';
import { until } from '../../../support/page/wait.js';

function toBase64(body) {
  const bytes = typeof body === 'string' ? new TextEncoder().encode(body) : body;
  let binary = '';
  for (let start = 0; start < bytes.length; start += 8192) {
    binary += String.fromCharCode(...bytes.subarray(start, start + 8192));
  }
  return btoa(binary);
}

function encodeFile(file) {
  const { body = '', ...rest } = typeof file === 'string' || file.buffer ? { body: file } : file;
  return { ...rest, base64: toBase64(body) };
}

/**
 * Puts files on the test server for this test. A file is text, bytes, or an object with `body`,
 * `status`, `headers`, `copies` (of the body), `held` (until `release`), `endless`, or `broken`
 * (`at once` or `halfway`).
 */
export async function serveFiles(files) {
  const root = `/data-site/${crypto.randomUUID()}/`;
  const call = async (change) =>
    (await fetch(root, { method: 'POST', body: JSON.stringify(change) })).json();
  const site = {
    root,
    url: (name) => new URL(root + name, location.href),
    put: (more) =>
      call({
        files: Object.fromEntries(
          Object.entries(more).map(([name, file]) => [name, encodeFile(file)]),
        ),
      }),
    /** The names of the files that were asked for, and of those that were given up. */
    log: () => call({}),
    requested: (name) => until(async () => (await site.log()).requests.includes(name), name),
    aborted: (name) => until(async () => (await site.log()).aborted.includes(name), name),
    async release(name) {
      await site.requested(name);
      await call({ release: name });
    },
  };
  await site.put(files);
  afterThisTest(() => call({ remove: true }));
  return site;
}

/** Loads and binds a URL as a menu would. A refusal is the last of `errors`, with no `items`. */
export async function readUrl(url, { page = '/elsewhere', accept, signal, reload, ...given } = {}) {
  const options = { ...DEFAULT_OPTIONS, ...given };
  const errors = [];
  const report = (code, message) => errors.push({ code, message });
  signal ??= new AbortController().signal;
  try {
    const bind = await loadSource(url, { signal, reload, report, appRoot: options.appRoot });
    const matchPage = pageMatcher(page, location.href, options.appRoot);
    return { items: bind({ options, matchPage, report, accept: accept ?? (() => true) }), errors };
  } catch (error) {
    return { errors: [...errors, error] };
  }
}

/** `readUrl` for one file. */
export async function readFile(file, options) {
  return readUrl((await serveFiles({ menu: file })).url('menu'), options);
}

/** The texts of items on one line, such as `Home(News Shop(Books))`. */
export function outline(items) {
  return items
    ?.map(({ text, children }) => (children?.length ? `${text}(${outline(children)})` : text))
    .join(' ');
}

export const sitemap = (nodes) =>
  `<siteMap xmlns="http://schemas.microsoft.com/AspNet/SiteMap-File-1.0">${nodes}</siteMap>`;

/** A node that links to `~/TITLE.aspx`. */
export const node = (title, ...children) =>
  `<siteMapNode title="${title}" url="~/${title}.aspx">${children.join('')}</siteMapNode>`;

export const include = (path) => `<siteMapNode siteMapFile="${path}"/>`;
