import { camelize, cloneVNode, Comment, h, Text, type Slots, type VNode } from 'vue';
import type { MenuItem } from '../../model/items/item.js';
import { isRecord } from '../../model/values/parsers.js';
import type { ElementApi, Values } from '../element-props.js';
import { componentItem, linkUrlOf, serverChildren, type ServerLink } from '../server-html.js';
import { isItem, Item } from './item.js';
import { flatten, itemPropsOf } from './props.js';
import { drawContent, isVueContent } from './slots.js';

const links = new WeakMap<MenuItem, ServerLink<VNode>>();

function ownText(children: unknown): string {
  if (typeof children === 'string') return children;
  return flatten(children)
    .filter((node) => node.type === Text || (typeof node.type === 'string' && !isItem(node)))
    .map((node) => ownText(node.children))
    .join('');
}

function itemsAmong(nodes: unknown): MenuItem[] {
  return flatten(nodes)
    .filter(isItem)
    .map((node) => (node.type === Item ? itemOfComponent(node) : itemOfTag(node)));
}

function itemOfTag({ props, children }: VNode): MenuItem {
  const fields = Object.entries<unknown>(props ?? {}).map(([name, value]): [string, unknown] => [
    camelize(name),
    value,
  ]);
  return {
    text: ownText(children).trim() || undefined,
    ...Object.fromEntries(fields),
    children: itemsAmong(children),
  };
}

/** A component's slot, if the template gave it that one. */
function slotOf({ children: slots }: VNode, name: string): (() => unknown) | undefined {
  const slot = isRecord(slots) ? slots[name] : undefined;
  return typeof slot === 'function'
    ? (): unknown => Reflect.apply(slot, undefined, [{}])
    : undefined;
}

function itemOfComponent(component: VNode): MenuItem {
  const [fields, linkProps] = itemPropsOf(component.props ?? {}, (name) => slotOf(component, name));
  const nodes = flatten(slotOf(component, 'default')?.());
  const label = nodes.filter((node) => !isItem(node) && node.type !== Comment);
  const [only, ...others] = label.filter(
    (node) => node.type !== Text || ownText(node.children).trim(),
  );
  const url = only && !others.length ? linkUrlOf(only.type, only.props ?? {}) : undefined;
  const child = url === undefined ? undefined : only;
  const item = componentItem(fields, linkProps, {
    url,
    text: ownText((child && slotOf(child, 'default')?.()) ?? label),
    draw: label.some((node) => node.type !== Text)
      ? (caption, attributes) => h('span', attributes, [...label, caption])
      : undefined,
    startsWithElement: only?.type !== Text,
    children: itemsAmong(nodes),
  });
  links.set(item, { style: linkProps.style, child });
  return item;
}

/** What a menu holds on a server: the links of its items or item children, and its other children. */
export function serverNodes(api: ElementApi, props: Values, slots: Slots): (VNode | string)[] {
  const declared = flatten(slots.default?.());
  const list = serverChildren(api, props.items ?? itemsAmong(declared), props, {
    content: (given) => (isVueContent(given, slots) ? drawContent(given, slots) : undefined),
    element({ name, attributes, item }, children) {
      const { style, child } = (item && links.get(item)) ?? {};
      const all: Values = { ...attributes, ...(style && { style }) };
      // A disabled item has no URL.
      if (!child || !all.href) return h(name, all, children);
      delete all.href;
      return cloneVNode(child, all);
    },
  });
  return [...declared.filter((node) => !isItem(node)), ...list];
}
