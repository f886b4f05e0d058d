import { descendants, select, type XmlElement } from '../read/xml.js';
import type { Config } from './config.js';
import { folderOf, sitePath } from './paths.js';
import type { Site } from './site.js';

export interface SitemapProvider {
  name: string;
  /** Undefined when code supplies the nodes. */
  url?: string;
  trimsByRole: boolean;
}

const BUILT_IN = 'AspNetXmlSiteMapProvider';

/** The provider of that name, or else the site's default. */
export function findProvider(config: Config, requested?: string): SitemapProvider {
  const name = requested || config.value('sitemap', 'defaultprovider') || BUILT_IN;
  const isNamed = (other = ''): boolean => other.toLowerCase() === name.toLowerCase();
  const { attributes } =
    select(config.sections('sitemap'), 'providers', 'add').findLast((provider) =>
      isNamed(provider.attributes.name),
    ) ?? {};
  const file = attributes ? attributes.sitemapfile : isNamed(BUILT_IN) && 'Web.sitemap';
  const path = file ? sitePath('', file.trim()) : undefined;
  return {
    name,
    url: path && `~/${path}`,
    trimsByRole: attributes?.securitytrimmingenabled?.toLowerCase() === 'true',
  };
}

/** The elements of a data file and of the sitemaps that it includes, by the path of each file. */
export function readWithIncludes(site: Site, start: string): Map<string, XmlElement[]> {
  const files = new Map<string, XmlElement[]>();
  const paths = new Set([site.find(start)]);
  for (const path of paths) {
    if (!path) continue;
    const document = site.xml(path);
    const elements = document ? descendants(document) : [];
    files.set(path, elements);
    for (const { attributes } of elements) {
      const included = attributes.sitemapfile && sitePath(folderOf(path), attributes.sitemapfile);
      if (included) paths.add(site.find(included));
    }
  }
  return files;
}
