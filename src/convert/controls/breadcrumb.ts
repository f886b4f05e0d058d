import { decodeHTML } from 'entities/decode';
import { BREADCRUMB_OPTIONS, BREADCRUMB_STYLES } from '../../model/breadcrumb/options.js';
import { inlineControlCss } from '../../model/styles/declarations.js';
import type { ParsedStyle } from '../../model/styles/styles.js';
import { byLowerCase } from '../../model/values/names.js';
import { textual, type Parser } from '../../model/values/parsers.js';
import type { Control, TextRange } from '../read/control.js';
import { idOf } from '../read/tag.js';
import type { ConvertedBreadcrumbOptions } from '../types.js';
import type { BreadcrumbDraft, Context } from './context.js';
import { takeHtmlAttribute } from './menu-options.js';
import { safeHtml } from './safe-html.js';
import { noteServerSide } from './server-side.js';
import { knownSettingsOf, noteUnknownSetting, takeChildren, type Setting } from './settings.js';
import { readSitemapUrl } from './sitemap.js';
import { withSkins } from './skins.js';
import { parseStyleMember, styleMemberNamed } from './styles.js';
import { parseSetting } from './values.js';

const DIRECTIONS = new Map([
  ['roottocurrent', 'root-to-current'],
  ['currenttoroot', 'current-to-root'],
]);
const direction = textual('RootToCurrent or CurrentToRoot', (written) =>
  DIRECTIONS.get(written.toLowerCase()),
);

const OPTION_FOR = byLowerCase([
  'pathDirection',
  'parentLevelsDisplayed',
  'renderCurrentNodeAsLink',
  'showToolTips',
]);
const STYLES = byLowerCase(BREADCRUMB_STYLES, 'style');

/** Gathers the settings of one SiteMapPath. A later value replaces an earlier. */
class BreadcrumbReader {
  readonly options: ConvertedBreadcrumbOptions = { theme: 'original' };
  /** The control's own font, colors and box. */
  readonly ownStyle: ParsedStyle = {};
  provider?: string;

  constructor(private readonly context: Context) {}

  /** False means that a SiteMapPath has no such attribute. */
  takeSetting(setting: Setting): boolean {
    const { options, context } = this;
    const { key, name, value } = setting;
    const option = OPTION_FOR.get(key);
    const [prefix = '', ...rest] = key.split('-');

    if (option) {
      const parser: Parser<unknown> =
        option === 'pathDirection' ? direction : BREADCRUMB_OPTIONS[option][0];
      const parsed = parseSetting(setting, parser, context);
      if (parsed !== undefined) Object.assign(options, { [option]: parsed });
    } else if (key === 'pathseparator') options.pathSeparator = value;
    else if (key === 'cssclass' || key === 'class') options.className = value.trim() || undefined;
    else if (key === 'aria-label') options.label = value;
    else if (key === 'sitemapprovider') this.provider = value.trim();
    else if (key === 'skiplinktext') {
      const message = `${name} was left out, as screen readers can skip the breadcrumb's nav element.`;
      context.note(setting, message, { informational: true });
    } else if (STYLES.has(prefix)) return this.#setStyle(prefix, rest.join(''), setting);
    else return takeHtmlAttribute(options, setting, context) || this.#setStyle('', key, setting);
    return true;
  }

  /** False means that a SiteMapPath has no such child. */
  takeElement(element: Control): boolean {
    const { context } = this;
    const { key, content } = element;
    if (STYLES.has(key)) {
      for (const setting of knownSettingsOf(element, context)) {
        if (!this.#setStyle(key, setting.key, setting))
          noteUnknownSetting(setting, element, context);
      }
      takeChildren(element, context);
    } else if (key === 'pathseparatortemplate') {
      if (content) this.#takeSeparator(content);
    } else if (/^(root|current)?nodetemplate$/.test(key)) {
      context.note(
        element,
        `<${element.name}> was left out, so its steps show their titles. Style them with <asp-menu-style> or CSS.`,
      );
    } else return false;
    return true;
  }

  #takeSeparator(template: TextRange): void {
    const withoutCode = template.text.replace(/<%.*?(%>|$)/gs, '');
    // The spaces around a separator count, and the text that safeHtml returns has none.
    let separator = '';
    const { elements, removed } = safeHtml(withoutCode, {
      fill(escaped) {
        separator += decodeHTML(escaped);
        return escaped;
      },
    });
    if (/[^ ]/.test(separator)) this.options.pathSeparator = separator;
    if (elements.length || removed.size || withoutCode !== template.text) {
      this.context.note(
        template,
        'The separator template holds more than text, and only its text was kept. For an image, give the path-separator style a background.',
      );
    }
  }

  /** @param styleKey Such as `nodestyle`, or empty for the control's own style. */
  #setStyle(styleKey: string, memberKey: string, setting: Setting): boolean {
    const member = styleMemberNamed(memberKey);
    const value = member && parseStyleMember(member, setting, this.context);
    if (member && value !== undefined) {
      const name = STYLES.get(styleKey);
      const style = name ? ((this.options.menuStyles ??= {})[name] ??= {}) : this.ownStyle;
      Object.assign(style, { [member]: value });
    }
    return member !== undefined;
  }
}

/** Converts one SiteMapPath control. */
export function readBreadcrumb(control: Control, context: Context): BreadcrumbDraft {
  const reader = new BreadcrumbReader(context);
  for (const source of withSkins(control, context)) {
    for (const setting of knownSettingsOf(source, context)) {
      if (!reader.takeSetting(setting)) noteUnknownSetting(setting, source, context);
    }
    takeChildren(source, context, (child) => reader.takeElement(child));
  }
  const { options, ownStyle, provider } = reader;
  const style = inlineControlCss(ownStyle) + (options.style ?? '');
  const src = readSitemapUrl(control, provider, context);
  noteServerSide(control, context);
  return {
    id: idOf(control),
    options: { ...options, ...(src && { src }), ...(style && { style }) },
  };
}
