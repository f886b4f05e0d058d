import type { Menu } from '../behavior/menu.js';
import { pageMatcher } from '../model/items/current-page.js';
import { quote, reportThrown, withoutRepeats, type Report } from '../model/errors.js';
import type { ItemContext } from '../model/items/item-survey.js';
import type { MenuItem } from '../model/items/item.js';
import type { PageOptions } from '../model/options/menu-options.js';
import { DEFAULT_OPTIONS } from '../model/options/options.js';
import { parseStyles, type StyleSet } from '../model/styles/styles.js';
import { MenuTree } from '../model/items/tree.js';
import { ChildSource } from '../sources/child-source.js';
import { RemoteSource } from '../sources/remote-source.js';
import { pageOptions } from './options-element.js';

type LazyChildrenOf = (item: MenuItem, options: PageOptions) => readonly MenuItem[];

const noMatch = (): number => 0;

export const EMPTY_TREE = new MenuTree([], {
  options: DEFAULT_OPTIONS,
  report: noMatch,
  matchPage: noMatch,
  lazyChildren: () => [],
});

/** Joins a menu's sources and options into the tree that its state holds. */
export class MenuData {
  readonly children: ChildSource;
  readonly remote: RemoteSource;
  styles: StyleSet = new Map();
  #assigned?: readonly MenuItem[];
  #bound?: readonly MenuItem[];
  #hasNewItems = false;
  #reportItem: Report;
  readonly #reportStyle: Report;

  constructor(
    private readonly menu: Menu,
    private readonly lazyChildrenOf: LazyChildrenOf,
  ) {
    this.children = new ChildSource(menu.host, menu.report, menu.invalidate);
    this.remote = new RemoteSource(menu);
    this.#reportItem = withoutRepeats(menu.report);
    this.#reportStyle = withoutRepeats(menu.report);
  }

  assign(items: unknown): void {
    if (Array.isArray(items ?? [])) {
      this.#assigned = (items ?? undefined) as MenuItem[] | undefined;
      this.#expectNewItems();
      this.menu.invalidate();
    } else this.menu.report('invalid-item', `items cannot be ${quote(items)}. Use an array.`);
  }

  read(ownOptions: Partial<PageOptions>, isInDisabledFieldset: boolean): void {
    const { host, state } = this.menu;
    const declared = this.children.declarations;
    const options = { ...DEFAULT_OPTIONS, ...pageOptions, ...declared.options, ...ownOptions };
    options.disabled ||= isInDisabledFieldset;
    if (this.#assigned?.length) options.src = '';
    this.styles = parseStyles(
      [pageOptions.menuStyles, ...declared.styles, ownOptions.menuStyles],
      this.#reportStyle,
    );

    const pageUrl = options.currentUrl || host.ownerDocument.URL;
    const matchPage = /^none$/i.test(pageUrl)
      ? noMatch
      : pageMatcher(pageUrl, host.baseURI, options.appRoot);
    const bound = this.remote.itemsFor(options, matchPage, pageUrl);
    if (bound && bound !== this.#bound) this.#expectNewItems();
    this.#bound = bound;

    const context: ItemContext = {
      options,
      matchPage,
      report: this.#reportItem,
      lazyChildren: (item) => this.lazyChildrenOf(item, options),
    };
    // Until `src` has loaded, the child elements stand in for it.
    const items = bound ?? this.#assigned ?? declared.items;
    const wasWritten = this.children.takeWrites();
    for (const candidate of [items, state.outline.tree.items, []]) {
      try {
        const tree = new MenuTree(candidate, context);
        state.selection.adopt(
          tree,
          this.#hasNewItems && candidate === items ? () => true : wasWritten,
        );
        state.arrange(tree, state.outline.fit);
        break;
      } catch (error) {
        reportThrown(this.#reportItem, 'invalid-item', error);
      }
    }
    this.#hasNewItems = false;
  }

  #expectNewItems(): void {
    this.#hasNewItems = true;
    this.#reportItem = withoutRepeats(this.menu.report);
  }
}
