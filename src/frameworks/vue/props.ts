import { camelize, createTextVNode, Fragment, isVNode, normalizeStyle, type VNode } from 'vue';
import type { ItemTemplate } from '../../model/items/item.js';
import { template } from '../../model/values/parsers.js';
import { isHtmlBoolean, ITEM_API, type ElementApi, type Values } from '../element-props.js';
import { splitItemProps, type LinkProps } from '../link-props.js';

/** A template writes `collapse-below` or `collapseBelow`. Other attributes keep their spelling. */
export function propsOf(attrs: Values, api: ElementApi): Values {
  const entries = Object.entries(attrs).map(([written, value]): [string, unknown] => {
    const name = camelize(written);
    // A template gives an attribute with no value as an empty text.
    if (isHtmlBoolean(name)) return [name, value === '' || value];
    return [api.fields.includes(name) || api.properties.includes(name) ? name : written, value];
  });
  return Object.fromEntries(entries);
}

/** The props of a `<VAspMenuItem>`, with its slots and `v-model` as fields, and those for its link. */
export function itemPropsOf(
  { 'onUpdate:checked': onUpdate, style, ...attrs }: Values,
  templateOf: (slot: string) => ItemTemplate | undefined,
): [Values & { content?: ItemTemplate }, LinkProps] {
  const [props, link] = splitItemProps({
    ...propsOf(attrs, ITEM_API),
    style: style && normalizeStyle([style]),
  });
  const handlers = [onUpdate, props.onCheckedChange]
    .flat()
    .filter((each) => each instanceof Function);
  const onCheckedChange = (checked: boolean): void => {
    for (const handler of handlers) Reflect.apply(handler, undefined, [checked]);
  };
  const fields = {
    ...props,
    content: templateOf('content') ?? template<ItemTemplate>().parse(props.content),
    icon: templateOf('icon') ?? props.icon,
    panel: templateOf('panel') ?? props.panel,
    onCheckedChange: handlers.length ? onCheckedChange : undefined,
  };
  return [fields, link];
}

/** Without the `^`, Vue would assign a property, and take it away by assigning an empty text or 0. */
export function asAttributes(attributes: Values): Values {
  return Object.fromEntries(Object.entries(attributes).map(([name, value]) => [`^${name}`, value]));
}

/** The nodes that a template wrote, out of the fragments of `v-for` and `v-if`. */
export function flatten(children: unknown): VNode[] {
  return [children]
    .flat()
    .map((node) => (typeof node === 'string' ? createTextVNode(node) : node))
    .filter(isVNode)
    .flatMap((node) => (node.type === Fragment ? flatten(node.children) : node));
}
