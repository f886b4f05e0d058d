import { addInteraction, type Interaction } from '../behavior/interaction.js';
import { controlScrolling } from '../features/scroll-images/scrolling.js';
import type { Menu } from '../behavior/menu.js';
import { controlPageLocation } from '../behavior/navigation/page-location.js';
import { UpdateLoop } from '../behavior/update-loop.js';
import { emitter } from '../dom/events.js';
import { isVisible } from '../dom/visibility.js';
import type { Report } from '../model/errors.js';
import { MAX_LEVELS, type MenuItem } from '../model/items/item.js';
import type { MenuNode } from '../model/items/node.js';
import { DEFAULT_OPTIONS } from '../model/options/options.js';
import { describeBar } from '../model/rows/bar.js';
import { MenuState } from '../model/state/menu-state.js';
import { Outline } from '../model/state/outline.js';
import { watchForVisibilityChanges, controlScriptedHover, controlTabOrder } from './controllers.js';
import { watchForCopies } from './copies.js';
import { Edits } from './edits.js';
import type { UpgradeOptions } from './options.js';
import { lacksLayout, layOut } from './originals/list-layout.js';
import { listScript } from './originals/list-script.js';
import type { OriginalScript } from './originals/original-script.js';
import { sharePointScript } from './originals/sharepoint-script.js';
import { tableScript } from './originals/table-script.js';
import { watchPageChanges } from './page-changes.js';
import type { PhoneMenus } from './phone/phone-menus.js';
import { toItems } from './read/items.js';
import type { ServedItem, ServedMenu } from './read/served-menu.js';
import { MenuVisibility } from './view/menu-visibility.js';
import { ServedView } from './view/served-view.js';
import { adoptStylesheet, applyTexts, setStaticAttributes } from './view/static-attributes.js';
import { buildShownTree, servedOf, withPublicItems, type TreeSource } from './shown-tree.js';

const ORIGINAL_SCRIPTS = {
  list: listScript,
  'css-friendly': listScript,
  sharepoint: sharePointScript,
  table: tableScript,
};

/** The focused item, described so that it can be found again in new markup. */
export interface SavedFocus {
  /** The item's text and place among its siblings, for each level from the top. */
  path: { text?: string; index: number }[];
  isShown: boolean;
}

export interface UpgradeContext {
  options: UpgradeOptions;
  phoneMenus: PhoneMenus;
  report: Report;
  /** Called with whatever is thrown while the menu is drawn. */
  onFailure: (error: unknown) => void;
  /** Called when another script has changed the menu so that it has to be read again. */
  onRebuilt: () => void;
}

/** A List's link posts back from its own `onclick`. It also leads to "#", which would scroll the page. */
function preventJumpToTop({ item }: MenuNode, click: Event | undefined): void {
  if (servedOf(item).control.getAttribute('href') === '#') click?.preventDefault();
}

/** The item under the mouse, if the original script or a `:hover` rule shows a pop-out for it or around it. */
function hoveredWithPopOut(items: ServedItem[]): ServedItem | undefined {
  const item = items.findLast(({ cell }) => cell.matches(':hover'));
  const isOpenUnderMouse = ({ popsOut, branch, cell }: ServedItem): boolean =>
    popsOut && !!branch && (cell === item?.cell || branch.matches(':hover')) && isVisible(branch);
  return items.some(isOpenUnderMouse) ? item : undefined;
}

/** Wires the shared behavior to one served menu. Nothing changes until `start`, and `stop` undoes all. */
export class Upgrade {
  readonly items: MenuItem[];
  readonly #source: TreeSource;
  readonly #edits = new Edits();
  readonly #lifetime = new AbortController();
  readonly #loop = new UpdateLoop(
    () => this.#draw(),
    () => this.#beforeUpdate?.(),
  );
  readonly #state: MenuState;
  readonly #view: ServedView;
  readonly #original: OriginalScript;
  #beforeUpdate?: () => Promise<unknown> | undefined;
  #isStarted = false;

  constructor(
    readonly served: ServedMenu,
    private readonly context: UpgradeContext,
  ) {
    const { items, itemOf } = toItems(served);
    const original = (this.#original = ORIGINAL_SCRIPTS[served.rendering](served));
    const visibility = new MenuVisibility(served, original);
    const options = {
      ...DEFAULT_OPTIONS,
      label: served.root.ariaLabel ?? served.bar.ariaLabel ?? '',
      // The server's tool tips are in the site's language, which this one might not be.
      currentBranchText: '',
      ...served.options,
      ...context.options,
      // The server has already left out the levels that are too deep.
      maximumDynamicDisplayLevels: MAX_LEVELS,
    };
    this.items = items;
    this.#source = { menu: served, itemOf, visibility, options, report: context.report };
    this.#state = new MenuState(this.#newOutline(), () => this.#loop.requestUpdate());
    const onVisibilityChanged = (): void => queueMicrotask(() => this.#rearrange());
    this.#view = new ServedView({
      menu: served,
      original,
      visibility,
      edits: this.#edits,
      onVisibilityChanged,
    });
  }

  start(): void {
    const { served } = this;
    const items = [...this.#source.itemOf.keys()];
    const edits = this.#edits;
    const hovered = hoveredWithPopOut(items);
    this.#original.disable(edits);
    if (lacksLayout(served)) layOut(served, edits);
    adoptStylesheet(served.root);
    this.#setStaticAttributes();
    applyTexts(served.root, items, this.context.options, edits);
    this.#carrySelectionTo(this.#state.outline);
    const { resumeHover } = this.#addBehavior();
    // The first draw gives each item its role, also those that the page turns out to hide.
    this.#loop.update();
    this.#isStarted = true;
    if (this.#measureAgain()) this.#loop.update();
    this.#adoptFocus();
    const underMouse = hovered && this.#view.nodeAt(hovered.cell);
    if (underMouse) resumeHover(underMouse);
    const controls = items.map(({ control }) => control);
    watchForCopies(served.root.ownerDocument, controls, edits);
    if (this.context.options.phone === 'drawer') this.#addToPhoneDrawer();
  }

  stop(): void {
    this.#lifetime.abort();
    this.#loop.stop();
    this.#view.closeAll();
    this.#edits.undo();
  }

  get savedFocus(): SavedFocus | undefined {
    const { focused, isFocusShown } = this.#state;
    const path = focused?.lineage.map(({ text, index }) => ({ text, index }));
    return path && { path, isShown: isFocusShown };
  }

  /** Focuses the saved item. If that is gone, focuses the nearest one to it or to its parent. */
  restoreFocus({ path, isShown }: SavedFocus): void {
    const state = this.#state;
    let node = state.outline.tree.root;
    for (const { text, index } of path) {
      const stops = node.children.filter((child) => child.isFocusable);
      const sameText = stops.filter((child) => child.text === text);
      const candidates = sameText.length ? sameText : stops;
      node = candidates.find((child) => child.index >= index) ?? candidates.at(-1) ?? node;
      if (!sameText.length) break;
    }
    if (!node.parent) return;
    state.openTo(state.outline.ownerOf(node));
    state.focus(node, { isShown });
    this.#loop.update();
  }

  #addBehavior(): Interaction {
    const element = this.served.root;
    const menu: Menu = {
      element,
      host: this.#loop,
      state: this.#state,
      view: this.#view,
      emit: withPublicItems(emitter(element), this.items, this.#source.itemOf),
      report: this.context.report,
      invalidate: () => this.#rearrange(),
      refresh: () => undefined,
      signal: this.#lifetime.signal,
    };
    controlScrolling(menu);
    const interaction = addInteraction(menu, { command: preventJumpToTop });
    this.#beforeUpdate = interaction.beforeUpdate;
    controlPageLocation(menu);
    controlScriptedHover(menu);
    if (this.served.rendering === 'table') controlTabOrder(menu);
    watchForVisibilityChanges(menu, this.served.bar, () => {
      if (this.#lifetime.signal.aborted) return;
      this.#measureAgain();
      // If the menu was removed from the page, this update removes its page-wide listeners.
      this.#loop.requestUpdate();
    });
    watchPageChanges(menu, {
      onRebuilt: this.context.onRebuilt,
      onOverwritten: () => {
        this.#setStaticAttributes();
        this.#rearrange();
      },
    });
    return interaction;
  }

  #addToPhoneDrawer(): void {
    const { served, items } = this;
    const { itemOf, options } = this.#source;
    const remove = this.context.phoneMenus.add({ served, items, itemOf, options });
    this.#lifetime.signal.addEventListener('abort', remove);
  }

  #setStaticAttributes(): void {
    const { itemOf, options } = this.#source;
    const bar = describeBar(this.#state.outline, options.label);
    setStaticAttributes(this.served, [...itemOf.keys()], bar, this.#edits);
  }

  #draw(): void {
    try {
      this.#view.draw(this.#state);
    } catch (error) {
      if (!this.#isStarted) throw error;
      this.context.onFailure(error);
    }
  }

  /** The user may have focused a link before the upgrade started. */
  #adoptFocus(): void {
    const active = this.served.root.ownerDocument.activeElement;
    const node = this.#view.nodeAt(active);
    if (node && !this.#state.outline.ownerOf(node)) this.#state.focus(node);
  }

  #newOutline(): Outline {
    const { options, visibility } = this.#source;
    // The site's own accordion did not open on hover.
    const openOn = visibility.isAccordion ? 'click' : options.openOn;
    return new Outline(buildShownTree(this.#source), { ...options, openOn });
  }

  #carrySelectionTo({ tree }: Outline): void {
    this.#state.selection = this.#state.selection.carriedTo(tree, () => false);
  }

  #rearrange(): void {
    const outline = this.#newOutline();
    this.#carrySelectionTo(outline);
    this.#state.arrange(outline);
  }

  /** True when the page shows other items or branches than it did. */
  #measureAgain(): boolean {
    const isOpen = (item: ServedItem): boolean =>
      this.#view.branches.some(({ owner }) => servedOf(owner.item) === item);
    const hasChanged = this.#source.visibility.measure(this.served.items, isOpen);
    if (hasChanged) this.#rearrange();
    return hasChanged;
  }
}
