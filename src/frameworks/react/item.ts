import {
  createElement,
  forwardRef,
  useRef,
  useState,
  type ForwardedRef,
  type ReactNode,
} from 'react';
import { createPortal } from 'react-dom';
import { ITEM_API, type Values } from '../element-props.js';
import { ON_SERVER } from '../server-html.js';
import { kindOf, mapChildren } from './children.js';
import {
  PortalOutlet,
  updateIfTyping,
  useBeforePaint,
  useElement,
  usePortals,
  useTemplate,
} from './hooks.js';
import { ItemLabel, newBox } from './label.js';
import { ServerItem } from './server.js';

type ItemElement = HTMLElementTagNameMap['asp-menu-item'];

function Boxed({ label, children }: { label: ItemLabel; children?: ReactNode }): ReactNode {
  const anchor = useRef<HTMLElement>(null);
  const [box] = useState(newBox);
  useBeforePaint(() => {
    if (anchor.current) label.add(anchor.current, box);
  }, [label, box]);
  return createElement('span', { ref: anchor }, createPortal(children, box));
}

function renderItem(given: Values, ref: ForwardedRef<ItemElement>): ReactNode {
  const { children, content: givenContent, ...props } = given as Values & { children?: ReactNode };
  // The item has portals of its own, for the context between it and the menu.
  const portals = usePortals();
  const content = useTemplate(givenContent, portals);
  props.panel = useTemplate(props.panel, portals);
  const tagProps = useElement(ITEM_API, props, ref);
  const [label] = useState(() => new ItemLabel());
  useBeforePaint(() => () => label.disconnect(), [label]);
  useBeforePaint(() => {
    if (tagProps.ref.current) label.update(tagProps.ref.current, content);
  });
  useBeforePaint(() => {
    if (tagProps.ref.current && content) updateIfTyping(tagProps.ref.current);
  }, [content]);

  if (ON_SERVER) return createElement(ServerItem, { props: { ...props, content } }, children);
  return createElement(
    ITEM_API.tag,
    tagProps,
    mapChildren(children, (child) =>
      kindOf(child) === 'unknown' ? createElement(Boxed, { label }, child) : child,
    ),
    createElement(PortalOutlet, { portals }),
  );
}

export const Item = forwardRef(renderItem);
Item.displayName = ITEM_API.tag;
