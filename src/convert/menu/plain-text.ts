import { decodeHTML } from 'entities/decode';
import type { Context } from './context.js';
import { hasTags, safeHtml } from './safe-html.js';
import type { Setting } from './settings.js';

/** The text of a setting that Web Forms wrote out as HTML, and that the element shows as text. */
export function plainText(setting: Setting, { note }: Context): string {
  if (!hasTags(setting.value)) return decodeHTML(setting.value);
  note(setting, `The HTML in ${setting.name} was reduced to its text. For markup, use a template.`);
  return safeHtml(setting.value).text;
}
