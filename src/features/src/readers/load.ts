import type { BoundSource, LoadContext } from '../bound-source.js';
import { jsonSource } from './json-source.js';
import { isSitemap, readSitemap } from './read-sitemap.js';
import { requestFile } from './shared-request.js';
import { sitemapSource } from './sitemap-source.js';
import { xmlSource } from './xml-source.js';

export { rebinding } from './rebind.js';

/** The last reading of each sitemap. A site has few, and they seldom change while a page is open. */
const sitemaps = new Map<string, BoundSource>();

/** Loads a sitemap, other XML or JSON, told apart by content. Throws a `MenuError` if it cannot. */
export async function loadSource(url: URL, context: LoadContext): Promise<BoundSource> {
  const key = `${context.appRoot} ${url.href}`;
  const known = context.reusesSitemap && !context.reload && sitemaps.get(key);
  if (known) return known;

  const file = await requestFile(url, context);
  if (Array.isArray(file.content)) return jsonSource(file.content, url);
  if (!isSitemap(file.content)) return xmlSource(file.content, url);
  const source = sitemapSource(await readSitemap(file, context), url);
  sitemaps.set(key, source);
  return source;
}
