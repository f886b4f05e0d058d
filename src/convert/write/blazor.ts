import { BREADCRUMB_OPTIONS } from '../../model/breadcrumb/options.js';
import { ITEM_FIELDS } from '../../model/items/item.js';
import { OPTIONS } from '../../model/options/options.js';
import type { Parser } from '../../model/values/parsers.js';
import type { Element } from './elements.js';
import type { WrittenElement } from './markup.js';

/** What a component passes on to its element, and so has no parameter for. */
const HTML_ATTRIBUTES = new Set(['id', 'class', 'title', 'dir', 'lang', 'style', 'hidden']);

/** `asp-menu` to `AspMenu`, and `site.master` to `SiteMaster`. */
export function pascalCase(name: string): string {
  return name.replace(/(?:^|[-. ]+)(.)/gu, (_, letter: string) => letter.toUpperCase());
}

/** The C# enum of each member that takes keywords, such as `MenuOrientation`. */
function enumsOf(
  prefix: string,
  members: (readonly [string, Parser<unknown>])[],
): Map<string, string> {
  const withKeywords = members.filter(([, { keywords }]) => keywords);
  return new Map(withKeywords.map(([name]) => [name, prefix + pascalCase(name)]));
}

function enumsOfOptions(
  options: Record<string, readonly [Parser<unknown>, ...unknown[]]>,
): Map<string, string> {
  const parsers = Object.entries(options).map(([name, [parser]]) => [name, parser] as const);
  return enumsOf('Menu', parsers);
}

const ENUMS_BY_ELEMENT = new Map([
  ['asp-menu', enumsOfOptions(OPTIONS)],
  ['asp-menu-item', enumsOf('MenuItem', Object.entries(ITEM_FIELDS))],
  ['asp-breadcrumb', enumsOfOptions(BREADCRUMB_OPTIONS)],
]);

/** A C# literal. It differs from JSON only in that three more characters end a line. */
function literal(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\u0085\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function parameterValue(value: unknown, enumName?: string): string {
  const written = String(value);
  if (enumName) return `${enumName}.${pascalCase(written)}`;
  // Razor decodes no entity in a parameter, so only C# can escape these.
  return /[@"&<>\p{Cc}\u2028\u2029]/u.test(written) ? `@(${literal(written)})` : written;
}

function isBinding(child: Element | string): child is Element {
  return typeof child !== 'string' && child.name === 'asp-menu-binding';
}

function bindingLiteral({ attributes }: Element): string {
  const members = Object.entries(attributes).map(
    ([name, value]) => `${pascalCase(name)} = ${literal(value)}`,
  );
  return `new() { ${members.join(', ')} }`;
}

/** The component that stands for an element, if there is one. */
export function blazorComponent({
  name,
  attributes,
  children = [],
}: Element): WrittenElement | undefined {
  const enums = ENUMS_BY_ELEMENT.get(name);
  if (!enums) return undefined;
  const parameters = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => {
      const parameter = HTML_ATTRIBUTES.has(key) ? key : pascalCase(key);
      return `${parameter}="${parameterValue(value, enums.get(key))}"`;
    });
  const bindings = children.filter(isBinding).map(bindingLiteral);
  if (bindings.length) parameters.push(`DataBindings="@([${bindings.join(', ')}])"`);
  return {
    name: pascalCase(name),
    attributes: parameters,
    children: children.filter((child) => !isBinding(child)),
    selfCloses: true,
  };
}
