import type { Report } from '../model/errors.js';
import { ITEM_FIELDS, type MenuItem } from '../model/items/item.js';
import { kebabCase, keysOf } from '../model/values/names.js';
import { parseOrReport, type Parser } from '../model/values/parsers.js';

/** The link or label that each item was read from, so that focus can follow it on upgrade. */
export const listElementOf = new WeakMap<MenuItem, Element>();

const LINK_ATTRIBUTES = Object.entries({
  navigateUrl: 'href',
  target: 'target',
  rel: 'rel',
  toolTip: 'title',
  cssClass: 'class',
  accessKey: 'accesskey',
});

function readItem(entry: Element, report: Report): MenuItem {
  const list = entry.querySelector('ul,ol');
  const control = entry.querySelector('a,button,summary');
  const label = !control || list?.contains(control) ? entry : control;
  const nodes = [...label.childNodes].filter((node) => !node.contains(list));
  const elements = nodes.filter((node) => node instanceof Element);
  const text = nodes.map((node) => (node instanceof Comment ? '' : node.textContent)).join('');

  const item: MenuItem & Record<string, unknown> = {
    text:
      text.replace(/[ \t\r\n]+/g, ' ').trim() ||
      (label.ariaLabel ?? label.querySelector('img')?.alt),
  };
  for (const [field, attribute] of LINK_ATTRIBUTES) {
    if (label.hasAttribute(attribute)) item[field] = label.getAttribute(attribute);
  }
  if (entry.role === 'separator' || elements[0]?.matches('hr')) item.type = 'separator';
  // An icon that is marked as a part stands for a field, and the view draws its own.
  else if (elements.some((element) => !element.matches('[data-part]'))) {
    item.content = () => {
      const copy = new DocumentFragment();
      for (const node of nodes) copy.append(node.cloneNode(true));
      return copy;
    };
  }
  if (entry.hasAttributes()) {
    if (entry.matches('[hidden]')) item.hidden = true;
    for (const field of keysOf(ITEM_FIELDS)) {
      const attribute = `data-asp-${kebabCase(field)}`;
      const parser: Parser<unknown> = ITEM_FIELDS[field];
      const written = entry.getAttribute(attribute);
      const value = parseOrReport(parser, written, attribute, 'invalid-item', report);
      if (value !== undefined) Object.assign(item, { [field]: value });
    }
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
