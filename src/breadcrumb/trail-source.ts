import type { ReactiveElement } from 'lit';
import { emitter } from '../dom/events.js';
import { pageOptions } from '../elements/options-element.js';
import { readDeclarations } from '../features/child-elements/declarations.js';
import { listElementOf } from '../features/child-elements/plain-list.js';
import { RemoteSource } from '../features/src/remote-source.js';
import {
  BREADCRUMB_DEFAULTS,
  BREADCRUMB_STYLE_NAMES,
  readingOptions,
  sharedOptionsOf,
  type BreadcrumbOptions,
} from '../model/breadcrumb/options.js';
import { trailOf, type Trail } from '../model/breadcrumb/steps.js';
import { quote, withoutRepeats, type Report } from '../model/errors.js';
import { pageMatcher } from '../model/items/current-page.js';
import type { MenuItem } from '../model/items/item.js';
import { MenuNode } from '../model/items/node.js';
import type { ItemContext } from '../model/items/scan.js';
import { firstGoodTree, type MenuTree } from '../model/items/tree.js';
import type { PageOptions } from '../model/options/menu-options.js';
import { haveSameItemOptions } from '../model/options/options.js';
import type { Outline } from '../model/state/outline.js';
import { parseStyles, type StyleSet } from '../model/styles/styles.js';
import { FollowedMenu } from './followed-menu.js';

/** The sources and options of a breadcrumb, joined. */
export interface TrailReading {
  options: BreadcrumbOptions;
  /** What the items were read with. */
  menuOptions: PageOptions;
  styles: StyleSet;
  trail: Trail;
}

function currentMarkIn(item: MenuItem | undefined): string | null | undefined {
  const entry = item && listElementOf.get(item)?.closest('li');
  return (entry?.querySelector('[aria-current]') ?? entry)?.getAttribute('aria-current');
}

/** A server's flat `<ol>` is the trail itself. It may run from either end. */
function listedTrail(items: readonly MenuItem[], context: ItemContext): Trail | undefined {
  const isStep = (item: MenuItem): boolean =>
    !item.children && !!listElementOf.get(item)?.closest('ol,ul')?.matches('ol');
  if (!items.length || !items.every(isStep)) return undefined;
  const ordered = currentMarkIn(items[0]) ? items.toReversed() : items;
  return {
    nodes: ordered.map((item) => new MenuNode(context, item)),
    currentMark: currentMarkIn(ordered.at(-1)) === 'true' ? 'true' : 'page',
  };
}

/** Finds the trail in the first of these that has items: the menu, `items`, `src`, the child elements. */
export class TrailSource {
  readonly followed: FollowedMenu;
  readonly file: RemoteSource;
  #assigned?: readonly MenuItem[];
  #lastGoodItems: readonly MenuItem[] = [];
  #reportOnce: Report;

  constructor(
    private readonly element: ReactiveElement & { for: string },
    private readonly report: Report,
  ) {
    const invalidate = (): void => element.requestUpdate();
    this.followed = new FollowedMenu(element, report);
    const emit = emitter(element);
    // An app may make a new breadcrumb for each of its pages.
    this.file = new RemoteSource({ element, report, invalidate, emit, reusesSitemap: true });
    this.#reportOnce = withoutRepeats(report);
  }

  get items(): readonly MenuItem[] {
    return this.#assigned ?? this.#lastGoodItems;
  }

  assign(items: unknown): void {
    if (Array.isArray(items ?? [])) {
      this.#assigned = (items ?? undefined) as MenuItem[] | undefined;
      this.#reportOnce = withoutRepeats(this.report);
    } else this.report('invalid-item', `items cannot be ${quote(items)}. Use an array.`);
  }

  read(own: Partial<BreadcrumbOptions>): TrailReading {
    const { element } = this;
    const menu = this.followed.read();
    const options = {
      ...BREADCRUMB_DEFAULTS,
      ...sharedOptionsOf(pageOptions),
      ...sharedOptionsOf({ ...menu?.options, theme: undefined }),
      ...own,
    };
    const menuOptions = menu
      ? { ...menu.options, ...sharedOptionsOf(options) }
      : readingOptions(options, pageOptions.allowScriptUrls);
    if (options.for || this.#assigned?.length) menuOptions.src = '';

    const report = this.#reportOnce;
    const declared = readDeclarations(element, report, BREADCRUMB_STYLE_NAMES);
    const styles = parseStyles(
      [...declared.styles, own.menuStyles],
      report,
      BREADCRUMB_STYLE_NAMES,
    );
    const { currentUrl, appRoot, currentMatch } = options;
    const pageUrl = currentUrl || element.ownerDocument.URL;
    const matchPage = pageMatcher(pageUrl, element.baseURI, appRoot, currentMatch);
    const bound = this.file.itemsFor({ ...menuOptions, ...declared.options }, matchPage, pageUrl);
    const items = bound ?? this.#assigned ?? declared.items;
    const context: ItemContext = {
      options: menuOptions,
      matchPage,
      report: items === declared.items && declared.isUnfinished ? () => undefined : report,
      lazyChildren: () => [],
    };

    let trail: Trail;
    if (menu?.tree.items.length) trail = trailOf(treeOfMenu(menu, menuOptions, context));
    else {
      const tree = this.#buildTree(items, context);
      trail = (items === declared.items && listedTrail(items, context)) || trailOf(tree);
    }
    return { options, menuOptions, styles, trail };
  }

  /** Items that are refused as a whole leave the last good ones in place. */
  #buildTree(items: readonly MenuItem[], context: ItemContext): MenuTree {
    const tree = firstGoodTree([items, this.#lastGoodItems], context, this.#reportOnce);
    this.#lastGoodItems = tree.items;
    return tree;
  }
}

/** The menu's own tree, unless the breadcrumb has been told to look for another page. */
function treeOfMenu(menu: Outline, options: PageOptions, { matchPage }: ItemContext): MenuTree {
  const { tree } = menu;
  const isSameSearch =
    options.currentUrl === menu.options.currentUrl && haveSameItemOptions(options, menu.options);
  if (isSameSearch) return tree;
  // The menu has reported the faults of its items.
  const report = (): void => undefined;
  return firstGoodTree([tree.items], { ...tree.context, options, matchPage, report }, report);
}
