import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import {
  BREADCRUMB_DEFAULTS,
  BREADCRUMB_OPTIONS,
  BREADCRUMB_STYLES,
} from '../../src/model/breadcrumb/options.js';
import { BINDING_FIELDS, BOUND_MEMBERS } from '../../src/model/items/binding.js';
import { ITEM_FIELDS } from '../../src/model/items/item.js';
import { kebabCase } from '../../src/model/values/names.js';
import {
  BUILT_IN_THEMES,
  DEFAULT_OPTIONS,
  OPTIONS,
  type AnyDefinitions,
} from '../../src/model/options/options.js';
import { LEVEL_STYLES, SINGLE_STYLES, STYLE_FIELDS } from '../../src/model/styles/styles.js';
import { boolean, type Parser } from '../../src/model/values/parsers.js';
import { POPUP_DEFAULTS, POPUP_OPTIONS } from '../../src/popup/options.js';
import { declarationOf, membersOf, type Member } from './declarations.js';

const INDEX = 'src/index.ts';
const BREADCRUMB = 'src/breadcrumb/index.ts';
const POPUP = 'src/popup/index.ts';

/** What Lit and the browser call, and no page does. */
const LIFECYCLE = /Callback$/;

type Parsers = Partial<Record<string, Parser<unknown>>>;

const quoted = (value: unknown): string =>
  typeof value === 'string' ? `'${value}'` : String(value);

function keywordsOf(name: string, parser: Parser<unknown> | undefined): Member['keywords'] {
  if (name === 'theme') {
    const files = readdirSync('styles/themes').map((file) => basename(file, '.css'));
    return [...new Set([...BUILT_IN_THEMES, ...files])];
  }
  // As in HTML, these two are true whatever their attribute says.
  const takesFalse = parser === boolean && name !== 'disabled' && name !== 'hidden';
  return takesFalse ? ['true', 'false'] : parser?.keywords;
}

/** Adds the attribute of each member whose parser reads text. */
function withAttributes(members: Member[], parsers: Parsers): Member[] {
  return members.map((member) => {
    const parser = parsers[member.name];
    return {
      ...member,
      attribute: parser && !parser.propertyOnly ? kebabCase(member.name) : undefined,
      keywords: keywordsOf(member.name, parser),
    };
  });
}

function withDefault(option: Member, defaults: object = DEFAULT_OPTIONS): Member {
  const value: unknown = Reflect.get(defaults, option.name);
  const type = option.type.replace(/^\((.*)\) \| undefined$| \| undefined$/, '$1');
  return { ...option, type, default: value === undefined ? undefined : quoted(value) };
}

/** A mapped type cannot carry comments, so a binding's pairs of members are described here. */
function describeBound(member: Member): Member {
  const target = member.name.replace(/Field$/, '');
  const parser = (BOUND_MEMBERS as Parsers)[target];
  if (!parser) return member;
  return {
    ...member,
    type: typeof parser.parse('') === 'boolean' && target === member.name ? 'boolean' : 'string',
    description:
      target === member.name
        ? `The item's \`${target}\`, unless \`${target}Field\` gives one.`
        : `Where to read the item's \`${target}\`.`,
  };
}

function parsersOf(definitions: AnyDefinitions): Parsers {
  return Object.fromEntries(Object.entries(definitions).map(([name, [parser]]) => [name, parser]));
}

const options = withAttributes(membersOf(INDEX, 'MenuOptions'), parsersOf(OPTIONS)).map((option) =>
  withDefault(option),
);
const isNoOption = ({ name }: Member): boolean => !Object.hasOwn(OPTIONS, name);

const members = membersOf(INDEX, 'AspMenu')
  .filter((member) => isNoOption(member) && !LIFECYCLE.test(member.name))
  .map((member) => ({
    ...member,
    attribute: member.name === 'selectedPath' ? 'selected-path' : undefined,
  }));

const stylePlace = [
  {
    name: 'name',
    type: 'string',
    description: 'The part to style, such as `static-menu-item`.',
    keywords: [...SINGLE_STYLES, ...LEVEL_STYLES, ...BREADCRUMB_STYLES].map(kebabCase),
  },
  { name: 'level', type: 'number', description: 'The level of a level style, counted from 1.' },
].map((member) => ({ ...member, attribute: member.name }));

const popupOptions = withAttributes(membersOf(POPUP, 'PopupOptions'), POPUP_OPTIONS).map(
  (option) => ({
    ...option,
    default: quoted(POPUP_DEFAULTS[option.name as keyof typeof POPUP_DEFAULTS]),
  }),
);
const isInherited = ({ name }: Member): boolean =>
  [...members, ...options, ...popupOptions].some((member) => member.name === name);
const popupMembers = membersOf(POPUP, 'AspMenuPopup').filter(
  (member) => !isInherited(member) && !LIFECYCLE.test(member.name),
);

const breadcrumbOptions = withAttributes(
  membersOf(BREADCRUMB, 'BreadcrumbOptions'),
  parsersOf(BREADCRUMB_OPTIONS),
).map((option) => withDefault(option, BREADCRUMB_DEFAULTS));
const breadcrumbMembers = membersOf(BREADCRUMB, 'AspBreadcrumb').filter(
  ({ name }) => !Object.hasOwn(BREADCRUMB_OPTIONS, name) && !LIFECYCLE.test(name),
);

/** The public API, read from the types, their comments, and the tables that the menu runs on. */
export const API = {
  options,
  pageOptions: membersOf(INDEX, 'PageOptions')
    .filter(isNoOption)
    .map((option) => withDefault(option)),
  properties: members.filter(({ parameters }) => !parameters),
  methods: members.filter(({ parameters }) => parameters),
  events: membersOf(INDEX, 'MenuEventMap'),
  itemFields: withAttributes(membersOf(INDEX, 'MenuItem'), ITEM_FIELDS),
  popupProperties: [...popupOptions, ...popupMembers.filter(({ parameters }) => !parameters)],
  popupMethods: popupMembers.filter(({ parameters }) => parameters),
  breadcrumbProperties: [
    ...breadcrumbMembers.filter(({ parameters }) => !parameters),
    ...breadcrumbOptions,
  ],
  breadcrumbMethods: breadcrumbMembers.filter(({ parameters }) => parameters),
  stylePlace,
  styleFields: withAttributes(membersOf(INDEX, 'MenuStyle'), STYLE_FIELDS),
  bindingFields: withAttributes(membersOf(INDEX, 'MenuBinding'), BINDING_FIELDS).map(describeBound),
  declaration: (name: string): Member => declarationOf(INDEX, name),
  membersOf: (name: string): Member[] => membersOf(INDEX, name),
};
