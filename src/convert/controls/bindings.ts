import { BINDING_FIELDS, type MenuBinding } from '../../model/items/binding.js';
import { byLowerCase, keysOf } from '../../model/values/names.js';
import type { Control } from '../read/control.js';
import type { Context } from './context.js';
import type { ItemRules } from './items.js';
import { knownSettingsOf, membersOf, noteUnknownSetting, takeChildren } from './settings.js';
import { plainText, refusesLink, parseSetting } from './values.js';

const FIELDS = byLowerCase(keysOf(BINDING_FIELDS));

/** Reads the `<DataBindings>` of one menu. */
export function readBindings(
  collection: Control,
  rules: ItemRules,
  context: Context,
): MenuBinding[] {
  return membersOf(collection, /^menuitembinding$/, context).map((control) => {
    const binding: MenuBinding = {};
    for (const setting of knownSettingsOf(control, context)) {
      const field = FIELDS.get(setting.key);
      if (!field) noteUnknownSetting(setting, control, context);
      else if (field !== 'navigateUrl' || !refusesLink(setting, context)) {
        const value =
          field === 'text' || field === 'formatString'
            ? plainText(setting, context)
            : parseSetting(setting, BINDING_FIELDS[field], context);
        if (value !== undefined && value !== '') Object.assign(binding, { [field]: value });
      }
    }
    takeChildren(control, context);
    if (rules.handlesClicks && !binding.navigateUrl && !binding.navigateUrlField) {
      binding.selectable ??= true;
    }
    return binding;
  });
}
