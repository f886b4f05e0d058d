import { LEVEL_STYLES, SINGLE_STYLES } from '../../src/model/styles/styles.js';
import type { Member } from '../api/declarations.js';
import { API } from '../api/read-api.js';

const code = (text?: string): string => (text ? `\`${text}\`` : '');
const codeList = (names: readonly string[]): string => names.map(code).join(', ');

function signature({ name, parameters = [], type }: Member): string {
  const list = parameters.map((it) => `${it.name}${it.optional ? '?' : ''}: ${it.type}`);
  return `${name}(${list.join(', ')}): ${type}`;
}

/** A member's attribute goes under its name, where the two differ. */
function nameCell({ name, attribute }: Member, hasAttributes: boolean): string {
  if (!hasAttributes || attribute === name) return code(name);
  return `${code(name)}<br>${attribute ? code(attribute) : 'no attribute'}`;
}

function meaningCell({ name, description, readonly }: Member): string {
  if (!description) throw new Error(`${name} is public, so it needs a /** comment */.`);
  return readonly ? `${description} Read-only.` : description;
}

function table(header: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}

function memberTable(members: Member[]): string {
  const hasAttributes = members.some(({ attribute }) => attribute);
  const ifDefaults = (cell: string): string[] =>
    members.some((member) => member.default) ? [cell] : [];
  return table(
    ['Name', 'Type', ...ifDefaults('Default'), 'Meaning'],
    members.map((member) => [
      nameCell(member, hasAttributes),
      code(member.type),
      ...ifDefaults(code(member.default)),
      meaningCell(member),
    ]),
  );
}

const methodTable = (methods: Member[]): string =>
  table(
    ['Signature', 'Meaning'],
    methods.map((method) => [code(signature(method)), meaningCell(method)]),
  );

function eventTable(): string {
  const detailOf = ({ type }: Member): string => {
    const detail = /<(\w+)>/.exec(type)?.[1] ?? 'null';
    return detail === 'null'
      ? ''
      : codeList(
          API.membersOf(detail)
            .map(({ name }) => name)
            .sort(),
        );
  };
  return table(
    ['Event', '`detail`', 'Meaning'],
    API.events.map((event) => [code(event.name), detailOf(event), meaningCell(event)]),
  );
}

function detailFields(): Member[] {
  const all = [
    'MenuItemDetail',
    'MenuOpenDetail',
    'MenuChangeDetail',
    'MenuDataBoundDetail',
  ].flatMap(API.membersOf);
  return [...new Map(all.map((field) => [field.name, field])).values()];
}

function typeTable(names: string[]): string {
  const rows = names
    .map(API.declaration)
    .map((it) => [code(it.name), code(it.type), it.description]);
  return table(['Type', 'Definition', 'Meaning'], rows);
}

export function apiPage(): string {
  return `# API

<!-- Generated from the source by \`npm run docs\`. Edit the comments there. -->

[Menu](#asp-menu) · [Pop-up](#asp-menu-popup) · [Breadcrumb](#asp-breadcrumb) · [Options](#options) · [Events](#events) · [Items](#items) · [Styles](#styles) ·
[Bindings](#bindings) · [configure](#configure) · [Types](#types)

A property is in camelCase and its attribute in kebab-case. Properties accept the same strings as
attributes, and keywords ignore case. A boolean attribute is true when present and false when it says
\`"false"\`, except \`disabled\` and \`hidden\`, which follow HTML. A bad value never throws: it raises
\`menu-error\` and falls back to the default.

\`asp-menu/server\` is described in [Data](data.md), \`asp-menu/convert\` in [Converter](converter.md),
and \`asp-menu/react\` in [Frameworks](frameworks.md).

## asp-menu

${memberTable(API.properties)}

${methodTable(API.methods)}

\`updateComplete\` is a promise that resolves once the menu has rendered and placed its pop-outs.

## asp-menu-popup

A [pop-up menu](pop-up-menus.md) has the members above and the options below, and these as well. Import
\`asp-menu/popup\` for it. The script file has it already.

${memberTable(API.popupProperties)}

${methodTable(API.popupMethods)}

## asp-breadcrumb

A [breadcrumb](breadcrumb.md) has only these members. Import \`asp-menu/breadcrumb\` for it. The script
file has it already. Of the [events](#events), it raises \`menu-load\`, \`menu-item-data-bound\` and
\`menu-error\`.

${memberTable(API.breadcrumbProperties)}

${methodTable(API.breadcrumbMethods)}

## Options

${memberTable(API.options)}

## Events

Each is a \`CustomEvent\` that bubbles and is composed.

${eventTable()}

${memberTable(detailFields())}

An error's \`message\` says what is wrong and how to fix it. [Errors](errors.md#codes) explains each \`code\`.

## Items

These are the fields of an object in \`items\`, and the properties and attributes of \`<asp-menu-item>\`.
The element takes nested elements in place of \`children\`. An
[\`<asp-menu-panel>\`](site-headers.md#your-own-content-in-a-panel) inside it is its \`panel\`.

${memberTable(API.itemFields)}

## Styles

\`menuStyles\` takes a style for each of ${codeList(SINGLE_STYLES)}, and an array of styles, one for
each level, for ${codeList(LEVEL_STYLES)}. In markup, \`<asp-menu-style>\` says which it is:

${memberTable(API.stylePlace)}

A style has these members.

${memberTable(API.styleFields)}

## Bindings

The fields of an object in \`dataBindings\`, and the properties and attributes of \`<asp-menu-binding>\`.

${memberTable(API.bindingFields)}

## configure

${methodTable([API.declaration('configure')])}

With the script tag, it is \`AspMenu.configure\`. It takes any [option](#options), and also:

${memberTable(API.pageOptions)}

## Types

${typeTable(['MenuPath', 'Unit', 'ItemType', 'ItemTemplate', 'PopOutAlign', 'LinkAttributes', 'ChildrenLoader', 'Navigate'])}
`;
}
