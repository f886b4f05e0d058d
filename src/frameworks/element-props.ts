import { BREADCRUMB_OPTIONS } from '../model/breadcrumb/options.js';
import { ITEM_FIELDS } from '../model/items/item.js';
import { OPTIONS } from '../model/options/options.js';
import { kebabCase } from '../model/values/names.js';

export type Values = Record<string, unknown>;

/** How a component's props reach its element. */
export interface ElementApi {
  tag: string;
  /** The members that have an attribute, whenever text can express their value. */
  fields: readonly string[];
  /** The members that are always assigned, in this order. */
  properties: readonly string[];
}

export const MENU_API: ElementApi = {
  tag: 'asp-menu',
  fields: Object.keys(OPTIONS),
  properties: ['items', 'selectedPath'],
};

/** As an attribute, `for` would mark buttons that the framework has yet to hydrate. */
export const POPUP_API: ElementApi = {
  tag: 'asp-menu-popup',
  fields: [...MENU_API.fields, 'contextFor', 'placement'],
  properties: [...MENU_API.properties, 'for'],
};

export const BREADCRUMB_API: ElementApi = {
  tag: 'asp-breadcrumb',
  fields: Object.keys(BREADCRUMB_OPTIONS),
  properties: ['items'],
};

export const ITEM_API: ElementApi = {
  tag: 'asp-menu-item',
  fields: Object.keys(ITEM_FIELDS).filter((name) => name !== 'attributes'),
  properties: ['data'],
};

export interface SortedProps {
  /** The element's own attributes, which a server can write too. */
  attributes: Record<string, string | true>;
  /** What no attribute can carry. */
  properties: Values;
  /** The rest, which the framework treats as on any element. */
  others: Values;
}

export function isText(value: unknown): value is string | number | boolean {
  return ['string', 'number', 'boolean'].includes(typeof value);
}

/** True for the attributes that HTML reads as true whatever they say, be it "false" or "0". */
export function isHtmlBoolean(name: string): boolean {
  return name === 'disabled' || name === 'hidden';
}

export function sortProps(props: Values, api: ElementApi): SortedProps {
  const sorted: SortedProps = { attributes: {}, properties: {}, others: {} };
  for (const [name, value] of Object.entries(props)) {
    if (isHtmlBoolean(name)) {
      if (value) sorted.attributes[name] = true;
    } else if (value === undefined || value === null) continue;
    else if (api.fields.includes(name) && isText(value)) {
      // As text, since React 19 drops `false`.
      sorted.attributes[kebabCase(name)] = String(value);
    } else if (api.fields.includes(name) || api.properties.includes(name)) {
      sorted.properties[name] = value;
    } else sorted.others[name] = value;
  }
  return sorted;
}

/** Returns a function that assigns the properties that have changed, and tells whether any had. */
export function propertyWriter(api: ElementApi): (element: Element, props: Values) => boolean {
  let assigned: Values = {};
  return (element, props) => {
    const { properties } = sortProps(props, api);
    const names = [...api.fields, ...api.properties];
    const changed = names.filter((name) => properties[name] !== assigned[name]);
    for (const name of changed) Reflect.set(element, name, props[name]);
    assigned = properties;
    return changed.length > 0;
  };
}

/** Has a menu draw without waiting for its next update. */
export function updateNow(menu: Element | null | undefined): void {
  if (menu && 'performUpdate' in menu && typeof menu.performUpdate === 'function') {
    Reflect.apply(menu.performUpdate, menu, []);
  }
}
