import { Fragment, h, isVNode, renderSlot, type Slots, type VNode } from 'vue';
import { MenuError, quote } from '../../model/errors.js';
import type { ItemTemplate, MenuItem } from '../../model/items/item.js';

class SlotCall {
  constructor(
    readonly name: string,
    readonly item: MenuItem,
  ) {}
}

/** An item's `content` or `panel` that the menu's scoped slot of this name draws. */
export function slot(name: string): ItemTemplate {
  return (item) => new SlotCall(name, item);
}

const TEMPLATE_SLOTS = [
  ['staticItemTemplate', 'static-item', slot('static-item')],
  ['dynamicItemTemplate', 'dynamic-item', slot('dynamic-item')],
] as const;

/** The item templates that a menu's slots stand for. */
export function slotTemplates(slots: Slots): Record<string, ItemTemplate> {
  const given = TEMPLATE_SLOTS.filter(([, name]) => slots[name]);
  return Object.fromEntries(given.map(([option, , template]) => [option, template]));
}

/** True for what Vue has to draw. Throws for a slot that the menu lacks. */
export function isVueContent(content: unknown, slots: Slots): boolean {
  if (!(content instanceof SlotCall)) return [content].flat().some(isVNode);
  if (slots[content.name]) return true;
  throw new MenuError(
    'template',
    `the menu has no slot ${quote(content.name)}. Add <template #${content.name}> to it`,
  );
}

/** A slot that draws nothing for an item leaves it its text. */
export function drawContent(content: unknown, slots: Slots): VNode {
  if (!(content instanceof SlotCall)) return h(Fragment, [content as VNode]);
  const { name, item } = content;
  return renderSlot(slots, name, { item }, () => [item.text ?? item.value]);
}
