import { kebabCase } from '../../model/values/names.js';
import type { MenuStyle } from '../../model/styles/styles.js';
import type { BreadcrumbDraft, ItemDraft, MenuDraft } from '../controls/context.js';

/** An element to write, in no syntax yet. */
export interface Element {
  name: string;
  /** By the names of the properties that they set. */
  attributes: Record<string, unknown>;
  /** Elements, or lines of HTML. */
  children?: (Element | string)[];
}

type Styles = Record<string, MenuStyle | readonly (MenuStyle | null | undefined)[]>;

function styleElements(styles: Styles): Element[] {
  return Object.entries(styles).flatMap(([name, value]) =>
    [value].flat().flatMap((style, index) => {
      const level = Array.isArray(value) ? index + 1 : undefined;
      const attributes = { name: kebabCase(name), level, ...style };
      return Object.keys(style ?? {}).length ? { name: 'asp-menu-style', attributes } : [];
    }),
  );
}

function itemElement({ fields, template, children }: ItemDraft): Element {
  return {
    name: 'asp-menu-item',
    attributes: { ...fields },
    children: [
      ...(template ? [`<template>${template}</template>`] : []),
      ...children.map(itemElement),
    ],
  };
}

export function menuElement({ id, options, templates, items }: MenuDraft): Element {
  const { menuStyles = {}, dataBindings = [], ...attributes } = options;
  return {
    name: 'asp-menu',
    attributes: { id: id || undefined, ...attributes },
    children: [
      ...styleElements(menuStyles),
      ...dataBindings.map((binding) => ({ name: 'asp-menu-binding', attributes: { ...binding } })),
      ...Object.entries(templates).flatMap(([scope, html]) =>
        html ? `<template data-for="${scope}">${html}</template>` : [],
      ),
      ...items.map(itemElement),
    ],
  };
}

export function breadcrumbElement({ id, options }: BreadcrumbDraft): Element {
  const { menuStyles = {}, className, ...attributes } = options;
  return {
    name: 'asp-breadcrumb',
    attributes: { id: id || undefined, class: className, ...attributes },
    children: styleElements(menuStyles),
  };
}
