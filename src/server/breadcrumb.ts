import {
  BREADCRUMB_STYLE_NAMES,
  readingOptions,
  type BreadcrumbOptions,
} from '../model/breadcrumb/options.js';
import { describeSteps, stepAttributes, trailOf, type Step } from '../model/breadcrumb/steps.js';
import type { Report } from '../model/errors.js';
import type { MenuItem } from '../model/items/item.js';
import { parseStyles } from '../model/styles/styles.js';
import { serverTree, styleElements } from './children.js';
import { element, type Markup } from './markup.js';

/** A step that does not show is written all the same, so that the element knows which is the root. */
function entry(step: Step): Markup {
  const { separator, isShown, text } = step;
  const separatorAttributes = { 'data-part': 'path-separator', 'aria-hidden': 'true' };
  return element('li', { 'data-part': 'step', hidden: isShown ? undefined : 'hidden' }, [
    element('a', stepAttributes(step), [text]),
    ...(separator ? [element('span', separatorAttributes, [separator])] : []),
  ]);
}

/** What an `<asp-breadcrumb>` holds in a server's HTML: its styles, and its trail as a list. */
export function breadcrumbChildren(
  items: readonly MenuItem[],
  options: BreadcrumbOptions & { allowScriptUrls?: boolean },
  report: Report,
): Markup[] {
  const styles = parseStyles([options.menuStyles], report, BREADCRUMB_STYLE_NAMES);
  const menuOptions = readingOptions(options, options.allowScriptUrls);
  const trail = trailOf(serverTree(items, menuOptions, report));
  const entries = describeSteps(trail, options, menuOptions).map(entry);
  const attributes = { 'data-part': 'trail', class: options.cssClass || undefined };
  return [
    ...styleElements(styles),
    ...(entries.length ? [element('ol', attributes, entries)] : []),
  ];
}
