import { byLowerCase, keysOf } from '../../model/values/names.js';
import {
  LEVEL_STYLES,
  SINGLE_STYLES,
  STYLE_FIELDS,
  type MenuStyle,
  type MenuStyles,
} from '../../model/styles/styles.js';
import type { Control } from '../read/control.js';
import type { Context } from './context.js';
import {
  knownSettingsOf,
  membersOf,
  noteUnknownSetting,
  takeChildren,
  type Setting,
} from './settings.js';
import { parseSetting } from './values.js';

const MEMBERS = byLowerCase(keysOf(STYLE_FIELDS));
const SINGLES = byLowerCase(SINGLE_STYLES, 'style');
const LEVELS = byLowerCase(LEVEL_STYLES, 'styles');

/** The member that `font-bold` or `backcolor` names. */
export function styleMemberNamed(key: string): keyof MenuStyle | undefined {
  return MEMBERS.get(key.replaceAll('-', ''));
}

/** Undefined means unset, or noted as bad. */
export function parseStyleMember(
  member: keyof MenuStyle,
  setting: Setting,
  context: Context,
): string | boolean | undefined {
  // .NET also writes a color as "255, 128, 0".
  const written = setting.value.replace(/^\d{1,3}(, ?\d{1,3}){2}$/, 'rgb($&)');
  const value = parseSetting({ ...setting, value: written }, STYLE_FIELDS[member], context);
  return value === '' || value === 'notset' ? undefined : value;
}

/** Gathers a menu's styles from its attributes and elements. A later value replaces an earlier. */
export class StyleReader {
  readonly styles: MenuStyles = {};
  /** The settings that only Table mode honored, each named with its style. */
  readonly tableOnly: Setting[] = [];

  constructor(private readonly context: Context) {}

  /** Takes `BackColor` or `StaticHoverStyle-Font-Bold`. False means that it is no style. */
  takeSetting(setting: Setting): boolean {
    const [prefix = '', ...rest] = setting.key.split('-');
    const name = SINGLES.get(prefix);
    const member = styleMemberNamed(name ? rest.join('') : setting.key);
    if (member) this.#set((this.styles[name ?? 'menu'] ??= {}), name ?? 'menu', member, setting);
    return member !== undefined;
  }

  /** Takes `<StaticHoverStyle>` or `<LevelMenuItemStyles>`. False means that it is no style. */
  takeElement(element: Control): boolean {
    const single = SINGLES.get(element.key);
    const level = LEVELS.get(element.key);
    if (single) this.#fill((this.styles[single] ??= {}), single, element, element.name);
    if (level) {
      this.styles[level] = membersOf(element, /style$/, this.context).map((child, index) =>
        this.#fill({}, level, child, `level ${index + 1} of ${element.name}`),
      );
    }
    return Boolean(single ?? level);
  }

  /** The styles that set something, or undefined if none does. */
  result(): MenuStyles | undefined {
    const used = Object.entries(this.styles).filter(([, style]) =>
      [style].flat().some((each) => Object.keys(each ?? {}).length),
    );
    return used.length ? Object.fromEntries(used) : undefined;
  }

  /** @param title What notes call the style. */
  #fill(style: MenuStyle, name: keyof MenuStyles, element: Control, title: string): MenuStyle {
    for (const setting of knownSettingsOf(element, this.context)) {
      const member = styleMemberNamed(setting.key);
      const titled = { ...setting, name: `${setting.name} of ${title}` };
      if (member) this.#set(style, name, member, titled);
      else noteUnknownSetting(setting, element, this.context);
    }
    takeChildren(element, this.context);
    return style;
  }

  #set(style: MenuStyle, name: keyof MenuStyles, member: keyof MenuStyle, setting: Setting): void {
    const value = parseStyleMember(member, setting, this.context);
    if (value === undefined) return;
    if (name.endsWith('Menu') && /^(font|foreColor)/.test(member)) {
      this.context.note(
        setting,
        `Web Forms ignored ${setting.name}, as on any submenu style, so it was left out. To use it, put it on the item style.`,
        { informational: true },
      );
      return;
    }
    if (member === 'itemSpacing' || (member === 'cssClass' && /Hover|Selected/.test(name))) {
      this.tableOnly.push(setting);
    }
    Object.assign(style, { [member]: value });
  }
}
