import { pageOptions } from '../elements/options-element.js';
import type { MenuItem } from '../model/items/item.js';
import { assignOptions, DEFAULT_OPTIONS } from '../model/options/options.js';
import { menuChildren } from '../server/children.js';
import type { RunTemplate } from '../server/list.js';
import type { Markup, Tag } from '../server/markup.js';
import type { Values } from './element-props.js';

export const ON_SERVER = typeof document === 'undefined';

/** How a framework writes markup. */
export interface Writer<Output> {
  /** What a template gave, as the framework's own content. Undefined if it is of another kind. */
  content(given: unknown): Output | undefined;
  element(tag: Tag, children: (Output | string)[]): Output;
}

/** The element raises the same faults in the browser, where the page can listen. */
const ignoreFault = (): void => undefined;

/** The children that `renderToString` gives a menu, with the framework's own content in them. */
export function serverChildren<Output>(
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
  const options = { ...DEFAULT_OPTIONS, ...pageOptions, ...assignOptions({}, props, ignoreFault) };
  return menuChildren(items as MenuItem[], options, ignoreFault, run).map(write);
}
