import { quote } from '../../model/errors.js';
import { byLowerCase, keysOf } from '../../model/values/names.js';
import { OPTIONS, type OptionName } from '../../model/options/options.js';
import { boolean, type Parser } from '../../model/values/parsers.js';
import type { Cures } from '../cures.js';
import type { HtmlAttributes } from '../types.js';
import type { Context, MenuDraft } from './context.js';
import { hasTags } from './safe-html.js';
import type { Setting } from './settings.js';
import { templateFromFormat } from './templates.js';
import { isFalse, parseSetting, plainText } from './values.js';

const OPTION_FOR = new Map<string, OptionName>([
  ...byLowerCase(keysOf(OPTIONS).filter((name) => !OPTIONS[name][0].propertyOnly)),
  ['accesskey', 'menuAccessKey'],
  ['tabindex', 'menuTabIndex'],
  ['aria-label', 'label'],
  ['class', 'cssClass'],
  ['style', 'rootStyle'],
]);

/** Attributes that the element has as any HTML element does. */
const HTML_ATTRIBUTE_FOR = new Map<string, 'title' | 'dir' | 'lang' | 'style'>([
  ...byLowerCase(['title', 'dir', 'lang', 'style']),
  ['tooltip', 'title'],
]);

const CURE_FOR_HANDLER = new Map<string, keyof Cures>([
  ['onmenuitemclick', 'click'],
  ['onmenuitemdatabound', 'dataBound'],
]);

function setOption(draft: MenuDraft, name: OptionName, setting: Setting, context: Context): void {
  const [parser, fallback]: readonly [Parser<unknown>, unknown] = OPTIONS[name];
  let value = parseSetting(setting, parser, context);
  if (value === undefined) return;

  const scope = name.startsWith('static') ? 'static' : 'dynamic';
  if (name === `${scope}ItemFormatString` && hasTags(setting.value)) {
    draft.templates[scope] ??= templateFromFormat(setting.value, setting, context);
    context.note(
      setting,
      `${setting.name} holds HTML, so it became a <template>. That takes the place of the items' icons too, so check them.`,
    );
    return;
  }
  if (name === `${scope}ItemFormatString` || name === 'skipLinkText')
    value = plainText(setting, context);
  if (value === '' && fallback === '') Reflect.deleteProperty(draft.options, name);
  else Object.assign(draft.options, { [name]: value });
}

/** Takes an attribute that any control has. False means that it is none of them. */
export function takeHtmlAttribute(
  options: HtmlAttributes,
  setting: Setting,
  context: Context,
): boolean {
  const attribute = HTML_ATTRIBUTE_FOR.get(setting.key);
  if (attribute) {
    if (setting.value.trim()) options[attribute] = setting.value;
  } else if (setting.key === 'visible') {
    if (isFalse(setting, context)) options.hidden = true;
  } else return false;
  return true;
}

/** Takes one attribute of a menu into its options. False means that it is none of them. */
export function takeOption(draft: MenuDraft, setting: Setting, context: Context): boolean {
  const { key, name, value } = setting;
  const { options } = draft;
  const option = OPTION_FOR.get(key);
  const cure = CURE_FOR_HANDLER.get(key);

  if (option) setOption(draft, option, setting, context);
  else if (key === 'enabled') {
    if (isFalse(setting, context)) options.disabled = true;
  } else if (key === 'usesimplerendering') {
    const isSimple = parseSetting(setting, boolean, context);
    if (isSimple !== undefined) options.renderingMode = isSimple ? 'list' : 'table';
  } else if (cure) {
    context.note(
      setting,
      `The server handler ${name}=${quote(value)} was left out. ${context.cures[cure]}`,
    );
  } else return takeHtmlAttribute(options, setting, context);
  return true;
}
