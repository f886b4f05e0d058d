import { format } from '../model/values/format.js';
import type { ItemFields } from '../model/items/item.js';
import { keysOf } from '../model/values/names.js';
import type { MenuNode } from '../model/items/node.js';
import { resolveUrl } from '../model/values/urls.js';
import { attributesOf, element, escape } from './markup.js';

/** The fields as a plain link expresses them. */
function linkFields(node: MenuNode): ItemFields {
  const { fields, context } = node;
  const { options } = context;
  const isStatic = node.depth < options.staticDisplayLevels;
  const pattern = isStatic ? options.staticItemFormatString : options.dynamicItemFormatString;
  const url = node.isSelectable && !options.disabled ? node.url : '';
  return {
    text:
      format(pattern, node.text)
        .replace(/[ \t\r\n]+/g, ' ')
        .trim() || undefined,
    navigateUrl: url || undefined,
    target: (url && (fields.target ?? options.target)) || undefined,
    rel: (url && fields.rel) || undefined,
    toolTip: fields.toolTip,
    cssClass: fields.cssClass,
  };
}

/** The fields that the link does not give back as they are. They go on the `li`. */
function remainingFields({ fields, url }: MenuNode, link: ItemFields): ItemFields {
  // A URL that was dropped because it would run script stays out of the page altogether.
  const rest = { ...fields, content: undefined, navigateUrl: url ? fields.navigateUrl : undefined };
  for (const name of keysOf(link)) if (link[name] === rest[name]) rest[name] = undefined;
  return rest;
}

function icon({ fields: { imageUrl, iconClass }, context }: MenuNode): string {
  const part = { 'data-part': 'icon' };
  if (imageUrl) {
    const src = resolveUrl(imageUrl, context.options.appRoot);
    return element('img', { ...part, class: 'icon', src, alt: '' });
  }
  if (!iconClass) return '';
  return element('i', { ...part, class: iconClass, 'aria-hidden': 'true' }, '');
}

function entry(node: MenuNode, current: MenuNode | undefined): string {
  const isSeparator = node.fields.type === 'separator';
  const link = isSeparator ? {} : linkFields(node);
  const attributes = {
    href: link.navigateUrl,
    target: link.target,
    rel: link.rel,
    title: link.toolTip,
    class: link.cssClass,
    'aria-current': node === current ? 'page' : undefined,
  };
  const label = isSeparator
    ? element('hr', {})
    : element('a', attributes, icon(node) + escape(link.text ?? ''));
  const fields = attributesOf(remainingFields(node, link), 'data-asp-');
  return element('li', fields, label + renderList(node, current));
}

/** The node's children as a nested list of links, in the form that the element reads. */
export function renderList(parent: MenuNode, current: MenuNode | undefined): string {
  const entries = parent.children.map((node) => entry(node, current));
  return entries.length ? element('ul', {}, entries.join('')) : '';
}
