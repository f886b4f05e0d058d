import type { Menu } from '../behavior/menu.js';
import { quote, withoutRepeats, type Report } from '../model/errors.js';
import { pageMatcher } from '../model/items/current-page.js';
import { StatusItem, type MenuItem } from '../model/items/item.js';
import type { ItemContext } from '../model/items/scan.js';
import { EMPTY_TREE, firstGoodTree, type MenuTree } from '../model/items/tree.js';
import { haveSameItemOptions, DEFAULT_OPTIONS } from '../model/options/options.js';
import type { PageOptions } from '../model/options/menu-options.js';
import { Outline, type ChoosePresentation } from '../model/state/outline.js';
import type { Selection } from '../model/state/selection.js';
import { parseStyles, type StyleSet } from '../model/styles/styles.js';
import type { FeatureLoader } from './feature-loader.js';
import { pageOptions } from './options-element.js';
import type { Declarations } from './sources.js';

const NO_DECLARATIONS: Declarations = { items: [], styles: [], options: {}, isUnfinished: false };

/** The sources and options of a menu, joined. */
export interface Reading {
  options: PageOptions;
  styles: StyleSet;
  tree: MenuTree;
  /** What the tree was made from, besides its options. */
  inputs: unknown[];
}

/** What the element itself decides. */
interface OwnChoices {
  options: () => Partial<PageOptions>;
  presentation: ChoosePresentation;
}

/**
 * Joins a menu's sources and options. Looking at the result changes nothing that shows: only
 * `commit` hands it to the state.
 */
export class MenuData {
  /** Notices new child elements and a removed view, until the feature for child elements takes over. */
  readonly #observer = new MutationObserver(() => this.#childrenChanged());
  #last: Reading = { options: DEFAULT_OPTIONS, styles: new Map(), tree: EMPTY_TREE, inputs: [] };
  #isStale = true;
  /** Goes up whenever the items may have changed within the same array. */
  #revision = 0;
  #assigned?: readonly MenuItem[];
  #bound?: readonly MenuItem[];
  #hasNewItems = false;
  #reportItem: Report;
  readonly #reportStyle: Report;

  constructor(
    private readonly menu: Menu,
    private readonly features: FeatureLoader,
    private readonly own: OwnChoices,
  ) {
    const { element, report } = menu;
    this.#observer.observe(element, { childList: true });
    this.#reportItem = withoutRepeats(report);
    this.#reportStyle = withoutRepeats(report);
  }

  get reading(): Reading {
    if (this.features.attachNew()) this.optionsChanged();
    const markup = this.features.find('markupSource');
    if (markup) this.#observer.disconnect();
    markup?.flush();
    if (this.#isStale) {
      this.#isStale = false;
      this.#last = this.#read();
    }
    return this.#last;
  }

  /** The selection as it is, or will be once the reading is committed. */
  get selection(): Selection {
    const { tree } = this.reading;
    const isRestated = this.#hasNewItems
      ? () => true
      : (this.features.find('markupSource')?.wasWritten ?? (() => false));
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
    this.#revision++;
    this.optionsChanged();
  }

  commit(): void {
    const { state } = this.menu;
    const { tree, options } = this.reading;
    if (options === state.outline.options) return;
    state.selection = this.selection;
    state.arrange(new Outline(tree, options, state.outline.fit, this.own.presentation));
    this.#hasNewItems = false;
    this.features.find('markupSource')?.forgetWrites();
  }

  #childrenChanged(): void {
    const { element, host, view } = this.menu;
    const holdsOnlyView = element.childElementCount === 1 && view.roots[0]?.parentNode === element;
    if (!holdsOnlyView) host.requestUpdate();
  }

  #read(): Reading {
    const { features } = this;
    const { element } = this.menu;
    const declared = features.find('markupSource')?.declarations ?? NO_DECLARATIONS;
    const own = this.own.options();
    const options = { ...DEFAULT_OPTIONS, ...pageOptions, ...declared.options, ...own };
    if (this.#assigned?.length) options.src = '';
    const styles = parseStyles(
      [pageOptions.menuStyles, ...declared.styles, own.menuStyles],
      this.#reportStyle,
    );

    const pageUrl = options.currentUrl || element.ownerDocument.URL;
    const matchPage = pageMatcher(pageUrl, element.baseURI, options.appRoot, options.currentMatch);
    const bound = features.find('fileSource')?.itemsFor(options, matchPage, pageUrl);
    if (bound && bound !== this.#bound) this.#expectNewItems();
    this.#bound = bound;
    // Until `src` has loaded, the child elements show in its place.
    const items = bound ?? this.#assigned ?? declared.items;

    const last = this.#last;
    const inputs = [items, this.#revision, pageUrl, element.baseURI];
    const isSameTree =
      inputs.every((input, index) => input === last.inputs[index]) &&
      haveSameItemOptions(options, last.options);
    const context: ItemContext = {
      options,
      matchPage,
      report:
        items === declared.items && declared.isUnfinished ? () => undefined : this.#reportItem,
      lazyChildren: (item) => this.#lazyChildren(item, options),
    };
    return {
      options,
      styles,
      inputs,
      tree: isSameTree ? last.tree : this.#buildTree(items, context),
    };
  }

  #lazyChildren(item: MenuItem, options: PageOptions): readonly MenuItem[] {
    const source = this.features.find('lazySource');
    const result = source?.childrenOf(item) ?? 'loading';
    if (typeof result !== 'string') return result;
    const retry = result === 'retry' ? () => source?.retry(item) : undefined;
    return [new StatusItem(result, options[`${result}Text`], retry)];
  }

  /** Items that are refused as a whole leave the last good ones in place. */
  #buildTree(items: readonly MenuItem[], context: ItemContext): MenuTree {
    this.features.find('lazySource')?.prepare(items);
    const tree = firstGoodTree([items, this.#last.tree.items], context, this.#reportItem);
    if (tree.items !== items) this.#hasNewItems = false;
    return tree;
  }

  #expectNewItems(): void {
    this.#hasNewItems = true;
    this.#reportItem = withoutRepeats(this.menu.report);
  }
}
