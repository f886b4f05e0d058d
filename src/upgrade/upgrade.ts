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
import { watchVisibility, controlScriptedHover, controlTabOrder } from './controllers.js';
import { watchForCopies } from './copies.js';
import { Edits } from './edits.js';
import type { UpgradeOptions } from './options.js';
import { lacksLayout, layOut } from './originals/list-layout.js';
import { listScript } from './originals/list-script.js';
import type { Original } from './originals/original.js';
import { sharePointScript } from './originals/sharepoint-script.js';
import { tableScript } from './originals/table-script.js';
import { watchPageChanges } from './page-changes.js';
import type { PhoneMenus } from './phone/phone-menus.js';
import { toItems } from './read/items.js';
import type { ServedItem, ServedMenu } from './read/served-menu.js';
import { BranchSurvey } from './view/branch-survey.js';
import { ServedView } from './view/served-view.js';
import { adoptStylesheet, applyTexts, setStaticAttributes } from './view/static-attributes.js';
import { buildWorkingTree, servedOf, withServedItems, type TreeSource } from './working-tree.js';

const ORIGINAL_SCRIPTS = {
  list: listScript,
  'css-friendly': listScript,
  sharepoint: sharePointScript,
  table: tableScript,
};

/** Where focus was, in terms that outlast the markup. */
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

/** The link's own script does the work. A List's postback link also leads to "#", which would scroll the page. */
function preventJumpToTop({ item }: MenuNode, click: Event | undefined): void {
  if (servedOf(item).control.getAttribute('href') === '#') click?.preventDefault();
}

/** The item under the mouse, if the original script or a `:hover` rule shows a pop-out for it or around it. */
function hoveredInUse(items: ServedItem[]): ServedItem | undefined {
  const item = items.findLast(({ cell }) => cell.matches(':hover'));
  const isInUse = ({ popsOut, branch, cell }: ServedItem): boolean =>
    popsOut && !!branch && (cell === item?.cell || branch.matches(':hover')) && isVisible(branch);
  return items.some(isInUse) ? item : undefined;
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
  readonly #original: Original;
  #beforeUpdate?: () => Promise<unknown> | undefined;
  #isStarted = false;

  constructor(
    readonly served: ServedMenu,
    private readonly context: UpgradeContext,
  ) {
    const { items, itemOf } = toItems(served);
    const original = (this.#original = ORIGINAL_SCRIPTS[served.rendering](served));
    const survey = new BranchSurvey(served, original);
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
    this.#source = { menu: served, itemOf, survey, options, report: context.report };
    this.#state = new MenuState(this.#newOutline(), () => this.#loop.requestUpdate());
    const onSurprise = (): void => queueMicrotask(() => this.#rearrange());
    this.#view = new ServedView({ menu: served, original, survey, edits: this.#edits, onSurprise });
  }

  start(): void {
    const { served } = this;
    const items = [...this.#source.itemOf.keys()];
    const edits = this.#edits;
    const hovered = hoveredInUse(items);
    this.#original.disable(edits);
    if (lacksLayout(served)) layOut(served, edits);
    adoptStylesheet(served.root);
    this.#setStaticAttributes();
    applyTexts(served.root, items, this.context.options, edits);
    this.#select(this.#state.outline);
    const { resumeHover } = this.#addBehavior();
    // The first draw gives each item its role, also those that the page turns out to hide.
    this.#loop.update();
    this.#isStarted = true;
    if (this.#resurvey()) this.#loop.update();
    this.#adoptFocus();
    const underMouse = this.#view.nodeOf(hovered);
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

  /** Focuses the item that a note names, or the nearest that is left of those that lead to it. */
  restoreFocus({ path, isShown }: SavedFocus): void {
    const state = this.#state;
    let node = state.outline.tree.root;
    for (const { text, index } of path) {
      const stops = node.children.filter((child) => child.isFocusable);
      const twins = stops.filter((child) => child.text === text);
      const candidates = twins.length ? twins : stops;
      node = candidates.find((child) => child.index >= index) ?? candidates.at(-1) ?? node;
      if (!twins.length) break;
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
      emit: withServedItems(emitter(element), this.items, this.#source.itemOf),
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
    watchVisibility(menu, this.served.bar, () => {
      if (this.#lifetime.signal.aborted) return;
      this.#resurvey();
      // Controllers let go of the page in the first update after the menu has left it.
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

  /** The script can arrive after the user has. */
  #adoptFocus(): void {
    const active = this.served.root.ownerDocument.activeElement;
    const node = this.#view.nodeAt(active);
    if (node && !this.#state.outline.ownerOf(node)) this.#state.focus(node);
  }

  #newOutline(): Outline {
    const { options, survey } = this.#source;
    // The site's own accordion did not open on hover.
    const openOn = survey.isAccordion ? 'click' : options.openOn;
    return new Outline(buildWorkingTree(this.#source), { ...options, openOn });
  }

  #select({ tree }: Outline): void {
    this.#state.selection = this.#state.selection.carriedTo(tree, () => false);
  }

  #rearrange(): void {
    const outline = this.#newOutline();
    this.#select(outline);
    this.#state.arrange(outline);
  }

  /** True when the page shows other items or branches than it did. */
  #resurvey(): boolean {
    const isOpen = (item: ServedItem): boolean =>
      this.#view.branches.some(({ owner }) => servedOf(owner.item) === item);
    const hasChanged = this.#source.survey.look(this.served.items, isOpen);
    if (hasChanged) this.#rearrange();
    return hasChanged;
  }
}
