import { quote } from '../../model/errors.js';
import { byLowerCase } from '../../model/values/names.js';
import { OPTIONS } from '../../model/options/options.js';
import { text, type Parser } from '../../model/values/parsers.js';
import { getOrCreate } from '../maps.js';
import type { Control } from '../read/control.js';
import type { Position } from '../read/source-file.js';
import { folderOf, fromAppRoot, sitePath } from '../site/paths.js';
import { findProvider, readWithIncludes } from '../site/sitemaps.js';
import type { ConvertedOptions } from '../types.js';
import { takeChildren } from './children.js';
import type { Context } from './context.js';
import { knownSettingsOf, noteUnknownSetting, type Setting } from './settings.js';
import { parseSetting } from './values.js';

/** The members of a data source control that are options of the menu. */
const SOURCE_OPTIONS = byLowerCase([
  'showStartingNode',
  'startingNodeUrl',
  'startFromCurrentNode',
  'startingNodeOffset',
  'xpath',
]);

/** What browsers and proxies take for a URL. Inline XML beyond it belongs in a file. */
const MAX_URL_LENGTH = 8000;

const TRANSFORM = 'The XSLT transform was left out. Run it once, and point src at its result.';

function noteHosting(url: string, source: Position, context: Context): void {
  const { site, page, target, cures, note } = context;
  const path = sitePath(folderOf(page.file.path), url);
  const isMissing = site.hasRoot && path !== undefined && !site.find(path);
  if (isMissing) {
    note(source, `${quote(url)} was not found in the site. Put it there, or change src.`);
  } else if (target !== 'html' || /\.sitemap$|\bApp_Data\//i.test(url)) {
    note(source, `The items are in ${quote(url)}. ${cures.dataFile}`);
  }
}

function sitemapUrl(
  source: Control,
  providerName: string | undefined,
  context: Context,
): string | undefined {
  const { config, site, cures, note } = context;
  const { name, url, trimsByRole } = findProvider(config, providerName);
  if (!url) {
    note(
      source,
      `Web.config names no sitemap file for the provider ${quote(name)}, so the menu has no src. ${cures.itemsFromCode}`,
    );
    return undefined;
  }
  if (trimsByRole) {
    note(source, `The server hid the pages that a user may not open. ${cures.trimming}`);
  }
  const nodes = [...readWithIncludes(site, url.slice(2)).values()].flat();
  const localized = nodes.find(
    ({ attributes }) => attributes.resourcekey ?? /^\$resources:/i.test(attributes.title ?? ''),
  );
  if (localized) {
    note(localized, `The sitemap takes texts from resources. ${cures.sitemapResources}`);
  }
  return url;
}

function inlineUrl(data: Control, { note }: Context): string | undefined {
  const xml = (data.content?.text ?? '')
    .replace(/\s+/g, ' ')
    .replace(/^ ?<\?xml[^>]*>/i, '')
    .trim();
  const url = `data:application/xml;charset=utf-8,${xml.replace(/[%#]/g, encodeURIComponent)}`;
  const fits = url.length <= MAX_URL_LENGTH;
  note(
    data,
    `The inline XML ${fits ? 'became a data: URL' : 'is too long for a URL, and was left out'}. Save it as a file, and point src at that.`,
  );
  return fits ? url : undefined;
}

function readSource(source: Control, context: Context): ConvertedOptions {
  const options: ConvertedOptions = {};
  let src: string | undefined;
  let provider: string | undefined;

  for (const setting of knownSettingsOf(source, context)) {
    const { key, value } = setting;
    const option = SOURCE_OPTIONS.get(key);
    if (value.length > MAX_URL_LENGTH) {
      context.note(setting, `${setting.name} is too long, and was left out. Set it by hand.`);
    } else if (option) {
      // The menu shows on pages in any folder, and this URL starts from the declaring file's.
      const parsed =
        option === 'startingNodeUrl'
          ? fromAppRoot(folderOf(context.page.file.path), value.trim())
          : parseSetting(setting, option, OPTIONS[option][0] as Parser<unknown>, context);
      if (parsed !== undefined && parsed !== '') Object.assign(options, { [option]: parsed });
    } else if (key === 'sitemapprovider') provider = value.trim();
    else if (key === 'datafile') src = parseSetting(setting, 'src', text, context);
    else if (key === 'transformfile') context.note(setting, TRANSFORM);
    else if (!/^(enablecaching|cache\w+)$/.test(key)) noteUnknownSetting(setting, source, context);
  }
  takeChildren(source, context, (child) => {
    if (child.key === 'data') src ??= inlineUrl(child, context);
    if (child.key === 'transform') context.note(child, TRANSFORM);
    return child.key === 'data' || child.key === 'transform';
  });

  if (source.key === 'sitemapdatasource') src = sitemapUrl(source, provider, context);
  else if (!src) context.note(source, 'The data source names no XML file. Set src on the menu.');
  if (src && !src.startsWith('data:')) noteHosting(src, source, context);
  return src ? { src, ...options } : options;
}

/** The options that stand for the control that a menu's DataSourceID names. */
export function readDataSource(reference: Setting, context: Context): ConvertedOptions {
  const { page, sourceOptions, cures, note } = context;
  const source = page.dataSources.get(reference.value.trim().toLowerCase());
  if (!source) {
    note(
      reference,
      `This file has no SiteMapDataSource or XmlDataSource with the ID ${quote(reference.value)}, so the menu has no src. ${cures.itemsFromCode}`,
    );
    return {};
  }
  return getOrCreate(sourceOptions, source, () => readSource(source, context));
}
