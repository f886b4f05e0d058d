import { quote } from '../../model/errors.js';
import { byLowerCase } from '../../model/values/names.js';
import { OPTIONS } from '../../model/options/options.js';
import { text } from '../../model/values/parsers.js';
import { getOrCreate } from '../maps.js';
import type { Control } from '../read/control.js';
import { folderOf, fromAppRoot } from '../site/paths.js';
import type { ConvertedOptions } from '../types.js';
import type { Context } from './context.js';
import { knownSettingsOf, noteUnknownSetting, takeChildren, type Setting } from './settings.js';
import { checkDataFile, readSitemapUrl } from './sitemap.js';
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
          : parseSetting<unknown>(setting, OPTIONS[option][0], context);
      if (parsed !== undefined && parsed !== '') Object.assign(options, { [option]: parsed });
    } else if (key === 'sitemapprovider') provider = value.trim();
    else if (key === 'datafile') src = parseSetting(setting, text, context);
    else if (key === 'transformfile') context.note(setting, TRANSFORM);
    else if (!/^(enablecaching|cache\w+)$/.test(key)) noteUnknownSetting(setting, source, context);
  }
  takeChildren(source, context, (child) => {
    if (child.key === 'data') src ??= inlineUrl(child, context);
    if (child.key === 'transform') context.note(child, TRANSFORM);
    return child.key === 'data' || child.key === 'transform';
  });

  if (source.key === 'sitemapdatasource') src = readSitemapUrl(source, provider, context);
  else if (src) checkDataFile(src, source, context);
  else context.note(source, 'The data source names no XML file. Set src on the menu.');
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
