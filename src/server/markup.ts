import { kebabCase } from '../model/values/names.js';

export type Attributes = Record<string, string | undefined>;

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

export function escape(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(FORBIDDEN, '\ufffd')
    .replace(/[&<>"\t\n]/g, (character) => ESCAPES[character] ?? character);
}

/** Writes an element that is both HTML and XML. Without `content`, which is markup, it is void. */
export function element(name: string, attributes: Attributes, content?: string): string {
  let start = `<${name}`;
  for (const [attribute, value] of Object.entries(attributes)) {
    if (value !== undefined) start += ` ${attribute}="${escape(value)}"`;
  }
  return content === undefined ? `${start}/>` : `${start}>${content}</${name}>`;
}

/** The attributes for parsed properties. An array is a list of names. */
export function attributesOf(properties: object, prefix = ''): Attributes {
  return Object.fromEntries(
    Object.entries(properties)
      .filter(([, value]) => value !== undefined && value !== null)
      .map(([name, value]) => [prefix + kebabCase(name), String(value)]),
  );
}
