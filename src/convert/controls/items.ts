import { decodeHTML } from 'entities/decode';
import { ITEM_FIELDS, MAX_LEVELS, type MenuItem } from '../../model/items/item.js';
import { byLowerCase, keysOf } from '../../model/values/names.js';
import { listOf } from '../notes.js';
import type { Control } from '../read/control.js';
import { InputError } from '../read/source-file.js';
import type { Context, ItemDraft } from './context.js';
import { attributeHtml, hasTags, safeHtml, type SafeHtml } from './safe-html.js';
import {
  membersOf,
  noteUnknownSetting,
  settingsOf,
  takeChildren,
  type Setting,
} from './settings.js';
import { isFalse, parseSetting, refusesLink } from './values.js';

const FIELDS = byLowerCase(keysOf(ITEM_FIELDS).filter((field) => !ITEM_FIELDS[field].propertyOnly));

/** What the menu around the items is like. */
export interface ItemRules {
  isTable: boolean;
  /** True when the server handled clicks, which a parent with no URL raised too. */
  handlesClicks: boolean;
}

/** The fields that show the same as HTML that is only an icon before plain text. */
function iconFieldsOf({ html, elements }: SafeHtml): MenuItem | undefined {
  if (!/^(<img [^<]*|<(i|span) [^<>]*><\/\2>[^<]*)$/.test(html)) return undefined;
  const { src, class: iconClass } = elements[0]?.attributes ?? {};
  return src ? { imageUrl: src } : iconClass ? { iconClass } : undefined;
}

/** Web Forms wrote an item's text into the page unescaped, so it is HTML. */
function readCaption(item: ItemDraft, caption: Setting, { cures, note, json }: Context): void {
  const { fields } = item;
  if (!hasTags(caption.value)) {
    const text = decodeHTML(caption.value);
    if (text !== caption.value) fields.text = text;
    return;
  }
  const safe = safeHtml(caption.value);
  fields.text = safe.text || (fields.toolTip ?? (caption.key === 'text' ? fields.value : '') ?? '');
  if (safe.removed.size) {
    note(caption, `The HTML in ${caption.name} lost ${listOf(safe.removed)}. ${cures.scriptUrl}`);
  }
  if (!safe.elements.length) return;

  if (!fields.text)
    note(caption, 'This item has no words for a screen reader. Give its image an alt text.');
  const { imageUrl } = fields;
  const icon = imageUrl && `<img class="icon" ${attributeHtml('src', imageUrl)} alt="">`;
  item.template = (icon ?? '') + safe.html;
  item.iconFields = imageUrl ? undefined : iconFieldsOf(safe);
  if (json && !item.iconFields) {
    note(
      caption,
      `JSON cannot hold the HTML in ${caption.name}, so "items" has its text only. Use "html", or give the item a content function.`,
    );
  }
}

/** Reads the `<Items>` of one menu. */
export function readItems(collection: Control, rules: ItemRules, context: Context): ItemDraft[] {
  function readFields(control: Control, item: ItemDraft): void {
    const { fields } = item;
    const captions: Partial<Record<string, Setting>> = {};
    let placeholder: string | undefined;
    for (const setting of settingsOf(control, context)) {
      const { key } = setting;
      const field = FIELDS.get(key);
      if (setting.placeholder !== undefined) {
        if (key === 'text' || key === 'value') placeholder ??= setting.placeholder;
      } else if (key === 'enabled' || key === 'visible') {
        if (isFalse(setting, context)) fields[key === 'enabled' ? 'disabled' : 'hidden'] = true;
      } else if (!field) noteUnknownSetting(setting, control, context);
      else if (field !== 'navigateUrl' || !refusesLink(setting, context)) {
        const value = parseSetting<unknown>(setting, ITEM_FIELDS[field], context);
        const isCaption = field === 'text' || field === 'value';
        // Only in Table mode did an empty Target block the menu's.
        const keepsEmpty = isCaption || (field === 'target' && rules.isTable);
        if (value !== undefined && (value !== '' || keepsEmpty))
          Object.assign(fields, { [field]: value });
        if (isCaption) captions[field] = setting;
      }
    }
    const caption = captions.text ?? captions.value;
    if (caption) readCaption(item, caption, context);
    else fields.text = placeholder ?? '';
  }

  function readItem(control: Control, level: number): ItemDraft {
    if (level > MAX_LEVELS) {
      throw new InputError(
        control,
        `The menu is over the limit of ${MAX_LEVELS} levels. Split it.`,
      );
    }
    const item: ItemDraft = { fields: {}, children: [] };
    readFields(control, item);
    takeChildren(control, context, ({ key }) => key === 'menuitem' || key === 'childitems');
    item.children = control.children
      .flatMap((child) =>
        child.key === 'childitems' ? membersOf(child, /^menuitem$/, context) : child,
      )
      .filter(({ key }) => key === 'menuitem')
      .map((child) => readItem(child, level + 1));
    if (rules.handlesClicks && item.children.length && !item.fields.navigateUrl) {
      item.fields.selectable ??= true;
    }
    return item;
  }

  return membersOf(collection, /^menuitem$/, context).map((control) => readItem(control, 1));
}

export function plainItems(items: readonly ItemDraft[]): MenuItem[] {
  return items.map(({ fields, iconFields, children }) => ({
    ...fields,
    ...iconFields,
    ...(children.length > 0 && { children: plainItems(children) }),
  }));
}
