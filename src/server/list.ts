import type { ItemFields } from '../model/items/item.js';
import type { MenuNode } from '../model/items/node.js';
import type { RowDescriber } from '../model/rows/describe-row.js';
import type { Row } from '../model/rows/row.js';
import { keysOf } from '../model/values/names.js';
import { attributesOf, element, escape } from './markup.js';

/** The fields as a plain link expresses them. */
function linkFields({ text, link, toolTip, cssClass }: Row): ItemFields {
  return {
    text: text.replace(/[ \t\r\n]+/g, ' ').trim() || undefined,
    navigateUrl: link?.url,
    target: link?.target,
    rel: link?.rel,
    toolTip,
    cssClass,
  };
}

/** The fields that the link does not give back as they are. They go on the `li`. */
function remainingFields({ fields, url }: MenuNode, link: ItemFields): ItemFields {
  // A URL that was dropped because it would run script stays out of the page altogether.
  const rest = {
    ...fields,
    content: undefined,
    panel: undefined,
    onClick: undefined,
    attributes: undefined,
    navigateUrl: url ? fields.navigateUrl : undefined,
  };
  for (const name of keysOf(link)) if (link[name] === rest[name]) rest[name] = undefined;
  return rest;
}

function icon({ imageUrl, iconClass }: Row): string {
  const part = { 'data-part': 'icon' };
  if (imageUrl) return element('img', { ...part, class: 'icon', src: imageUrl, alt: '' });
  if (!iconClass) return '';
  return element('i', { ...part, class: iconClass, 'aria-hidden': 'true' }, '');
}

function part(name: string, text: string | undefined): string {
  return text ? element('span', { 'data-part': name }, escape(text)) : '';
}

/** As in the view, so that the row takes the same room before the script has run. */
function label({ description }: Row, text: string): string {
  if (!description) return escape(text);
  const lines = escape(text) + part('description', description);
  return element('span', { 'data-part': 'label' }, lines);
}

function entry(node: MenuNode, rows: RowDescriber): string {
  const row = rows.describe(node);
  const isSeparator = row.kind === 'separator';
  const link = isSeparator ? {} : linkFields(row);
  const attributes = {
    ...row.attributes,
    href: link.navigateUrl,
    target: link.target,
    rel: link.rel,
    title: link.toolTip,
    class: link.cssClass,
    'aria-current': row.current === 'page' ? 'page' : undefined,
  };
  const control = isSeparator
    ? element('hr', {})
    : element('a', attributes, icon(row) + label(row, link.text ?? '') + part('badge', row.badge));
  const fields = attributesOf(remainingFields(node, link), 'data-asp-');
  return element('li', fields, control + renderList(node, rows));
}

/** The node's children as a nested list of links, in the form that the element reads. */
export function renderList(parent: MenuNode, rows: RowDescriber): string {
  const entries = parent.children.map((node) => entry(node, rows));
  return entries.length ? element('ul', {}, entries.join('')) : '';
}
