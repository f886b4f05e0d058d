import {
  Comment,
  defineComponent,
  h,
  onBeforeUnmount,
  onBeforeUpdate,
  onMounted,
  onUpdated,
  shallowRef,
  Teleport,
  Text,
  type Component,
  type Slots,
  type VNode,
} from 'vue';
import type { ItemTemplate } from '../../model/items/item.js';
import { ITEM_API, propertyWriter, sortProps } from '../element-props.js';
import { ItemLabel, newBox } from '../item-label.js';
import { ItemLink } from '../item-link.js';
import { ON_SERVER } from '../server-html.js';
import { asAttributes, flatten, itemPropsOf } from './props.js';

const Boxed = defineComponent({
  props: { label: { type: ItemLabel, required: true } },
  setup(props, { slots }) {
    const placeholder = shallowRef<HTMLElement>();
    const box = newBox();
    onMounted(() => {
      if (placeholder.value) props.label.add(placeholder.value, box);
    });
    return () =>
      h('span', { ref: placeholder }, [h(Teleport, { to: box }, slots.default?.() ?? [])]);
  },
});

/** Returns a function that gives the template for a slot of the item, if it has that slot. */
function useSlotTemplates(slots: Slots): (name: string) => ItemTemplate | undefined {
  const templates = new Map<string, ItemTemplate>();
  // A slot may close over new values, such as those of a `v-for`, which Vue does not track.
  const renders = shallowRef(0);
  onBeforeUpdate(() => renders.value++);
  return (name) => {
    if (!slots[name]) return undefined;
    const Slot = (): unknown => renders.value >= 0 && slots[name]?.();
    if (!templates.has(name)) templates.set(name, () => h(Slot));
    return templates.get(name);
  };
}

export function isItem({ type }: VNode): boolean {
  return type === ITEM_API.tag || type === Item;
}

export const Item: Component = defineComponent({
  name: 'VAspMenuItem',
  inheritAttrs: false,
  setup(_, { attrs, slots }) {
    // On a server, the menu reads the item from its virtual node.
    if (ON_SERVER) return () => null;

    const host = shallowRef<HTMLElementTagNameMap['asp-menu-item']>();
    const label = new ItemLabel(new ItemLink());
    const writeProperties = propertyWriter(ITEM_API);
    const templateOf = useSlotTemplates(slots);

    function update(): void {
      if (!host.value) return;
      const [{ content, ...props }, linkProps] = itemPropsOf(attrs, templateOf);
      writeProperties(host.value, props);
      label.update({ item: host.value, content, linkProps });
    }
    onMounted(update);
    onUpdated(update);
    onBeforeUnmount(() => label.disconnect());

    function place(child: VNode): VNode {
      const staysInElement = isItem(child) || child.type === Text || child.type === Comment;
      return staysInElement ? child : h(Boxed, { label, key: child.key ?? undefined }, () => child);
    }

    return () => {
      const { attributes, others } = sortProps(itemPropsOf(attrs, templateOf)[0], ITEM_API);
      const children = flatten(slots.default?.()).map(place);
      return h(ITEM_API.tag, { ...others, ...asAttributes(attributes), ref: host }, children);
    };
  },
});
