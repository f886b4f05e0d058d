import { DEFAULT_OPTIONS, isTableMode } from '../../model/options/options.js';
import { getOrCreate } from '../maps.js';
import { listOf } from '../notes.js';
import type { Control } from '../read/control.js';
import { attributeOf } from '../read/tag.js';
import { keepPopOutsReadable } from './pop-out-background.js';
import { readBindings } from './bindings.js';
import { takeChildren } from './children.js';
import type { Context, MenuDraft } from './context.js';
import { readDataSource } from './data-source.js';
import { readItems } from './items.js';
import { takeOption } from './menu-options.js';
import { knownSettingsOf, noteUnknownSetting, type Setting } from './settings.js';
import { withSkins } from './skins.js';
import { StyleReader } from './styles.js';
import { readTemplate } from './templates.js';

/** What must wait until the menu's mode is known. The strongest layer's wins. */
interface Deferred {
  items?: Control;
  databindings?: Control;
  source?: Setting;
}

function readLayers(
  menu: Control,
  draft: MenuDraft,
  styles: StyleReader,
  context: Context,
): Deferred {
  const deferred: Deferred = {};
  for (const layer of withSkins(menu, context)) {
    for (const setting of knownSettingsOf(layer, context)) {
      if (setting.key === 'itemwrap' && /true/i.test(setting.value)) styles.tableOnly.push(setting);
      if (setting.key === 'datasourceid')
        deferred.source = setting.value.trim() ? setting : undefined;
      else if (!takeOption(draft, setting, context) && !styles.takeSetting(setting)) {
        noteUnknownSetting(setting, layer, context);
      }
    }
    const collections = new Map<string, Control>();
    takeChildren(layer, context, (child) => {
      const { key, content } = child;
      const scope = key.startsWith('static') ? 'static' : 'dynamic';
      if (key === 'items' || key === 'databindings') {
        // A collection may be written in several parts.
        const whole = getOrCreate(collections, key, () => child);
        if (whole !== child) whole.absorb(child);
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

/** Notes what the page's code does with the menu. True means that clicks were handled. */
function noteCode(menu: Control, id: string, { codeUses, cures, note }: Context): boolean {
  const uses = codeUses.get(id.toLowerCase());
  // Menus in different templates may share an ID, and one note serves them all.
  codeUses.delete(id.toLowerCase());
  const [first] = uses?.values() ?? [];
  if (uses && first) {
    const members = listOf(Array.from(uses.values(), ({ member }) => member));
    note(first, `Server code uses ${members} of ${id}, and was not converted. ${cures.otherCode}`);
  }
  return Boolean(attributeOf(menu, 'onmenuitemclick') ?? uses?.has('menuitemclick'));
}

/** Converts one menu control. */
export function readMenu(menu: Control, context: Context): MenuDraft & { mode: string } {
  const { note } = context;
  const id = attributeOf(menu, 'id')?.value.trim() ?? '';
  const draft: MenuDraft = { id, options: { theme: 'original' }, templates: {}, items: [] };
  const styles = new StyleReader(context);
  const { items, databindings, source } = readLayers(menu, draft, styles, context);
  const { isTable, sentence } = chooseMode(menu, draft, context);
  const rules = { isTable, handlesClicks: noteCode(menu, id, context) };

  if (items) draft.items = readItems(items, rules, context);
  const bindings = databindings ? readBindings(databindings, rules, context) : [];
  if (source) Object.assign(draft.options, readDataSource(source, context));
  if (source && draft.items.length) {
    note(
      source,
      'The data source replaced the items in the markup, which were kept. Remove either src or the items.',
    );
  } else if (!source && !draft.items.length) {
    note(
      menu,
      `The menu declares no items, so they come from code. ${context.cures.itemsFromCode}`,
    );
  }

  for (const setting of isTable ? [] : styles.tableOnly) {
    note(
      setting,
      `List mode ignored ${setting.name}, and so does theme="original". Remove it, or it will take effect under another theme.`,
    );
  }
  if (source || !draft.items.length || draft.items.some(({ children }) => children.length)) {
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
