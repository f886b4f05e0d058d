import {
  keepsIcon,
  type ItemFields,
  type ItemTemplate,
  type MenuItem,
} from '../model/items/item.js';
import type { MenuNode } from '../model/items/node.js';
import type { RowDescriber } from '../model/rows/describe-row.js';
import type { Row } from '../model/rows/row.js';
import { keysOf } from '../model/values/names.js';
import { attributesOf, element, type Markup } from './markup.js';

/** What a template gives on a server. Undefined where only a browser can draw that. */
export type RunTemplate = (template: ItemTemplate, item: MenuItem) => Markup | undefined;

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
    icon: undefined,
    onClick: undefined,
    onCheckedChange: undefined,
    attributes: undefined,
    navigateUrl: url ? fields.navigateUrl : undefined,
  };
  for (const name of keysOf(link)) if (link[name] === rest[name]) rest[name] = undefined;
  return rest;
}

function icon({ imageUrl, iconClass }: Row): Markup[] {
  const part = { 'data-part': 'icon' };
  if (imageUrl) return [element('img', { ...part, class: 'icon', src: imageUrl, alt: '' })];
  if (!iconClass) return [];
  return [element('i', { ...part, class: iconClass, 'aria-hidden': 'true' }, [])];
}

function part(name: string, text: string | undefined): Markup[] {
  return text ? [element('span', { 'data-part': name }, [text])] : [];
}

function annotations(row: Row): Markup[] {
  return row.annotations.flatMap((each) => (each.isVisualOnly ? [] : part(each.part, each.text)));
}

/** As in the view, so that the row takes the same room before the script has run. */
function label({ description }: Row, text: Markup, ownIcon?: Markup): Markup {
  if (!description && !ownIcon) return text;
  const before = ownIcon
    ? [element('span', { 'data-part': 'icon', 'aria-hidden': 'true' }, [ownIcon])]
    : [];
  return element('span', { 'data-part': 'label' }, [
    ...before,
    text,
    ...part('description', description),
  ]);
}

/** A panel that only a browser can draw still gives its item an arrow. */
function panelOf({ fields, item }: MenuNode, run: RunTemplate | undefined): Markup[] | undefined {
  if (!run || !fields.panel) return undefined;
  return [element('div', { 'data-asp-panel': '' }, [run(fields.panel, item) ?? ''])];
}

function entry(node: MenuNode, rows: RowDescriber, run: RunTemplate | undefined): Markup {
  const row = rows.describe(node);
  const isSeparator = row.kind === 'separator';
  const link = isSeparator ? {} : linkFields(row);
  const template = row.kind === 'item' ? rows.templateOf(node) : undefined;
  const content = template && run?.(template, node.item);
  const attributes = {
    ...row.attributes,
    href: link.navigateUrl,
    target: link.target,
    rel: link.rel,
    title: link.toolTip,
    class: link.cssClass,
    'aria-current': node.url ? row.current : undefined,
  };
  const showsIcon = !content || keepsIcon(template);
  const ownIcon = showsIcon && node.fields.icon ? run?.(node.fields.icon, node.item) : undefined;
  const text = content ? element('span', {}, [content]) : (link.text ?? '');
  const shown =
    content && !ownIcon ? [text] : [...(ownIcon ? [] : icon(row)), label(row, text, ownIcon)];
  const control = isSeparator
    ? element('hr', {})
    : { ...element('a', attributes, [...shown, ...annotations(row)]), item: node.item };
  const fields = remainingFields(node, content ? { ...link, text: undefined } : link);
  const branch = panelOf(node, run) ?? renderList(node, rows, run);
  return element('li', attributesOf(fields, 'data-asp-'), [control, ...branch]);
}

/** The node's children as a nested list of links, in the form that the element reads. */
export function renderList(parent: MenuNode, rows: RowDescriber, run?: RunTemplate): Markup[] {
  const entries = parent.children.map((node) => entry(node, rows, run));
  return entries.length ? [element('ul', {}, entries)] : [];
}
