import { quote } from '../../model/errors.js';
import { isPlaceholderUrl, isScriptUrl } from '../../model/values/urls.js';
import { getOrCreate } from '../maps.js';
import { listOf } from '../notes.js';
import type { Control } from '../read/control.js';
import type { Position } from '../read/source-file.js';
import type { XmlElement } from '../read/xml.js';
import { Config } from '../site/config.js';
import { folderOf, sitePath } from '../site/paths.js';
import { findProvider, readWithIncludes } from '../site/sitemaps.js';
import type { Context } from './context.js';

/**
 * Notes what a sitemap or XML file needs, and gives its elements. The notes stand in that file
 * where they can, so that a site gets each of them once.
 */
export function checkDataFile(url: string, source: Position, context: Context): XmlElement[] {
  const { site, page, target, cures, note } = context;
  const path = sitePath(folderOf(page.file.path), url);
  if (path === undefined) return [];
  const elements = [...readWithIncludes(site, path).values()].flat();
  if (site.hasRoot && !site.find(path)) {
    note(source, `${quote(url)} was not found in the site. Put it there, or change src.`);
  } else if (target !== 'html' || /\.sitemap$|\bApp_Data\//i.test(url)) {
    note(elements[0] ?? source, `The items are in ${quote(url)}. ${cures.dataFile}`);
  }
  for (const element of elements) {
    const script = Object.values(element.attributes).find(
      (value = '') => /script:/i.test(value) && isScriptUrl(value) && !isPlaceholderUrl(value),
    );
    if (script) {
      note(element, `The script URL ${quote(script)} will not be followed. ${cures.scriptUrl}`);
    }
  }
  return elements;
}

/** `allow roles="Admin", deny users="*"`. */
function describeRules({ children }: XmlElement): string {
  const rules = children.map(({ name, attributes }) => [
    name,
    ...Object.entries(attributes).map(([key, value = '']) => `${key}=${quote(value)}`),
  ]);
  return listOf(rules.map((words) => words.join(' ')));
}

/** Names the rules in Web.config by which a trimmed menu hid pages. Equal rules share a note. */
function noteAuthorization(nodes: XmlElement[], { site, cures, note }: Context): void {
  const byRules = new Map<string, { section: XmlElement; pages: Set<string> }>();
  for (const { file, attributes } of nodes) {
    const path = attributes.url && sitePath(folderOf(file.path), attributes.url.trim());
    if (!path) continue;
    // The nearest rules come first, and one for all users leaves nothing to those further out.
    for (const section of new Config(site, path).sections('authorization').toReversed()) {
      if (section.children.some(({ name }) => name === 'deny')) {
        getOrCreate(byRules, describeRules(section), () => ({
          section,
          pages: new Set<string>(),
        })).pages.add(path);
      }
      if (section.children.some((rule) => rule.attributes.users === '*')) break;
    }
  }
  for (const [rules, { section, pages }] of byRules) {
    note(
      section,
      `The menu hid pages by these <authorization> rules (${rules}): ${listOf(pages)}. ${cures.authorization}`,
    );
  }
}

/** The URL of a provider's sitemap, for a SiteMapDataSource or a SiteMapPath. */
export function readSitemapUrl(
  control: Control,
  providerName: string | undefined,
  context: Context,
): string | undefined {
  const { config, cures, note } = context;
  const { name, url, trimsByRole } = findProvider(config, providerName);
  if (!url) {
    note(
      control,
      `Web.config names no sitemap file for the provider ${quote(name)}, so src was left out. ${cures.itemsFromCode}`,
    );
    return undefined;
  }
  const isTrimmed = trimsByRole && control.key === 'sitemapdatasource';
  if (isTrimmed)
    note(control, `The server hid the pages that a user may not open. ${cures.trimming}`);
  const nodes = checkDataFile(url, control, context);
  if (isTrimmed) noteAuthorization(nodes, context);
  const localized = nodes.find(
    ({ attributes }) => attributes.resourcekey ?? /^\$resources:/i.test(attributes.title ?? ''),
  );
  if (localized)
    note(localized, `The sitemap takes texts from resources. ${cures.sitemapResources}`);
  return url;
}
