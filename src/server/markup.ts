import type { MenuItem } from '../model/items/item.js';
import { kebabCase } from '../model/values/names.js';

export type Attributes = Record<string, string | undefined>;

export interface Tag {
  name: string;
  attributes: Record<string, string>;
  children?: Markup[];
  /** Set on an item's link. */
  item?: MenuItem;
}

/** A text, an element, or content that only a framework can write. */
export type Markup = string | Tag | { foreign: unknown };

/** Controls, lone surrogates and noncharacters, which HTML or XML allows in no form. */
const FORBIDDEN = /(?![\t\n])[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/gu;

/** XML would read a tab or line break in an attribute as a space. */
const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
};

function escape(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(FORBIDDEN, '\ufffd')
    .replace(/[&<>"\t\n]/g, (character) => ESCAPES[character] ?? character);
}

/** Without `children`, the element is void. An attribute with no value is left out. */
export function element(name: string, given: Attributes, children?: Markup[]): Tag {
  const attributes: Tag['attributes'] = {};
  for (const [attribute, value] of Object.entries(given)) {
    if (value !== undefined) attributes[attribute] = value;
  }
  return { name, attributes, children };
}

/** Writes markup that is both HTML and XML. */
export function serialize(markup: Markup): string {
  if (typeof markup === 'string') return escape(markup);
  if ('foreign' in markup) return '';
  const { name, attributes, children } = markup;
  let start = `<${name}`;
  for (const [attribute, value] of Object.entries(attributes)) {
    start += ` ${attribute}="${escape(value)}"`;
  }
  return children ? `${start}>${children.map(serialize).join('')}</${name}>` : `${start}/>`;
}

/** The attributes for parsed properties. An array is a list of names. */
export function attributesOf(properties: object, prefix = ''): Attributes {
  return Object.fromEntries(
    Object.entries(properties)
      .filter(([, value]) => value !== undefined && value !== null)
      .map(([name, value]) => [prefix + kebabCase(name), String(value)]),
  );
}
