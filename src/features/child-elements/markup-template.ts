import type { ItemTemplate, MenuItem } from '../../model/items/item.js';
import type { MenuOptions } from '../../model/options/menu-options.js';
import { isRecord, text } from '../../model/values/parsers.js';
import { isScriptUrl, resolveUrl } from '../../model/values/urls.js';
import { livePanelAmong } from './live-panel.js';

/** A field's name in braces, or a doubled brace, which stands for a brace. */
const PLACEHOLDER = /\{\{|\}\}|\{([^{}]+)\}/g;

function fieldOf(item: MenuItem, name = ''): string {
  const fields: Record<string, unknown> = {
    ...(isRecord(item.data) && item.data),
    text: item.value,
    value: item.text,
    ...item,
  };
  return text.parse(fields[name.trim()]) ?? '';
}

/** `written` is a field's name, or text with such names in braces. */
function fill(item: MenuItem, written = ''): string {
  if (!written.includes('{')) return fieldOf(item, written);
  return written.replace(PLACEHOLDER, (token, name?: string) =>
    name ? fieldOf(item, name) : token.charAt(0),
  );
}

function fillSource(element: HTMLElement, item: MenuItem, appRoot: string): void {
  // A frame or a script would run whatever the item's URL leads to.
  if (element.localName !== 'img') {
    throw new Error(`data-field-src is for <img>, and cannot be on <${element.localName}>`);
  }
  const url = resolveUrl(fill(item, element.dataset.fieldSrc), appRoot);
  if (url && (!isScriptUrl(url) || /^data:image\//i.test(url))) element.setAttribute('src', url);
}

function appRootAround(element: Element): string {
  return element.closest<Element & Partial<MenuOptions>>('asp-menu,asp-menu-popup')?.appRoot ?? '/';
}

function copyOf(template: HTMLTemplateElement): DocumentFragment {
  // WebKit requests an image as soon as the page owns it, so `~/` is resolved in the inert document.
  const inert = template.content.ownerDocument.importNode(template.content, true);
  // Some frameworks put the children in the element itself, and leave its content empty.
  for (const child of template.childNodes)
    inert.append(inert.ownerDocument.importNode(child, true));
  for (const image of inert.querySelectorAll('img[src^="~/"]')) {
    image.setAttribute('src', resolveUrl(image.getAttribute('src') ?? '', appRootAround(template)));
  }
  return document.importNode(inert, true);
}

/**
 * A `<template>` as a function. `data-field` fills an element with a field of the item or its data,
 * and `data-field-src`, `data-field-alt` and `data-field-title` fill those attributes. A
 * `<template data-field>` in it gives way to the bare text.
 */
function markupTemplate(template: HTMLTemplateElement): ItemTemplate {
  return (item) => {
    const copy = copyOf(template);
    for (const element of copy.querySelectorAll<HTMLElement>('[data-field]')) {
      const field = fieldOf(item, element.dataset.field);
      if (element.localName === 'template') element.replaceWith(field);
      else element.textContent = field;
    }
    for (const element of copy.querySelectorAll<HTMLElement>('[data-field-src]')) {
      fillSource(element, item, appRootAround(template));
    }
    for (const name of ['alt', 'title']) {
      for (const element of copy.querySelectorAll(`[data-field-${name}]`)) {
        element.setAttribute(name, fill(item, element.getAttribute(`data-field-${name}`) ?? ''));
      }
    }
    return copy;
  };
}

const knownTemplates = new WeakMap<HTMLTemplateElement, ItemTemplate>();

/** The same function each time, by which the view knows that its copy is still good. */
export function templateOf(element: HTMLTemplateElement): ItemTemplate {
  const template = knownTemplates.get(element) ?? markupTemplate(element);
  knownTemplates.set(element, template);
  return template;
}

/** The fields that the `<template>` and `<asp-menu-panel>` elements inside an item give it. */
export function templatesAmong(nodes: Node[]): Pick<MenuItem, 'content' | 'icon' | 'panel'> {
  const panel = livePanelAmong(nodes);
  const fields: ReturnType<typeof templatesAmong> = panel ? { panel } : {};
  for (const template of nodes.filter((node) => node instanceof HTMLTemplateElement)) {
    const name = template.dataset.for?.toLowerCase();
    fields[name === 'icon' || name === 'panel' ? name : 'content'] ??= templateOf(template);
  }
  return fields;
}
