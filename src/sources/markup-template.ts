import type { ItemTemplate, MenuItem } from '../model/items/item.js';
import { isRecord, text } from '../model/values/parsers.js';

function fieldOf(item: MenuItem, name = ''): string {
  const fields: Record<string, unknown> = {
    ...(isRecord(item.data) && item.data),
    text: item.value,
    value: item.text,
    ...item,
  };
  return text.parse(fields[name]) ?? '';
}

/** A `<template>` as a function. `data-field` fills an element with a field of the item or its data. */
export function markupTemplate(template: HTMLTemplateElement): ItemTemplate {
  return (item) => {
    const copy = document.importNode(template.content, true);
    // Some frameworks put the children in the element itself, and leave its content empty.
    for (const child of template.childNodes) copy.append(child.cloneNode(true));
    for (const element of copy.querySelectorAll<HTMLElement>('[data-field]')) {
      element.textContent = fieldOf(item, element.dataset.field);
    }
    return copy;
  };
}
