import type { PageMatcher } from '../../model/items/current-page.js';
import type { Report } from '../../model/errors.js';
import type { MenuItem } from '../../model/items/item.js';
import type { PageOptions } from '../../model/options/menu-options.js';

export interface LoadContext {
  /** Aborts when this menu no longer wants the file. */
  signal: AbortSignal;
  /** Where `~/` starts, for includes. */
  appRoot: string;
  /** True for `dataBind()`, which must not be answered from a cache. */
  reload: boolean;
  /** True when a sitemap that the page has loaded before will do. */
  reusesSitemap?: boolean;
  /** For faults that cost only a part of the menu. The others throw a `MenuError`. */
  report: Report;
}

export interface BindContext {
  /** `dataBindings` includes the `<asp-menu-binding>` children. */
  options: PageOptions;
  /** Ranks a URL against the current page. */
  matchPage: PageMatcher;
  report: Report;
  /** Offers a new item for editing, before its children are made. False drops it. */
  accept(item: MenuItem, dataItem: unknown, values: readonly string[]): boolean;
}

/** A loaded file. It gives fresh items each time an option that shapes them changes. */
export type BoundSource = (context: BindContext) => MenuItem[];

/** A loaded file as one menu holds it. It gives undefined while its last items still stand. */
export type LiveSource = (
  context: Omit<BindContext, 'accept'>,
  pageUrl: string,
) => MenuItem[] | undefined;
