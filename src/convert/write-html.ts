import { kebabCase } from '../model/values/names.js';
import type { MenuStyles } from '../model/styles/styles.js';
import type { Draft, DraftItem } from './menu/context.js';
import { attributeHtml } from './menu/safe-html.js';

const LINE_LENGTH = 100;
const INDENT = '  ';

interface Element {
  name: string;
  /** By the names of the properties that they stand for. */
  attributes: object;
  /** Elements, or lines of HTML. */
  children?: (Element | string)[];
}

function attributesHtml(values: object): string[] {
  return Object.entries(values as Record<string, string | number | boolean | undefined>)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) =>
      value === true ? kebabCase(name) : attributeHtml(kebabCase(name), String(value)),
    );
}

function write(node: Element | string, indent: string): string {
  if (typeof node === 'string') return indent + node;
  const { name, children = [] } = node;
  const attributes = attributesHtml(node.attributes);
  const endTag = `</${name}>`;
  const ending = children.length ? '>' : `>${endTag}`;
  const oneLine = `${indent}<${[name, ...attributes].join(' ')}${ending}`;
  const startTag =
    oneLine.length <= LINE_LENGTH
      ? [oneLine]
      : [`${indent}<${name}`, ...attributes.map((each) => indent + INDENT + each), indent + ending];
  const content = children.map((child) => write(child, indent + INDENT));
  return [...startTag, ...content, ...(children.length ? [indent + endTag] : [])].join('\n');
}

function styleElements(styles: MenuStyles): Element[] {
  return Object.entries(styles).flatMap(([name, value]) =>
    [value].flat().flatMap((style, index) => {
      const level = Array.isArray(value) ? index + 1 : undefined;
      const attributes = { name: kebabCase(name), level, ...style };
      return Object.keys(style ?? {}).length ? { name: 'asp-menu-style', attributes } : [];
    }),
  );
}

function itemElement({ fields, template, children }: DraftItem): Element {
  return {
    name: 'asp-menu-item',
    attributes: fields,
    children: [
      ...(template ? [`<template>${template}</template>`] : []),
      ...children.map(itemElement),
    ],
  };
}

/** Writes a menu as a person would, under a comment made of `remarks`. */
export function writeHtml({ id, options, templates, items }: Draft, remarks: string[]): string {
  const { menuStyles = {}, dataBindings = [], ...attributes } = options;
  // Without an angle bracket, nothing in a name can end the comment.
  const comment = `<!-- ${remarks.join('\n     ').replace(/[<>]/g, '')} -->`;
  const children = [
    ...styleElements(menuStyles),
    ...dataBindings.map((binding) => ({ name: 'asp-menu-binding', attributes: binding })),
    ...Object.entries(templates).flatMap(([scope, html]) =>
      html ? `<template data-for="${scope}">${html}</template>` : [],
    ),
    ...items.map(itemElement),
  ];
  const menu = { name: 'asp-menu', attributes: { id: id || undefined, ...attributes }, children };
  return `${comment}\n${write(menu, '')}`;
}
