import {
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useReducer,
  useRef,
  useState,
  useSyncExternalStore,
  type ForwardedRef,
  type ReactNode,
  type RefObject,
} from 'react';
import { createPortal, flushSync } from 'react-dom';
import { RENDERER } from '../../features/templates/portal.js';
import type { ItemTemplate } from '../../model/items/item.js';
import { kebabCase } from '../../model/values/names.js';
import { isReactContent } from '../../model/values/parsers.js';
import {
  propertyWriter,
  sortProps,
  updateNow,
  type ElementApi,
  type Values,
} from '../element-props.js';
import { Portals } from '../portals.js';
import { ON_SERVER } from '../server-html.js';
import { asNode } from './children.js';

/** React 18 warns of layout effects on a server, where no effect runs anyway. */
export const useBeforePaint = ON_SERVER ? useEffect : useLayoutEffect;

/**
 * When an input event ends, React puts a controlled field back to its last value, and a value that
 * comes later moves the caret to the end. So new content cannot wait for the menu's next update.
 */
export function updateIfTyping(element: Element): void {
  const menu = element.closest('asp-menu,asp-menu-popup');
  if (menu?.querySelector(':is(input,textarea):focus')) updateNow(menu);
}

/**
 * A pop-up reads its items as soon as this event is over, so the state that the handler sets has to be
 * rendered by then. React cannot do that within an effect, from where `show` may be called.
 */
function renderingAtOnce(listener: EventListener): EventListener {
  return (event) => {
    if (event instanceof CustomEvent && 'isFromShow' in event.detail) listener(event);
    else flushSync(() => listener(event));
  };
}

/** Passes props on alike in React 18 and 19. Returns what React has to render on the tag. */
export function useElement<Host extends HTMLElement>(
  api: ElementApi,
  props: Values,
  ref: ForwardedRef<Host>,
): Values & { ref: RefObject<Host | null> } {
  const host = useRef<Host>(null);
  const [writeProperties] = useState(() => propertyWriter(api));
  useImperativeHandle(ref, () => host.current as Host, []);

  const { attributes, others } = sortProps(props, api);
  const rendered: Values = attributes;
  const listeners: Record<string, EventListener> = {};
  for (const [name, value] of Object.entries(others)) {
    if (!name.startsWith('onMenu')) rendered[name === 'className' ? 'class' : name] = value;
    else if (typeof value === 'function')
      listeners[kebabCase(name).slice('on-'.length)] = value as EventListener;
  }

  useBeforePaint(() => {
    const element = host.current;
    if (!element) return undefined;
    const removals = Object.entries(listeners).map(([type, listener]) => {
      const heard = type === 'menu-before-open' ? renderingAtOnce(listener) : listener;
      element.addEventListener(type, heard);
      return () => element.removeEventListener(type, heard);
    });
    if (writeProperties(element, props)) updateIfTyping(element);
    return () => removals.forEach((remove) => remove());
  });

  return { ...rendered, ref: host, suppressHydrationWarning: true };
}

export function usePortals(): Portals {
  return useState(() => new Portals(isReactContent))[0];
}

/** Draws the menu's React content as part of the app's tree, so that it has the app's context. */
export function PortalOutlet({ portals }: { portals: Portals }): ReactNode {
  useSyncExternalStore(portals.subscribe, portals.version, portals.version);
  // React subscribes only after the paint, so without a second render a row would first show empty.
  const [, renderAgain] = useReducer(() => true, false);
  useBeforePaint(renderAgain, []);
  return portals.entries.map(({ key, box, content }) =>
    createPortal(asNode(content), box, String(key)),
  );
}

/** A prop that is a React node or a function, as a template that draws through these portals. */
export function useTemplate(given: unknown, portals: Portals): ItemTemplate | undefined {
  return useMemo(() => {
    if (given === undefined || given === null || typeof given === 'boolean') return undefined;
    const template: ItemTemplate = (item) =>
      typeof given === 'function' ? (given as ItemTemplate)(item) : given;
    return Object.assign(template, { [RENDERER]: portals });
  }, [given, portals]);
}
