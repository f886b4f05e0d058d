import { createContext, createElement, Fragment, useContext, type ReactNode } from 'react';
import type { MenuItem } from '../../model/items/item.js';
import { isReactContent } from '../../model/values/parsers.js';
import { ITEM_API, type Values } from '../element-props.js';
import { serverChildren, type Writer } from '../server-html.js';
import { awaitChildren, isText, kindOf, mapChildren, writtenText } from './children.js';

/**
 * Where the `<AspMenuItem>`s below sign in. A server renders in order, so a later sibling can read
 * them all, whatever components lie in between.
 */
type Roll = (() => MenuItem)[];

const RollContext = createContext<Roll>([]);

/** The attributes of links that React knows by another spelling. */
const PROP_NAMES = new Map(
  Object.entries({ class: 'className', hreflang: 'hrefLang', referrerpolicy: 'referrerPolicy' }),
);

const WRITER: Writer<ReactNode> = {
  content: (given) => (isReactContent(given) ? (given as ReactNode) : undefined),
  element({ name, attributes }, children) {
    const props = Object.entries(attributes).map(([attribute, value]) => [
      PROP_NAMES.get(attribute) ?? attribute,
      value,
    ]);
    return createElement(name, Object.fromEntries(props) as Values, ...children);
  },
};

function ServerList({ props, roll }: { props: Values; roll: Roll }): ReactNode {
  const items = props.items ?? roll.map((read) => read());
  return createElement(Fragment, null, ...serverChildren(items, props, WRITER));
}

interface ServerProps {
  props: Values;
  children?: ReactNode;
}

/** What a menu holds on a server. A pop-up shows nothing until it opens, and so has no list. */
export function ServerMenu({
  props,
  hasList,
  children,
}: ServerProps & { hasList: boolean }): ReactNode {
  awaitChildren(children);
  const roll: Roll = [];
  return createElement(
    RollContext.Provider,
    { value: roll },
    children,
    hasList && createElement(ServerList, { props, roll }),
  );
}

function fieldsOf(props: Values): MenuItem {
  const entries = Object.entries(props);
  const isField = (name: string): boolean => name === 'data' || ITEM_API.fields.includes(name);
  const isForLink = (name: string): boolean => /^(data-.+|download|hreflang|lang)$/i.test(name);
  return {
    ...Object.fromEntries(entries.filter(([name]) => isField(name))),
    attributes: Object.fromEntries(entries.filter(([name]) => isForLink(name))) as never,
  };
}

/** An item with its children, each of which has turned out to be items or else part of its label. */
function itemOf(props: Values, parts: { child: ReactNode; roll: Roll }[]): MenuItem {
  const fields = fieldsOf(props);
  const label = parts.filter(({ roll }) => !roll.length).map(({ child }) => child);
  const written = writtenText(label).replace(/\s+/g, ' ').trim();
  const children = parts.flatMap(({ roll }) => roll.map((read) => read()));
  if (label.every(isText))
    return { ...fields, text: fields.text ?? (written || undefined), children };
  const caption = !written && fields.text ? ` ${fields.text}` : '';
  const content = fields.content ?? (() => createElement(Fragment, null, ...label, caption));
  return { ...fields, content, children };
}

/** Signs an item in. Only a render shows what a child is, so that happens in an inert `<template>`. */
export function ServerItem({ props, children }: ServerProps): ReactNode {
  const parts: { child: ReactNode; roll: Roll }[] = [];
  useContext(RollContext).push(() => itemOf(props, parts));
  return mapChildren(children, (child) => {
    const kind = kindOf(child);
    if (kind === 'tag') return null;
    const roll: Roll = [];
    parts.push({ child, roll });
    if (kind === 'text') return null;
    const probe = createElement(RollContext.Provider, { value: roll }, child);
    return kind === 'item' ? probe : createElement('template', null, probe);
  });
}
