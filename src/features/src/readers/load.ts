import type { BoundSource, LoadContext } from '../bound-source.js';
import { jsonSource } from './json-source.js';
import { isSitemap, readSitemap } from './read-sitemap.js';
import { requestFile } from './shared-request.js';
import { sitemapSource } from './sitemap-source.js';
import { xmlSource } from './xml-source.js';

export { rebinding } from './rebind.js';

/** Loads a sitemap, other XML or JSON, told apart by content. Throws a `MenuError` if it cannot. */
export async function loadSource(url: URL, context: LoadContext): Promise<BoundSource> {
  const file = await requestFile(url, context);
  if (Array.isArray(file.content)) return jsonSource(file.content, url);
  if (isSitemap(file.content)) return sitemapSource(await readSitemap(file, context), url);
  return xmlSource(file.content, url);
}
