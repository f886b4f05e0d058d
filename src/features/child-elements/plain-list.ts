import { linkUrlOf } from '../../dom/link-url.js';
import { quote, type Report } from '../../model/errors.js';
import { ITEM_FIELDS, type ItemTemplate, type MenuItem } from '../../model/items/item.js';
import { ANNOTATION_TYPES } from '../../model/rows/annotations.js';
import { kebabCase, keysOf } from '../../model/values/names.js';
import { parseOrReport, type Parser } from '../../model/values/parsers.js';
import { copyOf } from './copies.js';
import { attributesOfLink } from './link-attributes.js';
import { livePanelAmong } from './live-panel.js';
import { templatesAmong } from './markup-template.js';

/** The link or label that each item was read from, so that focus can follow it on upgrade. */
export const listElementOf = new WeakMap<MenuItem, Element>();

/** A form with more than a button in it is shown whole. */
const FIELDS = ':scope>form :is(input:not([type=hidden],[type=submit]),select,textarea)';

const LINK_ATTRIBUTES = Object.entries({
  navigateUrl: 'href',
  target: 'target',
  rel: 'rel',
  toolTip: 'title',
  cssClass: 'class',
  accessKey: 'accesskey',
});

/** What a server has drawn for the field `icon`. */
const OWN_ICON = ':scope>[data-part=label]>[data-part=icon]';

const SUBMITTER = 'button:not([type=button],[type=reset]),input[type=submit]';

/** An entry keeps one item and one template for life, so that what the user did there outlasts a change. */
const entries = new WeakMap<Element, Entry>();

interface Entry {
  item: Record<string, unknown>;
  content: ItemTemplate;
  icon: ItemTemplate;
  panel: ItemTemplate;
}

interface Parts {
  label: Element;
  /** What the entry shows, which is in the label. */
  nodes: Node[];
  list?: Element;
  panel?: Element;
}

function partsOf(entry: Element): Parts {
  const branch = entry.querySelector('ul,ol,[data-asp-panel],asp-menu-panel');
  const control = entry.querySelector('a,button,summary,input[type=submit]');
  const isOnlyControl = control && !branch?.contains(control) && !entry.querySelector(FIELDS);
  const label = isOnlyControl ? control : entry;
  const nodes = [...label.childNodes].filter((node) => !node.contains(branch));
  const isPanel = branch?.matches('[data-asp-panel],asp-menu-panel');
  return { label, nodes, ...(branch && (isPanel ? { panel: branch } : { list: branch })) };
}

function newEntry(entry: Element): Entry {
  return {
    item: {},
    content: () => copyOf(partsOf(entry).nodes.filter((node) => !isSideText(node))),
    icon: () => copyOf(partsOf(entry).label.querySelector(OWN_ICON)?.childNodes ?? []),
    panel() {
      const { panel } = partsOf(entry);
      const copy = copyOf(panel ? [panel] : []);
      // The page may hide it until the menu takes over.
      copy.firstElementChild?.removeAttribute('hidden');
      return copy;
    },
  };
}

const SIDE_TEXTS = [
  'icon',
  'description',
  ...ANNOTATION_TYPES.flatMap((type) => (type.isVisualOnly ? [] : type.part)),
];

/** An icon, a description or an annotation that stands in the link for a page with no script. It has a field of its own. */
function isSideText(node: Node): boolean {
  return node instanceof Element && SIDE_TEXTS.includes(node.getAttribute('data-part') ?? '');
}

function textOf(node: Node): string {
  if (node instanceof Comment || isSideText(node)) return '';
  return node instanceof Text ? node.data : [...node.childNodes].map(textOf).join('');
}

/** The list's own button that choosing the item has to press, as it submits a form. */
export function submitterOf(item: MenuItem): HTMLElement | undefined {
  const label = listElementOf.get(item);
  // On a Web Forms page every button is in a form, whether it is meant to submit that or not.
  const isMeant = label?.matches('li form *,[form],[formaction],[type=submit]');
  return isMeant && label?.matches(SUBMITTER) ? (label as HTMLElement) : undefined;
}

function readData(entry: Element, report: Report): unknown {
  const written = entry.getAttribute('data-asp-data') ?? '';
  try {
    return JSON.parse(written);
  } catch {
    report('invalid-item', `data-asp-data cannot be ${quote(written)}. Use JSON.`);
    return undefined;
  }
}

function readItem(entry: Element, report: Report): MenuItem {
  const { label, nodes, list, panel } = partsOf(entry);
  const elements = nodes.filter((node) => node instanceof Element);
  const text = nodes.map(textOf).join('');

  const known = entries.get(entry) ?? newEntry(entry);
  entries.set(entry, known);
  const item: MenuItem & Record<string, unknown> = known.item;
  for (const field in item) Reflect.deleteProperty(item, field);
  item.text =
    text.replace(/[ \t\r\n]+/g, ' ').trim() ||
    (label.ariaLabel ??
      label.querySelector('img')?.alt ??
      label.getAttribute('value') ??
      undefined);
  for (const [field, attribute] of LINK_ATTRIBUTES) {
    if (label.hasAttribute(attribute)) item[field] = label.getAttribute(attribute);
  }
  if (label.hasAttribute('href')) item.navigateUrl = linkUrlOf(label);
  if (entry.role === 'separator' || elements[0]?.matches('hr')) item.type = 'separator';
  // An icon that is marked as a part stands for a field, and the view draws its own.
  else if (elements.some((element) => !element.matches('[data-part]'))) {
    item.content = known.content;
  }
  if (entry.hasAttributes()) {
    if (entry.matches('[hidden]')) item.hidden = true;
    if (entry.hasAttribute('data-asp-data')) item.data = readData(entry, report);
    for (const field of keysOf(ITEM_FIELDS)) {
      const attribute = `data-asp-${kebabCase(field)}`;
      const parser: Parser<unknown> = ITEM_FIELDS[field];
      const written = entry.getAttribute(attribute);
      const value = parseOrReport(parser, written, attribute, 'invalid-item', report);
      if (value !== undefined) Object.assign(item, { [field]: value });
    }
  }
  const attributes = label.localName === 'a' && attributesOfLink(label);
  if (attributes) item.attributes = attributes;
  if (elements.length && label.querySelector(OWN_ICON)) item.icon = known.icon;
  const ownPanel = livePanelAmong(entry.childNodes) ?? (panel && known.panel);
  if (ownPanel) item.panel = ownPanel;
  // It has to be asked for, as libraries such as Alpine keep templates of their own in a list.
  if (entry.hasAttribute('data-asp-templates')) {
    Object.assign(item, templatesAmong([...entry.childNodes, ...(list?.childNodes ?? [])]));
  }
  if (list) item.children = readList(list, report);
  listElementOf.set(item, label);
  return item;
}

/** Reads a nested list of links. An `li` gives any further field as `data-asp-FIELD`. */
export function readList(list: Element, report: Report): MenuItem[] {
  return [...list.children]
    .filter((child) => child.matches('li'))
    .map((entry) => readItem(entry, report));
}
