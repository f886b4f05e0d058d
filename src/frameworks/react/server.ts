import { createContext, createElement, Fragment, useContext, type ReactNode } from 'react';
import type { MenuItem } from '../../model/items/item.js';
import { isReactContent } from '../../model/values/parsers.js';
import { ITEM_API, type Values } from '../element-props.js';
import { serverChildren, type Writer } from '../server-html.js';
import { awaitChildren, isText, kindOf, mapChildren, writtenText } from './children.js';

/**
 * Each `<AspMenuItem>` adds a function here that gives its item. A server renders in order, so a later
 * sibling can read them all, whatever components lie in between.
 */
type ItemReaders = (() => MenuItem)[];

const ReadersContext = createContext<ItemReaders | undefined>(undefined);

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

function ServerList({ props, readers }: { props: Values; readers: ItemReaders }): ReactNode {
  const items = props.items ?? readers.map((read) => read());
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
  const readers: ItemReaders = [];
  return createElement(
    ReadersContext.Provider,
    { value: readers },
    children,
    hasList && createElement(ServerList, { props, readers }),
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
function itemOf(props: Values, parts: { child: ReactNode; readers: ItemReaders }[]): MenuItem {
  const fields = fieldsOf(props);
  const label = parts.filter(({ readers }) => !readers.length).map(({ child }) => child);
  const written = writtenText(label).replace(/\s+/g, ' ').trim();
  const children = parts.flatMap(({ readers }) => readers.map((read) => read()));
  if (label.every(isText))
    return { ...fields, text: fields.text ?? (written || undefined), children };
  const caption = !written && fields.text ? ` ${fields.text}` : '';
  const content = fields.content ?? (() => createElement(Fragment, null, ...label, caption));
  return { ...fields, content, children };
}

/** Adds an item to the menu or item around it. Only a render shows what a child is, so that happens in an inert `<template>`. */
export function ServerItem({ props, children }: ServerProps): ReactNode {
  const parts: { child: ReactNode; readers: ItemReaders }[] = [];
  useContext(ReadersContext)?.push(() => itemOf(props, parts));
  return mapChildren(children, (child) => {
    const kind = kindOf(child);
    if (kind === 'tag') return null;
    const readers: ItemReaders = [];
    parts.push({ child, readers });
    if (kind === 'text') return null;
    const probe = createElement(ReadersContext.Provider, { value: readers }, child);
    return kind === 'item' ? probe : createElement('template', null, probe);
  });
}
