import { html, nothing } from 'lit';
import { messageOf, quote } from '../model/errors.js';
import { format } from '../model/values/format.js';
import type { MenuNode } from '../model/items/node.js';
import type { Outline } from '../model/state/outline.js';
import { shortcutLabel } from '../model/keys/shortcut.js';
import { arrow, image } from './images.js';

function fromTemplate(outline: Outline, node: MenuNode): unknown {
  const { staticItemTemplate, dynamicItemTemplate } = outline.options;
  const template =
    node.fields.content ?? (outline.ownerOf(node) ? dynamicItemTemplate : staticItemTemplate);
  try {
    const content = node.isBuiltIn ? undefined : template?.(node.item);
    if (content instanceof Promise) throw new Error('it returned a promise');
    return content;
  } catch (error) {
    node.context.report(
      'template',
      `The template for ${quote(node.text)} failed: ${messageOf(error)}. Return a node or a Lit template.`,
    );
    return undefined;
  }
}

/** What an item's link holds. An item that is only text gives a string, which is quickest to lay out. */
export function itemContent(outline: Outline, node: MenuNode, showsArrow: boolean): unknown {
  const { options } = outline;
  const { imageUrl, iconClass } = node.fields;
  const { shortcut } = node;
  const custom = fromTemplate(outline, node) ?? undefined;
  const pattern = outline.ownerOf(node)
    ? options.dynamicItemFormatString
    : options.staticItemFormatString;
  const text = node.isBuiltIn ? node.text : format(pattern, node.text);
  const end = showsArrow ? arrow(outline, node) : nothing;
  if (custom === undefined && !imageUrl && !iconClass && !shortcut && end === nothing) return text;

  // prettier-ignore
  const icons = custom === undefined && (imageUrl || iconClass)
    ? [image(outline, imageUrl, 'icon'), iconClass ? html`<i class=${iconClass} data-part="icon" aria-hidden="true"></i>` : nothing]
    : nothing;
  // prettier-ignore
  const keys = shortcut
    ? html`<kbd data-part="shortcut" aria-hidden="true">${shortcutLabel(shortcut, options.keyNames)}</kbd>`
    : nothing;
  return html`${icons}<span data-part="text">${custom ?? text}</span>${keys}${end}`;
}
