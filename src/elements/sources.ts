import type { PageMatcher } from '../model/items/current-page.js';
import type { MenuItem, Status } from '../model/items/item.js';
import type { MenuOptions, PageOptions } from '../model/options/menu-options.js';
import type { IsRestated } from '../model/state/selection.js';
import type { MenuStyles } from '../model/styles/styles.js';

/** All that a menu's child elements say. */
export interface Declarations {
  items: readonly MenuItem[];
  styles: MenuStyles[];
  options: Partial<MenuOptions>;
  /** The parser may be in the middle of the children, so what they lack is no fault yet. */
  isUnfinished: boolean;
}

/** The menu's own child elements. Assigned `items` win over theirs. */
export interface MarkupSource {
  readonly declarations: Declarations;
  /** Takes note of changes that its observer has yet to deliver. */
  flush(): void;
  /** Tells which fields were assigned since `forgetWrites`, be it to the value that they had. */
  readonly wasWritten: IsRestated;
  forgetWrites(): void;
  /** Moves focus and hover from the markup to the same items of the view, which is about to take its place. */
  handOver(): void;
}

/** The file that `src` names. */
export interface FileSource {
  readonly isLoading: boolean;
  /** Undefined until it has loaded, and then the same array until the items change. */
  itemsFor(options: PageOptions, matchPage: PageMatcher, pageUrl: string): MenuItem[] | undefined;
  /** Never rejects: a failure is a `menu-error`. */
  load(reload: boolean): Promise<void>;
}

/** The children that `loadChildren` gives. */
export interface LazySource {
  /** Called with the items before each new reading of them. */
  prepare(items: readonly MenuItem[]): void;
  /** The children, or why there are none. */
  childrenOf(item: MenuItem): readonly MenuItem[] | Status;
  retry(item: MenuItem): void;
}
