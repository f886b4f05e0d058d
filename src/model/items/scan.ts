import type { PageMatcher } from './current-page.js';
import { MenuError, quote, type Report } from '../errors.js';
import { fieldMeantBy } from './field-spelling.js';
import { ALL_FIELDS, StatusItem, MAX_ITEMS, MAX_LEVELS, type MenuItem } from './item.js';
import { parseShortcut } from '../keys/shortcut.js';
import type { ItemOptions } from '../options/options.js';
import { boolean, isRecord, names } from '../values/parsers.js';
import { isPlaceholderUrl, isScriptUrl } from '../values/urls.js';

/** What it takes to read items. */
export interface ItemContext {
  options: ItemOptions;
  report: Report;
  matchPage: PageMatcher;
  /** The children of a lazy item so far. */
  lazyChildren(item: MenuItem): readonly MenuItem[];
}

/** The indexes that lead to an item. */
export type IndexPath = readonly number[];

const FIELD_NAMES = new Set(ALL_FIELDS);

export interface ItemScan {
  selected?: IndexPath;
  current?: IndexPath;
  /** The rank of `current`. */
  match: number;
  /** The items that have a shortcut or an access key. */
  keyed: IndexPath[];
  checked: IndexPath[];
  /** The names of the fields that any item has. */
  fields: Set<string>;
  size: number;
}

function isOn(flag: unknown): boolean {
  return flag !== undefined && boolean.parse(flag) === true;
}

function hasContent(item: MenuItem): boolean {
  return (
    (item.text ??
      item.value ??
      item.content ??
      item.icon ??
      item.imageUrl ??
      item.iconClass ??
      item.type) != null
  );
}

function isAllowed(item: MenuItem, { userRoles }: ItemOptions): boolean {
  const roles = userRoles && item.roles && names.parse(item.roles);
  if (!roles || !roles.length) return true;
  const held = names.parse(`*,${String(userRoles)}`.toLowerCase());
  return roles.some((role) => held?.includes(role.toLowerCase()));
}

export function isShown(item: unknown, options: ItemOptions): item is MenuItem {
  return isRecord(item) && hasContent(item) && !isOn(item.hidden) && isAllowed(item, options);
}

export function childrenOf(item: MenuItem, context: ItemContext): readonly unknown[] {
  if (isOn(item.lazy)) return context.lazyChildren(item);
  return Array.isArray(item.children) ? item.children : [];
}

/**
 * Checks all items and finds those that matter before their pop-out opens. This is the only work
 * that grows with the size of the menu, so it makes no objects. Throws past a limit.
 */
export function scanItems(items: readonly unknown[], context: ItemContext): ItemScan {
  const { options, report, matchPage } = context;
  const scan: ItemScan = { match: 0, keyed: [], checked: [], fields: new Set(), size: 0 };
  const seenKeys: Record<string, unknown> = {};
  const seenClasses = new Set<unknown>();
  const path: number[] = [];
  const shortcuts = new Map<string, string | undefined>();
  let isTextMisspelled = false;

  function complain(problem: string): void {
    report('invalid-item', `items[${path.join('].children[')}] ${problem}.`);
  }

  function noteField(item: object, name: string): void {
    if (Reflect.get(item, name) === undefined) return;
    seenKeys[name] = true;
    scan.fields.add(name);
    // Other menus take a name or a URL here.
    const isIconName = name === 'icon' && typeof Reflect.get(item, name) === 'string';
    if (isIconName && !('imageUrl' in item || 'iconClass' in item)) {
      complain('has text as its "icon". Use "imageUrl" or "iconClass", or give a function');
    }
  }

  /** The getters of a class do not show among an item's keys. */
  function noteClass(item: object): void {
    if (seenClasses.has(item.constructor)) return;
    seenClasses.add(item.constructor);
    for (const name of FIELD_NAMES) if (name in item) scan.fields.add(name);
  }

  function checkSpelling(item: object, key: string): void {
    seenKeys[key] = true;
    const meant = fieldMeantBy(key, item);
    if (!meant) return;
    isTextMisspelled ||= meant === 'text';
    complain(`has the unknown field ${quote(key)}. Use "${meant}"`);
  }

  function checkScriptUrl({ text }: MenuItem, url: string): void {
    if (options.allowScriptUrls || !isScriptUrl(url) || isPlaceholderUrl(url)) return;
    report(
      'script-url',
      `The link ${quote(url)} of ${quote(text)} would run script, and was dropped. Listen for menu-item-click instead.`,
    );
  }

  function checkShortcut({ text, shortcut }: MenuItem): void {
    const keys = typeof shortcut === 'string' && parseShortcut(shortcut)?.join('+');
    if (!keys) return;
    if (shortcuts.has(keys)) {
      complain(
        `has the shortcut ${quote(shortcut)}, which runs ${quote(shortcuts.get(keys))}. Give ${quote(text)} another`,
      );
    } else shortcuts.set(keys, text);
  }

  /** The rest of the checks, for the few items that are more than a text, a URL and children. */
  function admit(item: MenuItem, isEnabled: boolean): boolean {
    if (!hasContent(item) && !isTextMisspelled) complain('has nothing to show. Give it a text');
    if (!isShown(item, options)) return false;
    if (isOn(item.selected)) scan.selected = [...path];
    if (item.shortcut || item.accessKey) scan.keyed.push([...path]);
    if (isOn(item.checked)) scan.checked.push([...path]);
    if (isOn(item.checked) && !item.type)
      complain('is checked, and has no type. Give it "checkbox" or "radio"');
    if (isEnabled && !isOn(item.disabled)) checkShortcut(item);
    return true;
  }

  function visitAll(siblings: readonly unknown[], isParentEnabled: boolean): void {
    const depth = path.length;
    if ((scan.size += siblings.length) > MAX_ITEMS) {
      throw new MenuError(
        'limit',
        `The menu is past the limit of ${MAX_ITEMS.toLocaleString('en')} items, or holds a cycle. Load branches with lazy.`,
      );
    }
    if (depth >= MAX_LEVELS && siblings.length) {
      throw new MenuError(
        'limit',
        `The menu is past the limit of ${MAX_LEVELS} levels. Flatten it, or remove the cycle if an item contains itself.`,
      );
    }
    path.push(0);
    // This loop runs before the engine has optimized it, when each call costs as much as its body.
    for (let index = 0; index < siblings.length; index++) {
      path[depth] = index;
      const item = siblings[index] as MenuItem | null;
      if (typeof item !== 'object' || !item) {
        complain(`is ${quote(item)}. Use an object with a text`);
        continue;
      }
      if (item.constructor !== Object) noteClass(item);
      for (const key in item) {
        if (seenKeys[key] !== true) (FIELD_NAMES.has(key) ? noteField : checkSpelling)(item, key);
      }
      const special =
        item.hidden ??
        item.roles ??
        item.selected ??
        item.shortcut ??
        item.accessKey ??
        item.checked;
      if ((typeof item.text !== 'string' || special !== undefined) && !admit(item, isParentEnabled))
        continue;

      const { navigateUrl: url, children, disabled } = item;
      const isEnabled = isParentEnabled && (disabled === undefined || !isOn(disabled));
      if (typeof url === 'string') {
        const match = isEnabled ? matchPage(url) : 0;
        if (match > scan.match) [scan.match, scan.current] = [match, [...path]];
        // The order matters: in Chromium, this search is far slower when it reads the URL first.
        if (url.includes(':')) checkScriptUrl(item, url);
      }
      if (children == null && item.lazy === undefined) continue;
      if (!Array.isArray(children ?? []))
        complain(`has ${quote(children)} as its children. Use an array`);
      const below = childrenOf(item, context);
      if (!(below[0] instanceof StatusItem)) visitAll(below, isEnabled);
    }
    path.pop();
  }

  visitAll(items, true);
  return scan;
}
