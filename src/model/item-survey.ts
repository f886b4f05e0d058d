import type { PageMatcher } from './current-page.js';
import { MenuError, quote, type Report } from './errors.js';
import { ITEM_FIELDS, type MenuItem } from './item.js';
import { MAX_ITEMS, MAX_LEVELS } from './limits.js';
import type { PageOptions } from './menu-options.js';
import { boolean, isRecord, names } from './parsers.js';
import { isPlaceholderUrl, isScriptUrl } from './urls.js';

/** What it takes to read items. */
export interface ItemContext {
  options: PageOptions;
  report: Report;
  matchPage: PageMatcher;
  /** The children of a lazy item so far. */
  lazyChildren(item: MenuItem): readonly MenuItem[];
}

/** The indexes that lead to an item. */
export type Place = readonly number[];

export interface Survey {
  selected?: Place;
  current?: Place;
  /** The items that have a shortcut or an access key. */
  keyed: Place[];
}

const FIELDS = [...Object.keys(ITEM_FIELDS), 'data', 'children'];

/** What other menus call the fields. */
const SYNONYMS: Record<string, RegExp | undefined> = {
  text: /^(label|title|name|caption)$/,
  navigateUrl: /^(href|url|link|to|path)$/,
  children: /^(items|childitems|submenu)$/,
  imageUrl: /^(icon|image)$/,
  disabled: /^enabled$/,
  hidden: /^visible$/,
};

function isOn(flag: unknown): boolean {
  return flag !== undefined && boolean.parse(flag) === true;
}

function hasFace(item: MenuItem): boolean {
  return (
    (item.text ?? item.value ?? item.content ?? item.imageUrl ?? item.iconClass ?? item.type) !=
    null
  );
}

function isAllowed(item: MenuItem, { userRoles }: PageOptions): boolean {
  const roles = userRoles && item.roles && names.parse(item.roles);
  if (!roles || !roles.length) return true;
  const held = names.parse(`*,${String(userRoles)}`.toLowerCase());
  return roles.some((role) => held?.includes(role.toLowerCase()));
}

export function isShown(item: unknown, options: PageOptions): item is MenuItem {
  return isRecord(item) && hasFace(item) && !isOn(item.hidden) && isAllowed(item, options);
}

export function childrenOf(item: MenuItem, context: ItemContext): readonly unknown[] {
  if (isOn(item.lazy)) return context.lazyChildren(item);
  return Array.isArray(item.children) ? item.children : [];
}

/**
 * Checks all items and finds those that matter before their pop-out opens. This is the only work
 * that grows with the size of the menu, so it makes no objects. Throws past a limit.
 */
export function surveyItems(items: readonly unknown[], context: ItemContext): Survey {
  const { options, report, matchPage } = context;
  const survey: Survey = { keyed: [] };
  const seenKeys = new Set(FIELDS);
  const place: number[] = [];
  let count = 0;
  let bestMatch = 0;
  let isTextMisspelled = false;

  function complain(problem: string): void {
    report('invalid-item', `items[${place.join('].children[')}] ${problem}.`);
  }

  function checkSpelling(item: Record<string, unknown>): void {
    for (const key in item) {
      if (seenKeys.has(key)) continue;
      seenKeys.add(key);
      const plain = key.toLowerCase().replace(/[-_]/g, '');
      const meant = FIELDS.find(
        (name) => name.toLowerCase() === plain || SYNONYMS[name]?.test(plain),
      );
      if (!meant || meant in item) continue;
      isTextMisspelled ||= meant === 'text';
      complain(`has the unknown field ${quote(key)}. Use "${meant}"`);
    }
  }

  function checkUrl(item: MenuItem, url: string, isEnabled: boolean): void {
    if (!isScriptUrl(url)) {
      const match = isEnabled ? matchPage(url) : 0;
      if (match > bestMatch) [bestMatch, survey.current] = [match, [...place]];
    } else if (!options.allowScriptUrls && !isPlaceholderUrl(url)) {
      report(
        'script-url',
        `The link ${quote(url)} of ${quote(item.text)} would run script, and was dropped. Listen for menu-item-click instead.`,
      );
    }
  }

  function visit(item: unknown, isParentEnabled: boolean): void {
    if (!isRecord(item)) {
      complain(`is ${quote(item)}. Use an object with a text`);
      return;
    }
    checkSpelling(item);
    if (!isShown(item, options)) {
      if (!hasFace(item) && !isTextMisspelled) complain('has nothing to show. Give it a text');
      return;
    }
    const isEnabled = isParentEnabled && !isOn(item.disabled);
    if (typeof item.navigateUrl === 'string') checkUrl(item, item.navigateUrl, isEnabled);
    if (isOn(item.selected)) survey.selected = [...place];
    if (item.shortcut || item.accessKey) survey.keyed.push([...place]);
    if (item.children == null && item.lazy === undefined) return;
    if (!Array.isArray(item.children ?? [])) {
      complain(`has ${quote(item.children)} as its children. Use an array`);
    }
    visitAll(childrenOf(item, context), isEnabled);
  }

  function visitAll(siblings: readonly unknown[], isEnabled: boolean): void {
    const depth = place.length;
    if ((count += siblings.length) > MAX_ITEMS) {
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
    place.push(0);
    for (let index = 0; index < siblings.length; index++) {
      place[depth] = index;
      visit(siblings[index], isEnabled);
    }
    place.pop();
  }

  visitAll(items, true);
  return survey;
}
