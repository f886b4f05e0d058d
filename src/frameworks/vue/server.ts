import { camelize, Fragment, h, isVNode, Text, type Slots, type VNode } from 'vue';
import type { MenuItem } from '../../model/items/item.js';
import type { Values } from '../element-props.js';
import { serverChildren } from '../server-html.js';
import { drawContent, isVueContent } from './slots.js';

/** The nodes that a template wrote, out of the fragments of `v-for` and `v-if`. */
function flatten(children: unknown): VNode[] {
  return [children]
    .flat()
    .filter(isVNode)
    .flatMap((node) => (node.type === Fragment ? flatten(node.children) : node));
}

const isItem = (node: VNode): boolean => node.type === 'asp-menu-item';

function ownText(children: unknown): string {
  if (typeof children === 'string') return children;
  return flatten(children)
    .filter((node) => node.type === Text || (typeof node.type === 'string' && !isItem(node)))
    .map((node) => ownText(node.children))
    .join('');
}

function itemOf({ props, children }: VNode): MenuItem {
  const fields = Object.entries<unknown>(props ?? {}).map(([name, value]) => [
    camelize(name),
    value,
  ]);
  return {
    text: ownText(children).trim() || undefined,
    ...(Object.fromEntries(fields) as MenuItem),
    children: flatten(children).filter(isItem).map(itemOf),
  };
}

/** What a menu holds on a server: the links of its items or `<asp-menu-item>`s, and its other children. */
export function serverNodes(props: Values, slots: Slots): (VNode | string)[] {
  const declared = flatten(slots.default?.());
  const list = serverChildren(props.items ?? declared.filter(isItem).map(itemOf), props, {
    content: (given) => (isVueContent(given, slots) ? drawContent(given, slots) : undefined),
    element: ({ name, attributes }, children) => h(name, attributes, children),
  });
  return [...declared.filter((node) => !isItem(node)), ...list];
}
