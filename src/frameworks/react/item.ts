import {
  createElement,
  forwardRef,
  useRef,
  useState,
  type ForwardedRef,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { createPortal } from 'react-dom';
import { ITEM_API, type Values } from '../element-props.js';
import { ItemLabel, newBox } from '../item-label.js';
import { isForwardedClick, ItemLink } from '../item-link.js';
import { splitItemProps } from '../link-props.js';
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
import { ServerItem } from './server.js';

type ItemElement = HTMLElementTagNameMap['asp-menu-item'];

/** React does not own the link, so its handlers get the browser's event with React's members added. */
function asReactEvent(event: Event): unknown {
  return Object.assign(event, {
    nativeEvent: event,
    isDefaultPrevented: () => event.defaultPrevented,
    isPropagationStopped: () => Reflect.get(event, 'cancelBubble'),
    persist: () => undefined,
  });
}

/** The components around the menu have heard the user's own click already. */
function keepForwardedClick(event: SyntheticEvent): void {
  if (isForwardedClick(event.nativeEvent)) event.stopPropagation();
}

function Boxed({ label, children }: { label: ItemLabel; children?: ReactNode }): ReactNode {
  const placeholder = useRef<HTMLElement>(null);
  const [box] = useState(newBox);
  useBeforePaint(() => {
    if (placeholder.current) label.add(placeholder.current, box);
  }, [label, box]);
  const props = { ref: placeholder, onClick: keepForwardedClick };
  return createElement('span', props, createPortal(children, box));
}

function renderItem(
  { children, ...given }: Values & { children?: ReactNode },
  ref: ForwardedRef<ItemElement>,
): ReactNode {
  const [{ content: givenContent, ...props }, linkProps] = splitItemProps(given);
  // The item has portals of its own, for the context between it and the menu.
  const portals = usePortals();
  const content = useTemplate(givenContent, portals);
  props.icon = useTemplate(props.icon, portals);
  props.panel = useTemplate(props.panel, portals);
  const tagProps = useElement(ITEM_API, props, ref);
  const [label] = useState(() => new ItemLabel(new ItemLink(asReactEvent)));
  useBeforePaint(() => () => label.disconnect(), [label]);
  useBeforePaint(() => {
    if (tagProps.ref.current) label.update({ item: tagProps.ref.current, content, linkProps });
  });
  useBeforePaint(() => {
    if (tagProps.ref.current && content) updateIfTyping(tagProps.ref.current);
  }, [content]);

  if (ON_SERVER) {
    return createElement(ServerItem, { props: { ...props, content }, linkProps }, children);
  }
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
