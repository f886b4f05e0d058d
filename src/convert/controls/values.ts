import { decodeHTML } from 'entities/decode';
import { quote } from '../../model/errors.js';
import { formatString } from '../../model/values/format.js';
import { boolean, text, type Parser } from '../../model/values/parsers.js';
import { isPlaceholderUrl, isScriptUrl, resolveUrl } from '../../model/values/urls.js';
import type { SourceFile } from '../read/source-file.js';
import { folderOf, fromAppRoot, isRelative } from '../site/paths.js';
import type { Context } from './context.js';
import { hasTags, safeHtml } from './safe-html.js';
import type { Setting } from './settings.js';

/** No keyword, number, length or font list comes near this. */
const MAX_VALUE_LENGTH = 500;

/** The folder that a file's relative URLs start from, or undefined if they can stay relative. */
function urlBaseOf({ path }: SourceFile): string | undefined {
  if (/\.skin$/i.test(path)) return path.split('/').slice(0, 2).join('/');
  return /\.aspx$/i.test(path) ? undefined : folderOf(path);
}

/** A URL that holds on every page that shows the control. */
export function readUrl(
  { file, value }: Pick<Setting, 'file' | 'value'>,
  { site, assumptions }: Context,
): string {
  const url = resolveUrl(value, '~/');
  const base = urlBaseOf(file);
  if (base === undefined || !isRelative(url) || isScriptUrl(url)) return url;
  if (site.hasRoot) return fromAppRoot(base, url);
  assumptions.add('Relative URLs are as written (--root makes them start from ~/).');
  return url;
}

/** Undefined means unset, or noted as bad. */
export function parseSetting<T>(
  setting: Setting,
  parser: Parser<T>,
  context: Context,
): T | undefined {
  const { key, name, value } = setting;
  const anyParser: Parser<unknown> = parser;
  if (/url$|^(src|datafile)$/.test(key))
    return parser.parse(readUrl(setting, context) || undefined);
  const isText = anyParser === text || anyParser === formatString;
  // An attribute of the element is true whatever it says. Web Forms knows two words only.
  const isValid = anyParser !== boolean || /^(true|false)$/i.test(value.trim());
  const parsed =
    isValid && (isText || value.length <= MAX_VALUE_LENGTH) ? parser.parse(value) : undefined;
  if (parsed !== undefined || !value.trim()) return parsed;
  context.note(
    setting,
    `${name} cannot be ${quote(value)}, and was left out. Use ${parser.expected}.`,
  );
  return undefined;
}

/** For Enabled and Visible, which the element has in the negative, as HTML does. */
export function isFalse(setting: Setting, context: Context): boolean {
  return parseSetting(setting, boolean, context) === false;
}

/** True, after a note, for a link that would run script. */
export function refusesLink(setting: Setting, { cures, note }: Context): boolean {
  if (!isScriptUrl(setting.value)) return false;
  if (!isPlaceholderUrl(setting.value.replace(/\s+/g, ' '))) {
    note(
      setting,
      `The script URL ${quote(setting.value)} was left out, and the item is now a command. ${cures.scriptUrl}`,
    );
  }
  return true;
}

/** The text of a setting that Web Forms wrote out as HTML, and that the element shows as text. */
export function plainText(setting: Setting, { note }: Context): string {
  if (!hasTags(setting.value)) return decodeHTML(setting.value);
  note(setting, `The HTML in ${setting.name} was reduced to its text. For markup, use a template.`);
  return safeHtml(setting.value).text;
}
