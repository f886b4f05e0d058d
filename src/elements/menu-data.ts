import type { ReactiveElement } from 'lit';
import type { LazyChildren } from '../features/lazy-children/index.js';
import type { Menu } from '../behavior/menu.js';
import { quote, reportThrown, withoutRepeats, type Report } from '../model/errors.js';
import { pageMatcher } from '../model/items/current-page.js';
import type { MenuItem } from '../model/items/item.js';
import type { ItemContext } from '../model/items/scan.js';
import { EMPTY_TREE, MenuTree } from '../model/items/tree.js';
import { haveSameItemOptions, DEFAULT_OPTIONS } from '../model/options/options.js';
import type { PageOptions } from '../model/options/menu-options.js';
import type { choosePresentation } from '../model/presentations/choose.js';
import { Outline } from '../model/state/outline.js';
import type { Selection } from '../model/state/selection.js';
import { parseStyles, type StyleSet } from '../model/styles/styles.js';
import { ChildSource } from '../features/child-elements/child-source.js';
import { RemoteSource } from '../features/src/remote-source.js';
import { pageOptions } from './options-element.js';

/** What the sources and options come to. */
interface Reading {
  options: PageOptions;
  styles: StyleSet;
  tree: MenuTree;
  /** What the tree was made from, besides its options. */
  inputs: unknown[];
}

/** What the element itself decides. */
interface OwnChoices {
  options: () => Partial<PageOptions>;
  presentation: typeof choosePresentation;
}

/**
 * Joins a menu's sources and options. Looking at the result changes nothing that shows: only
 * `commit` hands it to the state.
 */
export class MenuData {
  readonly remote: RemoteSource;
  readonly #children: ChildSource;
  #last: Reading = { options: DEFAULT_OPTIONS, styles: new Map(), tree: EMPTY_TREE, inputs: [] };
  #isStale = true;
  /** Counts the times that the same array may have come to hold other items. */
  #edition = 0;
  #assigned?: readonly MenuItem[];
  #bound?: readonly MenuItem[];
  #hasNewItems = false;
  #reportItem: Report;
  readonly #reportStyle: Report;

  constructor(
    private readonly menu: Menu & { element: ReactiveElement },
    private readonly lazy: LazyChildren,
    private readonly own: OwnChoices,
  ) {
    const { element: host, report, emit, invalidate } = menu;
    this.#children = new ChildSource(host, report, invalidate);
    this.remote = new RemoteSource({ host, report, emit, invalidate });
    this.#reportItem = withoutRepeats(report);
    this.#reportStyle = withoutRepeats(report);
  }

  get reading(): Reading {
    this.#children.flush();
    if (this.#isStale) {
      this.#isStale = false;
      this.#last = this.#read();
    }
    return this.#last;
  }

  /** The selection as it is, or will be once the reading is committed. */
  get selection(): Selection {
    const { tree } = this.reading;
    const isRestated = this.#hasNewItems ? () => true : this.#children.wasWritten;
    return this.menu.state.selection.carriedTo(tree, isRestated);
  }

  assign(items: unknown): void {
    if (Array.isArray(items ?? [])) {
      this.#assigned = (items ?? undefined) as MenuItem[] | undefined;
      this.#expectNewItems();
      this.itemsChanged();
    } else this.menu.report('invalid-item', `items cannot be ${quote(items)}. Use an array.`);
  }

  optionsChanged(): void {
    this.#isStale = true;
    this.menu.host.requestUpdate();
  }

  itemsChanged(): void {
    this.#edition++;
    this.optionsChanged();
  }

  commit(): void {
    const { state } = this.menu;
    const { tree, options } = this.reading;
    if (options === state.outline.options) return;
    state.selection = this.selection;
    state.arrange(new Outline(tree, options, state.outline.fit, this.own.presentation));
    this.#hasNewItems = false;
    this.#children.forgetWrites();
  }

  #read(): Reading {
    const { element } = this.menu;
    const declared = this.#children.declarations;
    const own = this.own.options();
    const options = { ...DEFAULT_OPTIONS, ...pageOptions, ...declared.options, ...own };
    if (this.#assigned?.length) options.src = '';
    const styles = parseStyles(
      [pageOptions.menuStyles, ...declared.styles, own.menuStyles],
      this.#reportStyle,
    );

    const pageUrl = options.currentUrl || element.ownerDocument.URL;
    const matchPage = pageMatcher(pageUrl, element.baseURI, options.appRoot);
    const bound = this.remote.itemsFor(options, matchPage, pageUrl);
    if (bound && bound !== this.#bound) this.#expectNewItems();
    this.#bound = bound;
    // Until `src` has loaded, the child elements stand in for it.
    const items = bound ?? this.#assigned ?? declared.items;

    const last = this.#last;
    const inputs = [items, this.#edition, pageUrl, element.baseURI];
    const isSameTree =
      inputs.every((input, index) => input === last.inputs[index]) &&
      haveSameItemOptions(options, last.options);
    const context: ItemContext = {
      options,
      matchPage,
      report:
        items === declared.items && declared.isUnfinished ? () => undefined : this.#reportItem,
      lazyChildren: (item) => this.lazy.childrenOf(item, options),
      owner: { element, redraw: () => this.optionsChanged() },
    };
    return { options, styles, inputs, tree: isSameTree ? last.tree : this.#grow(items, context) };
  }

  /** Items that are refused as a whole leave the last good ones in place. */
  #grow(items: readonly MenuItem[], context: ItemContext): MenuTree {
    for (const candidate of [items, this.#last.tree.items]) {
      try {
        return new MenuTree(candidate, context);
      } catch (error) {
        reportThrown(this.#reportItem, 'invalid-item', error);
        this.#hasNewItems = false;
      }
    }
    return new MenuTree([], context);
  }

  #expectNewItems(): void {
    this.#hasNewItems = true;
    this.#reportItem = withoutRepeats(this.menu.report);
  }
}
