import type { PropertyDeclarations, PropertyValues } from 'lit';
import { nextTask } from '../behavior/effects.js';
import { focusMenu } from '../behavior/focus.js';
import type { Menu } from '../behavior/menu.js';
import { quote, type Report } from '../model/errors.js';
import type { MenuItem } from '../model/items/item.js';
import { MenuState } from '../model/state/menu-state.js';
import type { MenuNode } from '../model/items/node.js';
import { text } from '../model/values/parsers.js';
import type { MenuPath, MenuTree } from '../model/items/tree.js';
import { MenuView } from '../view/menu-view.js';
import { addControllers, type Controllers } from './controllers.js';
import { emitter, errorReporter } from './events.js';
import { takeFocusFromList } from './list-focus.js';
import { EMPTY_TREE, MenuData } from './menu-data.js';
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

  protected readonly invalidate = (): void => {
    this.#isStale = true;
    this.requestUpdate();
  };

  readonly #errors: Parameters<Report>[] = [];
  readonly #view: MenuView;
  readonly #menu: Menu;
  readonly #controllers: Controllers;
  readonly #data: MenuData;
  #isStale = true;
  #isInDisabledFieldset = false;
  #uncheckedPath: unknown;

  constructor() {
    super();
    const state = new MenuState(EMPTY_TREE, () => this.requestUpdate());
    const view = (this.#view = new MenuView(this, state));
    const { report, invalidate } = this;
    const refresh = (): MenuState => this.#state;
    this.#menu = { host: this, state, view, report, invalidate, refresh, emit: emitter(this) };
    this.#controllers = addControllers(this.#menu);
    this.#data = new MenuData(this.#menu, this.#controllers.lazy.childrenOf);
  }

  /** The items, from whichever source. Assign a new array to replace them. */
  get items(): readonly MenuItem[] {
    return this.#state.outline.tree.items;
  }

  set items(items: readonly MenuItem[] | null | undefined) {
    this.#data.assign(items);
  }

  /** The value path of the selection, or an empty string. It may be set before the items arrive. */
  get selectedPath(): string {
    return this.#state.selection.node?.detail.valuePath ?? '';
  }

  set selectedPath(path: MenuPath | null | undefined) {
    const isSet = path !== null && path !== undefined && path.length !== 0;
    this.#uncheckedPath = isSet ? path : undefined;
    const { selection } = this.isConnected ? this.#state : this.#menu.state;
    selection.want(isSet ? (tree) => findNode(tree, path) : undefined);
    this.#controllers.form.update();
    this.requestUpdate();
  }

  /** The selected item, or null. */
  get selectedItem(): MenuItem | null {
    return this.#state.selection.node?.item ?? null;
  }

  /** The value of the selected item, or an empty string. */
  get selectedValue(): string {
    return this.#state.selection.node?.value ?? '';
  }

  /** The form that the menu belongs to, or null. */
  get form(): HTMLFormElement | null {
    return this.#controllers.form.internals.form;
  }

  /** The state, brought up to date with the items and options. */
  get #state(): MenuState {
    this.#data.children.flush();
    if (this.#isStale) {
      this.#isStale = false;
      this.#data.read(this.ownOptions, this.#isInDisabledFieldset);
    }
    return this.#menu.state;
  }

  /** The first item that the path fully matches, or null. */
  findItem(path: MenuPath): MenuItem | null {
    return findNode(this.#state.outline.tree, path)?.item ?? null;
  }

  /** Opens an item's pop-out, and those that lead to it. */
  openSubmenu(path: MenuPath): void {
    // The fit decides what leads to it.
    if (this.isConnected) this.performUpdate();
    const state = this.#state;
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
    this.#state.openTo(undefined);
  }

  /** Focuses the menu's tab stop. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    focusMenu(this.#menu, options);
  }

  /** Loads `src` again. Resolves once the result, or its `menu-error`, is out. */
  async dataBind(): Promise<void> {
    this.invalidate();
    if (this.#state.outline.options.src) await this.#data.remote.load(true);
    await this.updateComplete;
  }

  /** @internal */
  formResetCallback(): void {
    this.#state.selection.reset();
    const path = this.getAttribute('selected-path');
    if (path) this.selectedPath = path;
    this.#controllers.form.update();
    this.requestUpdate();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#isInDisabledFieldset = disabled;
    this.invalidate();
  }

  /** @internal */
  formStateRestoreCallback(saved: string): void {
    this.#controllers.form.restore(saved);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'id' || name === 'aria-label') this.invalidate();
    else super.attributeChangedCallback(name, old, value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#view.stylesheets.adopt();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#view.stylesheets.release();
  }

  /** A clicked link stays in the page until the page's own listeners have seen the click. */
  protected override async scheduleUpdate(): Promise<void> {
    if (this.#controllers.isClicking()) await nextTask();
    this.performUpdate();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    while (!(await super.getUpdateComplete()));
    await this.#controllers.placed();
    return !this.isUpdatePending;
  }

  protected override willUpdate(): void {
    const { selection, outline } = this.#state;
    this.#view.styles = this.#data.styles;
    this.#view.attach();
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
    for (const error of this.#errors.splice(0)) raise(...error);
  }
}
