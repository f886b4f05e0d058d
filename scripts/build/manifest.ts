import { writeFileSync } from 'node:fs';
import { API } from '../api/read-api.js';
import { declarationOf, type Member, type Parameter } from '../api/declarations.js';
import { CSS_VARIABLES, type CssVariable } from '../api/css-variables.js';
import { buildEditorData } from './editor-data.js';

const DECLARED_IN = 'src/elements/declaration-elements.ts';

interface CustomElement extends Member {
  tagName: string;
  fields: Member[];
  methods?: Member[];
  events?: Member[];
  cssProperties?: CssVariable[];
  /** Its class has no members, so only its type is exported. */
  isTypeOnly?: boolean;
}

const ELEMENTS: CustomElement[] = [
  {
    tagName: 'asp-menu',
    ...declarationOf('src/elements/menu-element.ts', 'AspMenu'),
    fields: [...API.properties, ...API.options],
    methods: API.methods,
    events: API.events.filter(({ name }) => name !== 'menu-before-open'),
    cssProperties: CSS_VARIABLES,
  },
  {
    tagName: 'asp-menu-item',
    ...declarationOf(DECLARED_IN, 'AspMenuItem'),
    fields: API.itemFields.filter(({ name }) => name !== 'children' && name !== 'attributes'),
  },
  {
    tagName: 'asp-menu-panel',
    ...declarationOf(DECLARED_IN, 'AspMenuPanel'),
    fields: [],
    isTypeOnly: true,
  },
  {
    tagName: 'asp-menu-style',
    ...declarationOf(DECLARED_IN, 'AspMenuStyle'),
    fields: [...API.stylePlace, ...API.styleFields],
  },
  {
    tagName: 'asp-menu-binding',
    ...declarationOf(DECLARED_IN, 'AspMenuBinding'),
    fields: API.bindingFields,
  },
];

function typed({
  name,
  description,
  type,
  default: fallback,
  optional,
}: Partial<Member & Parameter>): object {
  return { name, description, type: { text: type }, default: fallback, optional };
}

const POPUP: CustomElement = {
  tagName: 'asp-menu-popup',
  ...declarationOf('src/popup/asp-menu-popup.ts', 'AspMenuPopup'),
  fields: [...API.popupProperties, ...API.properties, ...API.options],
  methods: [...API.popupMethods, ...API.methods],
  events: API.events,
  cssProperties: CSS_VARIABLES,
};

const BREADCRUMB: CustomElement = {
  tagName: 'asp-breadcrumb',
  ...declarationOf('src/breadcrumb/asp-breadcrumb.ts', 'AspBreadcrumb'),
  fields: API.breadcrumbProperties,
  methods: API.breadcrumbMethods,
  events: API.events.filter(({ name }) => /^menu-(item-data-bound|load|error)$/.test(name)),
};

/** `parsedType` is the type with no aliases, under the name that tools for manifests look for. */
function toAttribute(field: Member): object {
  const { attribute, name, type, keywords } = field;
  const plainType = /^(number|boolean)$/.test(type) ? type : 'string';
  const text = keywords?.map((word) => `'${word}'`).join(' | ') ?? plainType;
  return { ...typed(field), name: attribute, fieldName: name, parsedType: { text } };
}

function toClass({
  name,
  tagName,
  description,
  fields,
  methods = [],
  events = [],
  cssProperties,
}: CustomElement): object {
  return {
    kind: 'class',
    customElement: true,
    name,
    tagName,
    description,
    attributes: fields.filter(({ attribute }) => attribute).map(toAttribute),
    members: [
      ...fields.map((field) => ({
        kind: 'field',
        ...typed(field),
        attribute: field.attribute,
        readonly: field.readonly || undefined,
      })),
      ...methods.map((method) => ({
        kind: 'method',
        name: method.name,
        description: method.description,
        parameters: method.parameters?.map(typed),
        return: { type: { text: method.type } },
      })),
    ],
    events: events.map(typed),
    cssProperties,
  };
}

function toExports({ name, tagName, isTypeOnly }: CustomElement, module: string): object[] {
  const declaration = { name, module };
  return [
    ...(isTypeOnly ? [] : [{ kind: 'js', name, declaration }]),
    { kind: 'custom-element-definition', name: tagName, declaration },
  ];
}

function toModule(path: string, elements: CustomElement[]): object {
  return {
    kind: 'javascript-module',
    path,
    declarations: elements.map(toClass),
    exports: elements.flatMap((element) => toExports(element, path)),
  };
}

/** An analyzer cannot see accessors that are made from tables, so the manifest is written here. */
export function buildManifest(): void {
  const modules = [
    toModule('dist/index.js', ELEMENTS),
    toModule('dist/popup.js', [POPUP]),
    toModule('dist/breadcrumb.js', [BREADCRUMB]),
  ];
  const manifest = { schemaVersion: '2.1.0', modules };
  writeFileSync('dist/custom-elements.json', JSON.stringify(manifest, null, 2));
  buildEditorData(manifest);
}
