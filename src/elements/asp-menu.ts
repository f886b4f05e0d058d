import type { PropertyDeclarations, PropertyValues } from 'lit';
import { focusMenu } from '../behavior/focus.js';
import type { Menu } from '../behavior/menu.js';
import { emitter, errorReporter } from '../dom/events.js';
import { capped, quote, type Report } from '../model/errors.js';
import type { MenuItem } from '../model/items/item.js';
import { MenuState } from '../model/state/menu-state.js';
import type { MenuNode } from '../model/items/node.js';
import { text } from '../model/values/parsers.js';
import { EMPTY_TREE, type MenuPath, type MenuTree } from '../model/items/tree.js';
import { DEFAULT_OPTIONS } from '../model/options/options.js';
import { Outline } from '../model/state/outline.js';
import { MenuView } from '../view/menu-view.js';
import { addControllers, type Controllers } from './controllers.js';
import { takeFocusFromList } from './list-focus.js';
import { MenuData } from './menu-data.js';
import { OptionsElement } from './options-element.js';

function findNode(tree: MenuTree, path: unknown, orStatus = false): MenuNode | undefined {
  const parsed = Array.isArray(path)
    ? path.map((step) => text.parse(step) ?? '')
    : text.parse(path);
  return parsed === undefined ? undefined : tree.find(parsed, orStatus);
}

function describePath(path: unknown): string {
  return quote(Array.isArray(path) ? path.map(text.parse).join(', ') : path);
}

/** The ASP.NET Web Forms Menu control. */
export class AspMenu extends OptionsElement {
  static formAssociated = true;

  static override properties: PropertyDeclarations = {
    items: { noAccessor: true, attribute: false },
    selectedPath: { noAccessor: true, attribute: 'selected-path' },
    // Inner ids and the name come from these.
    id: { noAccessor: true },
    ariaLabel: { noAccessor: true, attribute: 'aria-label' },
  };

  /** Errors wait for the update, as the page has had no chance to listen before. */
  protected readonly report: Report = (...error) => {
    this.#errors.push(error);
    this.requestUpdate();
  };

  readonly #errors: Parameters<Report>[] = [];
  readonly #view: MenuView;
  readonly #menu: Menu<MenuView> & { element: AspMenu };
  readonly #controllers: Controllers;
  readonly #data: MenuData;
  #isInDisabledFieldset = false;
  #uncheckedPath: unknown;

  constructor() {
    super();
    const outline = new Outline(EMPTY_TREE, DEFAULT_OPTIONS);
    const state = new MenuState(outline, () => this.requestUpdate());
    this.#view = new MenuView(this, state);
    this.#menu = {
      element: this,
      host: this,
      state,
      view: this.#view,
      report: this.report,
      emit: emitter(this),
      invalidate: () => this.#data.itemsChanged(),
      refresh: () => this.#data.commit(),
    };
    this.#controllers = addControllers(this.#menu);
    this.#data = new MenuData(
      this.#menu,
      () => (this.#isInDisabledFieldset ? { ...this.ownOptions, disabled: true } : this.ownOptions),
      this.#controllers.lazy,
    );
  }

  /** The items, from whichever source. Assign a new array to replace them. */
  get items(): readonly MenuItem[] {
    return this.#data.reading.tree.items;
  }

  set items(items: readonly MenuItem[] | null | undefined) {
    this.#data.assign(items);
  }

  /** The value path of the selection, or an empty string. It may be set before the items arrive. */
  get selectedPath(): string {
    return this.#data.selection.node?.detail.valuePath ?? '';
  }

  set selectedPath(path: MenuPath | null | undefined) {
    const isSet = path !== null && path !== undefined && path.length !== 0;
    this.#uncheckedPath = isSet ? path : undefined;
    if (this.isConnected) this.#data.commit();
    this.#menu.state.selection.want(isSet ? (tree) => findNode(tree, path) : undefined);
    this.#controllers.form.update();
    this.requestUpdate();
  }

  /** The selected item, or null. */
  get selectedItem(): MenuItem | null {
    return this.#data.selection.node?.item ?? null;
  }

  /** The value of the selected item, or an empty string. */
  get selectedValue(): string {
    return this.#data.selection.node?.value ?? '';
  }

  /** The form that the menu belongs to, or null. */
  get form(): HTMLFormElement | null {
    return this.#controllers.form.internals.form;
  }

  /** The first item that the path fully matches, or null. */
  findItem(path: MenuPath): MenuItem | null {
    return findNode(this.#data.reading.tree, path)?.item ?? null;
  }

  /** Opens an item's pop-out, and those that lead to it. */
  openSubmenu(path: MenuPath): void {
    // The fit decides what leads to it.
    if (this.isConnected) this.performUpdate();
    const state = this.#freshState();
    state.expand(true);
    const node = findNode(state.outline.tree, path);
    if (node && state.outline.reaches(node) && state.outline.hasPopOut(node)) state.openTo(node);
    else {
      this.report(
        'invalid-path',
        `openSubmenu found no pop-out at ${describePath(path)}. Use the value path of an enabled parent.`,
      );
    }
  }

  /** Closes every pop-out. */
  closeSubmenus(): void {
    this.#freshState().openTo(undefined);
  }

  /** Focuses the menu's tab stop. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    focusMenu(this.#menu, options);
  }

  /** Loads `src` again. Resolves once the result, or its `menu-error`, is out. */
  async dataBind(): Promise<void> {
    // Lit would wait for the element to be put in a page.
    this.enableUpdating(true);
    this.#data.itemsChanged();
    if (this.#data.reading.options.src) await this.#data.remote.load(true);
    await this.updateComplete;
  }

  /** @internal */
  formResetCallback(): void {
    this.#freshState().selection.reset();
    const path = this.getAttribute('selected-path');
    if (path) this.selectedPath = path;
    this.#controllers.form.update();
    this.requestUpdate();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#isInDisabledFieldset = disabled;
    this.optionsChanged();
  }

  /** @internal */
  formStateRestoreCallback(saved: string): void {
    this.#controllers.form.restore(saved);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'id' || name === 'aria-label') this.optionsChanged();
    else super.attributeChangedCallback(name, old, value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#data.itemsChanged();
    this.#view.stylesheets.adopt();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#view.stylesheets.release();
  }

  protected optionsChanged(): void {
    this.#data.optionsChanged();
  }

  protected override async scheduleUpdate(): Promise<void> {
    const wait = this.#controllers.beforeUpdate();
    if (wait) await wait;
    this.performUpdate();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    while (!(await super.getUpdateComplete()));
    await this.#controllers.placed();
    return !this.isUpdatePending;
  }

  protected override willUpdate(): void {
    const { selection, outline } = this.#freshState();
    this.#view.styles = this.#data.reading.styles;
    const path = this.#uncheckedPath;
    const areItemsComing =
      this.#data.remote.isLoading || this.ownerDocument.readyState === 'loading';
    if (path === undefined || !outline.tree.items.length || areItemsComing) return;
    this.#uncheckedPath = undefined;
    if (!selection.wanted || findNode(outline.tree, path, true)?.status) return;
    this.report(
      'invalid-path',
      `selectedPath cannot be ${describePath(path)}. Use the value path of an enabled, selectable item.`,
    );
  }

  protected override update(changed: PropertyValues): void {
    takeFocusFromList(this.#menu);
    this.#view.update();
    super.update(changed);
  }

  protected override updated(): void {
    const raise = errorReporter(this.#menu.emit);
    for (const error of capped(this.#errors.splice(0))) raise(...error);
  }

  /** The state, brought up to date with the items and options, for whatever is about to change it. */
  #freshState(): MenuState {
    this.#data.commit();
    return this.#menu.state;
  }
}
