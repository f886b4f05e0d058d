import { DEFAULT_OPTIONS, isTableMode } from '../../model/options/options.js';
import { getOrCreate } from '../maps.js';
import type { Control } from '../read/control.js';
import { attributeOf, idOf } from '../read/tag.js';
import { keepPopOutsReadable } from './pop-out-background.js';
import { readBindings } from './bindings.js';
import type { Context, MenuDraft } from './context.js';
import { readDataSource } from './data-source.js';
import { readItems } from './items.js';
import { takeOption } from './menu-options.js';
import { knownSettingsOf, noteUnknownSetting, takeChildren, type Setting } from './settings.js';
import { noteServerSide } from './server-side.js';
import { withSkins } from './skins.js';
import { StyleReader } from './styles.js';
import { readTemplate } from './templates.js';

/** What must wait until the menu's mode is known. A later source replaces an earlier. */
interface Deferred {
  items?: Control;
  databindings?: Control;
  dataSource?: Setting;
}

/** Reads the menu and its skins. */
function readSources(
  menu: Control,
  draft: MenuDraft,
  styles: StyleReader,
  context: Context,
): Deferred {
  const deferred: Deferred = {};
  for (const source of withSkins(menu, context)) {
    for (const setting of knownSettingsOf(source, context)) {
      if (setting.key === 'itemwrap' && /true/i.test(setting.value)) styles.tableOnly.push(setting);
      if (setting.key === 'datasourceid')
        deferred.dataSource = setting.value.trim() ? setting : undefined;
      else if (!takeOption(draft, setting, context) && !styles.takeSetting(setting)) {
        noteUnknownSetting(setting, source, context);
      }
    }
    const collections = new Map<string, Control>();
    takeChildren(source, context, (child) => {
      const { key, content } = child;
      const scope = key.startsWith('static') ? 'static' : 'dynamic';
      if (key === 'items' || key === 'databindings') {
        // A collection may be written in several parts.
        const whole = getOrCreate(collections, key, () => child);
        if (whole !== child) whole.append(child);
        deferred[key] = whole;
      } else if (key === `${scope}itemtemplate`) {
        draft.templates[scope] = content && readTemplate(content, context);
      } else return styles.takeElement(child);
      return true;
    });
  }
  return deferred;
}

/** Settles the mode, and gives the sentence that says why. */
function chooseMode(
  menu: Control,
  { options }: MenuDraft,
  { compatibility }: Context,
): { isTable: boolean; sentence: string } {
  let { reason } = compatibility;
  if (compatibility.version < DEFAULT_OPTIONS.renderingCompatibility) {
    options.renderingCompatibility = compatibility.version;
  }
  if (options.renderingMode && options.renderingMode !== 'default') reason = 'as the menu asks';
  else if (menu.key === 'aspmenu') {
    options.renderingMode = 'table';
    reason = 'assumed as the menu does not set UseSimpleRendering';
  }
  const isTable = isTableMode({ ...DEFAULT_OPTIONS, ...options });
  return { isTable, sentence: `${isTable ? 'Table' : 'List'} mode, ${reason}.` };
}

function handlesClicks(menu: Control, { codeUsesOf }: Context): boolean {
  const isWiredInCode = codeUsesOf(idOf(menu)).some(({ name }) => /^menuitemclick$/i.test(name));
  return isWiredInCode || attributeOf(menu, 'onmenuitemclick') !== undefined;
}

/** Converts one menu control. */
export function readMenu(menu: Control, context: Context): MenuDraft & { mode: string } {
  const { note } = context;
  const draft: MenuDraft = {
    id: idOf(menu),
    options: { theme: 'original' },
    templates: {},
    items: [],
  };
  const styles = new StyleReader(context);
  const { items, databindings, dataSource } = readSources(menu, draft, styles, context);
  const { isTable, sentence } = chooseMode(menu, draft, context);
  const rules = { isTable, handlesClicks: handlesClicks(menu, context) };

  if (items) draft.items = readItems(items, rules, context);
  const bindings = databindings ? readBindings(databindings, rules, context) : [];
  if (dataSource) Object.assign(draft.options, readDataSource(dataSource, context));
  if (dataSource && draft.items.length) {
    note(
      dataSource,
      'The data source replaced the items in the markup, which were kept. Remove either src or the items.',
    );
  }
  noteServerSide(menu, context, !dataSource && !draft.items.length);

  for (const setting of isTable ? [] : styles.tableOnly) {
    note(
      setting,
      `List mode ignored ${setting.name}, and so does theme="original". Remove it, or it will take effect under another theme.`,
      { informational: true },
    );
  }
  if (dataSource || !draft.items.length || draft.items.some(({ children }) => children.length)) {
    keepPopOutsReadable(styles.styles, isTable, menu, context);
  }
  if (context.json && Object.values(draft.templates).some(Boolean)) {
    note(
      menu,
      'JSON cannot hold an item template, so "options" lacks it. Copy the <template> from "html" into the element.',
    );
  }
  const menuStyles = styles.result();
  if (menuStyles) draft.options.menuStyles = menuStyles;
  if (bindings.length) draft.options.dataBindings = bindings;
  return { ...draft, mode: sentence };
}
