import { pageOptions } from '../elements/options-element.js';
import {
  BREADCRUMB_DEFAULTS,
  BREADCRUMB_OPTIONS,
  sharedOptionsOf,
  type BreadcrumbOptions,
} from '../model/breadcrumb/options.js';
import type { MenuItem } from '../model/items/item.js';
import { assignOptions, DEFAULT_OPTIONS } from '../model/options/options.js';
import { breadcrumbChildren } from '../server/breadcrumb.js';
import { menuChildren } from '../server/children.js';
import type { RunTemplate } from '../server/list.js';
import type { Markup, Tag } from '../server/markup.js';
import { isRecord, text } from '../model/values/parsers.js';
import {
  BREADCRUMB_API,
  isHtmlBoolean,
  ITEM_API,
  type ElementApi,
  type Values,
} from './element-props.js';
import { addLinkFields, type LinkProps } from './link-props.js';

export const ON_SERVER = typeof document === 'undefined';

/** How a framework writes markup. */
export interface Writer<Output> {
  /** What a template gave, as the framework's own content. Undefined if it is of another kind. */
  content(given: unknown): Output | undefined;
  element(tag: Tag, children: (Output | string)[]): Output;
}

/** The element raises the same faults in the browser, where the page can listen. */
const ignoreFault = (): void => undefined;

function markupOf(api: ElementApi, items: MenuItem[], props: Values, run: RunTemplate): Markup[] {
  if (api === BREADCRUMB_API) {
    const own = assignOptions<BreadcrumbOptions>({}, props, ignoreFault, BREADCRUMB_OPTIONS);
    const { allowScriptUrls } = pageOptions;
    const options = { ...BREADCRUMB_DEFAULTS, ...sharedOptionsOf(pageOptions), ...own };
    return breadcrumbChildren(items, { ...options, allowScriptUrls }, ignoreFault);
  }
  const options = { ...DEFAULT_OPTIONS, ...pageOptions, ...assignOptions({}, props, ignoreFault) };
  return menuChildren(items, options, ignoreFault, run);
}

/** The children that `asp-menu/server` gives an element, with the framework's own content in them. */
export function serverChildren<Output>(
  api: ElementApi,
  items: unknown,
  props: Values,
  writer: Writer<Output>,
): (Output | string)[] {
  const run: RunTemplate = (template, item) => {
    try {
      const given = template(item);
      const foreign = typeof given === 'string' ? given : writer.content(given);
      return foreign === undefined ? undefined : { foreign };
    } catch {
      // A template that builds DOM nodes needs a browser.
      return undefined;
    }
  };
  const write = (markup: Markup): Output | string => {
    if (typeof markup === 'string') return markup;
    if ('foreign' in markup) return markup.foreign as Output | string;
    return writer.element(markup, markup.children?.map(write) ?? []);
  };
  return markupOf(api, items as MenuItem[], props, run).map(write);
}

/** What a framework writes on an item's link itself. */
export interface ServerLink<Child> {
  style?: Values;
  /** A link among the item's children, which is written in place of the menu's own. */
  child?: Child;
}

/** Where a child leads, if it is a link. A server cannot see what it renders, and goes by its props. */
export function linkUrlOf(type: unknown, { href, to }: Values): string | undefined {
  const target = href ?? to;
  if (!target || (typeof type === 'string' && type !== 'a')) return undefined;
  const url = isRecord(target) ? (target.pathname ?? target.path ?? '#') : target;
  if (typeof url !== 'string') return undefined;
  // A router's link leaves out the app's base path.
  return type !== 'a' && /^\/(?!\/)/.test(url) ? `~${url}` : url;
}

/** What the children of an item component come to. */
interface ItemChildren {
  /** Set if the label is a link. */
  url?: string;
  /** The text that is written out in the label. */
  text: string;
  /** Draws a label that is more than text, in a `span`, with a caption after it. */
  draw?: (caption: string, attributes: Values) => unknown;
  startsWithElement: boolean;
  children: MenuItem[];
}

/** The item that an item component stands for, as the browser will read it. */
export function componentItem(props: Values, link: LinkProps, given: ItemChildren): MenuItem {
  const { url, draw, children } = given;
  const isField = (name: string): boolean => name === 'data' || ITEM_API.fields.includes(name);
  const item = Object.fromEntries(Object.entries(props).filter(([name]) => isField(name)));
  for (const name in item) if (isHtmlBoolean(name)) item[name] = item[name] ? true : undefined;
  addLinkFields(item, link);
  const written = given.text.replace(/\s+/g, ' ').trim();
  if (url !== undefined) {
    item.navigateUrl = url;
    item.text ??= written || url;
  } else if (draw) {
    const caption = !written && item.text ? ` ${text.parse(item.text) ?? ''}` : '';
    // The stylesheet lays out a leading image as an icon, and cannot see whether text comes first.
    const attributes =
      given.startsWithElement && (written || caption) ? { 'data-asp-leading': '' } : {};
    item.content ??= Object.assign(() => draw(caption, attributes), { keepsIcon: true });
  } else item.text ??= written || undefined;
  return { ...item, children };
}
