import {
  createElement,
  forwardRef,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useSyncExternalStore,
  type ForwardRefExoticComponent,
  type PropsWithoutRef,
  type RefAttributes,
} from 'react';
import { kebabCase } from '../model/values/names.js';

type Values = Record<string, unknown>;

interface SortedProps {
  /** What React renders. */
  attributes: Values;
  /** What no attribute can carry. */
  properties: Values;
  /** Handlers by event name. */
  listeners: Record<string, EventListener>;
}

/** Describes a custom element to `wrapElement`. */
export interface ElementApi {
  tag: string;
  /** The members that have an attribute, whenever text can express their value. */
  fields: readonly string[];
  /** The members that are always assigned, in this order. */
  properties: readonly string[];
}

const ON_SERVER = typeof document === 'undefined';

/** React 18 warns of layout effects on a server, where no effect runs anyway. */
const useBeforePaint = ON_SERVER ? useEffect : useLayoutEffect;

/** With this, React hydrates an element without comparing its children. */
const OPAQUE = { dangerouslySetInnerHTML: { __html: '' }, children: undefined };

const subscribeToNothing = (): (() => void) => () => {};

function useIsHydrating(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => !ON_SERVER,
  );
}

function isText(value: unknown): value is string | number | boolean {
  return ['string', 'number', 'boolean'].includes(typeof value);
}

function sortProps(props: Values, api: ElementApi): SortedProps {
  const sorted: SortedProps = { attributes: {}, properties: {}, listeners: {} };
  for (const [name, value] of Object.entries(props)) {
    if (value === undefined || value === null) continue;
    if (name.startsWith('onMenu')) {
      sorted.listeners[kebabCase(name).slice('on-'.length)] = value as EventListener;
    } else if (name === 'disabled' || name === 'hidden') {
      // React 18 would write "false", which HTML reads as true.
      if (value !== false) sorted.attributes[name] = true;
    } else if (api.fields.includes(name) && isText(value)) {
      // As text, since React 19 drops `false`.
      sorted.attributes[kebabCase(name)] = String(value);
    } else if (api.fields.includes(name) || api.properties.includes(name)) {
      sorted.properties[name] = value;
    } else sorted.attributes[name === 'className' ? 'class' : name] = value;
  }
  return sorted;
}

/** Makes a component that behaves alike in React 18 and 19, and on a server. */
export function wrapElement<Host extends HTMLElement, Props extends object>(
  api: ElementApi,
): ForwardRefExoticComponent<PropsWithoutRef<Props> & RefAttributes<Host>> {
  const Component = forwardRef<Host, Props>((props, ref) => {
    const values = props as Values;
    const { attributes, properties, listeners } = sortProps(values, api);
    const host = useRef<Host>(null);
    const assigned = useRef<Values>({});
    useImperativeHandle(ref, () => host.current as Host, []);

    useBeforePaint(() => {
      const element = host.current;
      if (!element) return undefined;
      for (const name of [...api.fields, ...api.properties]) {
        if (properties[name] !== assigned.current[name]) Reflect.set(element, name, values[name]);
      }
      assigned.current = properties;

      const removal = new AbortController();
      for (const [type, listener] of Object.entries(listeners)) {
        element.addEventListener(type, listener, { signal: removal.signal });
      }
      return () => removal.abort();
    });

    // The menu adds its view to the server's HTML before React gets there.
    return createElement(api.tag, {
      ...attributes,
      ...(useIsHydrating() && OPAQUE),
      ref: host,
      suppressHydrationWarning: true,
    });
  });
  Component.displayName = api.tag;
  return Component;
}
