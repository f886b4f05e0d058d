import { kebabCase } from '../model/values/names.js';
import { isRecord } from '../model/values/parsers.js';
import type { LinkAttributes } from '../model/items/link-attributes.js';
import { isText, type Values } from './element-props.js';

/** The props of an item component that are meant for its link. */
export interface LinkProps {
  attributes: Record<string, LinkAttributes[string]>;
  className?: string;
  title?: string;
  style?: Values;
  /** By the name of their prop, such as `onMouseEnter`. */
  handlers: Values;
}

const ATTRIBUTE =
  /^(data-.+|aria-.+|download|hreflang|lang|dir|translate|draggable|ping|referrerpolicy)$/i;

const HANDLER =
  /^on(Mouse|Pointer|Touch|Key|Focus|Blur|Drag|Drop|Wheel|ContextMenu|(Double|Dbl|Aux)Click)/i;

/** Returns the props for the item's element, and those for its link. */
export function splitItemProps(props: Values): [Values, LinkProps] {
  const own: Values = {};
  const link: LinkProps = { attributes: {}, handlers: {} };
  for (const [name, value] of Object.entries(props)) {
    if (name === 'attributes') Object.assign(link.attributes, isRecord(value) && value);
    else if (name === 'className' || name === 'class') link.className = textOf(value);
    else if (name === 'title') link.title = textOf(value);
    else if (name === 'style') link.style = isRecord(value) ? value : undefined;
    else if (HANDLER.test(name)) link.handlers[name] = value;
    else if (!ATTRIBUTE.test(name)) own[name] = value;
    // Only `download` is on or off. The others spell out "true" and "false".
    else if (isText(value)) link.attributes[name] = name === 'download' ? value : String(value);
  }
  return [own, link];
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' && value ? value : undefined;
}

/** Adds to an item the props that have a field. */
export function addLinkFields(item: Values, { attributes, className, title }: LinkProps): void {
  if (className) item.cssClass = [textOf(item.cssClass) ?? [], className].flat().join(' ');
  if (title) item.toolTip ??= title;
  if (Object.keys(attributes).length) {
    item.attributes = { ...(isRecord(item.attributes) && item.attributes), ...attributes };
  }
}

/** The event that a handler such as React's `onDoubleClick` or Vue's `onFocusOnce` listens for. */
export function eventOf(prop: string): [type: string, options: AddEventListenerOptions] {
  const [, name = '', modifiers = ''] = /^on(.+?)((?:Capture|Once|Passive)*)$/.exec(prop) ?? [];
  const [capture, once, passive] = ['Capture', 'Once', 'Passive'].map((word) =>
    modifiers.includes(word),
  );
  return [name.toLowerCase().replace('double', 'dbl'), { capture, once, passive }];
}

/** Sets a style object as React does, and returns the names of the properties that it set. */
export function applyStyle({ style }: HTMLElement, values: Values): string[] {
  return Object.entries(values).flatMap(([key, value]) => {
    if (typeof value !== 'string' && typeof value !== 'number') return [];
    const name = key.startsWith('--') ? key : kebabCase(key);
    style.removeProperty(name);
    style.setProperty(name, String(value));
    // A property that takes no plain number gets it in pixels.
    if (typeof value === 'number' && !style.getPropertyValue(name)) {
      style.setProperty(name, `${value}px`);
    }
    return name;
  });
}
