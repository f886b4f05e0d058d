import {
  Children,
  createElement,
  Fragment,
  isValidElement,
  type ElementType,
  type ReactElement,
  type ReactNode,
} from 'react';
import { isReactContent, isRecord } from '../../model/values/parsers.js';
import { ITEM_API } from '../element-props.js';

type Parent = ReactElement<{ children?: ReactNode }>;

export function isText(child: ReactNode): child is string | number {
  return typeof child === 'string' || typeof child === 'number';
}

/** Icon libraries export components that are objects, and such a one stands for its element. */
function isComponentObject(content: unknown): content is ElementType {
  return isReactContent(content) && ('render' in content || 'compare' in content);
}

export function asNode(content: unknown): ReactNode {
  return isComponentObject(content) ? createElement(content) : (content as ReactNode);
}

/** What a child of an item is. Only a render shows whether an unknown one gives items or content. */
export function kindOf(child: ReactNode): 'text' | 'item' | 'tag' | 'unknown' {
  if (isText(child)) return 'text';
  const type: unknown = isValidElement(child) ? child.type : undefined;
  if (type === 'asp-menu-item' || type === 'template') return 'tag';
  return isRecord(type) && type.displayName === ITEM_API.tag ? 'item' : 'unknown';
}

/** Like `Children.map`, and it looks through fragments. */
export function mapChildren(children: ReactNode, map: (child: ReactNode) => ReactNode): ReactNode {
  return Children.map(children, (child) => {
    if (child === null) return null;
    const isFragment = isValidElement(child) && child.type === Fragment;
    return isFragment ? mapChildren((child as Parent).props.children, map) : map(child);
  });
}

/** A component's children may be a function or data, which `Children` would refuse. */
function childrenOf(child: ReactNode): ReactNode {
  const inner = isValidElement(child) ? (child as Parent).props.children : undefined;
  return [inner].flat(Infinity as 1).filter((each) => isText(each) || isReactContent(each));
}

/** The text that is written out in some JSX. What its components would add is not known. */
export function writtenText(children: ReactNode): string {
  return Children.toArray(children)
    .map((child) => (isText(child) ? String(child) : writtenText(childrenOf(child))))
    .join('');
}

/** Suspends until the children that a React server is still sending have come. */
export function awaitChildren(children: ReactNode): void {
  Children.forEach(children, (child) => awaitChildren(childrenOf(child)));
}
