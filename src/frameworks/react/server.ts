import {
  cloneElement,
  createContext,
  createElement,
  Fragment,
  isValidElement,
  useContext,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { MenuItem } from '../../model/items/item.js';
import { isReactContent } from '../../model/values/parsers.js';
import { POPUP_API, type ElementApi, type Values } from '../element-props.js';
import type { LinkProps } from '../link-props.js';
import {
  componentItem,
  linkUrlOf,
  serverChildren,
  type ServerLink,
  type Writer,
} from '../server-html.js';
import { asNode, awaitChildren, isText, kindOf, mapChildren, writtenText } from './children.js';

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

type LinkElement = ReactElement<Values>;

const links = new WeakMap<MenuItem, ServerLink<LinkElement>>();

/** A link child keeps its own URL, classes and style, and takes the rest from the item. */
function mergeInto(child: LinkElement, { className, style, ...props }: Values): LinkElement {
  const own = child.props;
  delete props.href;
  // React Router takes a function for either.
  if (className && typeof own.className !== 'function') {
    props.className = [own.className, className].filter(Boolean).join(' ');
  }
  if (style && typeof own.style !== 'function') props.style = Object.assign({}, own.style, style);
  return cloneElement(child, props);
}

const WRITER: Writer<ReactNode> = {
  content: (given) => (isReactContent(given) ? asNode(given) : undefined),
  element({ name, attributes, item }, children) {
    const { style, child } = (item && links.get(item)) ?? {};
    const props: Values = { style };
    for (const [attribute, value] of Object.entries(attributes)) {
      props[PROP_NAMES.get(attribute) ?? attribute] = value;
    }
    // A disabled item has no URL.
    return child && props.href ? mergeInto(child, props) : createElement(name, props, ...children);
  },
};

interface ListProps {
  api: ElementApi;
  props: Values;
  readers: ItemReaders;
}

function ServerList({ api, props, readers }: ListProps): ReactNode {
  const items = props.items ?? readers.map((read) => read());
  return createElement(Fragment, null, ...serverChildren(api, items, props, WRITER));
}

interface ServerProps {
  props: Values;
  children?: ReactNode;
}

/** What a menu holds on a server. A pop-up shows nothing until it opens, and so has no list. */
export function ServerMenu({ api, props, children }: ServerProps & { api: ElementApi }): ReactNode {
  awaitChildren(children);
  const readers: ItemReaders = [];
  return createElement(
    ReadersContext.Provider,
    { value: readers },
    children,
    api !== POPUP_API && createElement(ServerList, { api, props, readers }),
  );
}

/** The child that is all of a label, if it is a link. */
function linkAmong(label: ReactNode[]): { child: LinkElement; url: string } | undefined {
  const [child, ...others] = label.filter((part) => !isText(part) || String(part).trim());
  if (others.length || !isValidElement<Values>(child)) return undefined;
  const url = linkUrlOf(child.type, child.props);
  return url === undefined ? undefined : { child, url };
}

interface ItemProps extends ServerProps {
  linkProps: LinkProps;
}

/** A child of an item, and the items that it has turned out to give. Without any, it is in the label. */
interface Part {
  child: ReactNode;
  readers: ItemReaders;
}

function itemOf({ props, linkProps }: ItemProps, parts: Part[]): MenuItem {
  const label = parts.filter(({ readers }) => !readers.length).map(({ child }) => child);
  const link = props.content ? undefined : linkAmong(label);
  const draw = (caption: string, attributes: Values): ReactNode =>
    createElement('span', attributes, ...label, caption);
  const item = componentItem(props, linkProps, {
    url: link?.url,
    text: writtenText(label),
    draw: label.every(isText) ? undefined : draw,
    startsWithElement: !isText(label[0]),
    children: parts.flatMap(({ readers }) => readers.map((read) => read())),
  });
  links.set(item, { style: linkProps.style, child: link?.child });
  return item;
}

/**
 * Adds an item to the menu or item around it. Only a render shows whether a child gives items, so that
 * happens in an inert `<template>`.
 */
export function ServerItem(given: ItemProps): ReactNode {
  const parts: Part[] = [];
  useContext(ReadersContext)?.push(() => itemOf(given, parts));
  return mapChildren(given.children, (child) => {
    const kind = kindOf(child);
    if (kind === 'tag') return null;
    const readers: ItemReaders = [];
    parts.push({ child, readers });
    if (kind === 'text' || linkAmong([child])) return null;
    const probe = createElement(ReadersContext.Provider, { value: readers }, child);
    return kind === 'item' ? probe : createElement('template', null, probe);
  });
}
