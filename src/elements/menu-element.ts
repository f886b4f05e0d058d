import type { PropertyDeclarations, PropertyValues } from 'lit';
import { addInteraction, type Interaction } from '../behavior/interaction.js';
import { focusMenu } from '../behavior/keyboard/focus.js';
import { controlPageLocation } from '../behavior/navigation/page-location.js';
import { emitter, errorReporter } from '../dom/events.js';
import type { FeatureMenu } from '../features/feature.js';
import type { MenuItemDetail } from '../model/events.js';
import type { PageOptions } from '../model/options/menu-options.js';
import { chooseBar } from '../model/presentations/bar.js';
import type { Presentation } from '../model/presentations/presentation.js';
import { capped, quote, type Report } from '../model/errors.js';
import type { MenuItem } from '../model/items/item.js';
import { MenuState } from '../model/state/menu-state.js';
import type { MenuNode } from '../model/items/node.js';
import { boolean, text } from '../model/values/parsers.js';
import { EMPTY_TREE, type MenuPath, type MenuTree } from '../model/items/tree.js';
import { DEFAULT_OPTIONS } from '../model/options/options.js';
import { Outline, type Fit } from '../model/state/outline.js';
import { MenuView } from '../view/menu-view.js';
import { FeatureLoader, featuresInOrder } from './feature-loader.js';
import { controlForm, type FormControl } from './form.js';
import { MenuData } from './menu-data.js';
import { OptionsElement, pageOptions } from './options-element.js';

function findNode(tree: MenuTree, path: unknown, orStatus = false): MenuNode | undefined {
  const parsed = Array.isArray(path)
    ? path.map((step) => text.parse(step) ?? '')
    : text.parse(path);
  return parsed === undefined ? undefined : tree.find(parsed, orStatus);
}

function describePath(path: unknown): string {
  return quote(Array.isArray(path) ? path.map(text.parse).join(', ') : path);
}

/** All that `<asp-menu>` and `<asp-menu-popup>` share. */
export abstract class MenuElement extends OptionsElement {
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

  /** @internal */
  protected readonly menu: FeatureMenu & { element: MenuElement };
  readonly #errors: Parameters<Report>[] = [];
  readonly #features = new FeatureLoader(() => this.menu);
  readonly #view: MenuView;
  readonly #form: FormControl;
  readonly #interaction: Interaction;
  readonly #data: MenuData;
  readonly #requestUpdate = (): void => this.requestUpdate();
  #isInDisabledFieldset = false;
  #uncheckedPath: unknown;

  constructor() {
    super();
    const outline = new Outline(EMPTY_TREE, DEFAULT_OPTIONS);
    const state = new MenuState(outline, this.#requestUpdate);
    const emit = emitter(this);
    const features = this.#features;
    this.#view = new MenuView(this, state, features, () => this.optionsChanged());
    this.menu = {
      element: this,
      host: this,
      state,
      view: this.#view,
      report: this.report,
      emit: (type, detail) =>
        emit(type, detail && 'item' in detail ? this.itemDetail(detail) : detail),
      invalidate: () => this.#data.itemsChanged(),
      refresh: () => this.#data.commit(),
      activate: (node, cause) => this.#interaction.activate(node, cause),
      resumeHover: (node) => this.#interaction.resumeHover(node),
      beforeTab: () => this.leaveByTab?.(),
      claimsShortcut: (event) => this.claimsShortcut?.(event),
    };
    this.#form = controlForm(this.menu);
    this.#interaction = addInteraction(this.menu, {
      returnFocus: () => this.returnFocus(),
      beforeTab: this.menu.beforeTab,
      answerKey: (event) => features.controllers.some((each) => each.answerKey?.(event)),
      move: (node, move) => features.controllers.some((each) => each.move?.(node, move)),
      onSelected: this.#form.update,
      submit: (node) => features.controllers.some((each) => each.submit?.(node)),
    });
    controlPageLocation(this.menu);
    this.#data = new MenuData(this.menu, features, {
      options: () => ({
        ...this.ownOptions,
        ...this.fixedOptions(),
        ...(this.#isInDisabledFieldset && { disabled: true }),
      }),
      presentation: (options, fit) => this.choosePresentation(options, fit),
    });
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
    this.menu.state.selection.want(isSet ? (tree) => findNode(tree, path) : undefined);
    this.#form.update();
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
    return this.#form.internals.form;
  }

  /** The items and options that show, for a breadcrumb that follows the menu. @internal */
  get outline(): Outline {
    return this.menu.state.outline;
  }

  /** The first item that the path fully matches, or null. */
  findItem(path: MenuPath): MenuItem | null {
    return findNode(this.#data.reading.tree, path)?.item ?? null;
  }

  /** Whether a checkbox or radio item is checked now. False for any other path. */
  isChecked(path: MenuPath): boolean {
    const node = findNode(this.#data.reading.tree, path);
    return !!node?.check && this.#data.selection.isChecked(node);
  }

  /** Checks or clears a checkbox or radio item, with no event. Checking a radio clears its set. */
  setChecked(path: MenuPath, checked: boolean): void {
    const { outline, selection } = this.#freshState();
    const node = findNode(outline.tree, path);
    if (node?.check) selection.check(node, boolean.parse(checked) ?? false);
    else {
      this.report(
        'invalid-path',
        `setChecked found no checkbox or radio item at ${describePath(path)}. Use the value path of one.`,
      );
    }
    this.requestUpdate();
  }

  /** Opens an item's pop-out, and those that lead to it. */
  openSubmenu(path: MenuPath): void {
    // The fit decides what leads to it.
    if (this.isConnected) this.performUpdate();
    const state = this.#freshState();
    state.expand(true);
    const node = findNode(state.outline.tree, path);
    if (node && state.outline.canShow(node) && state.outline.hasPopOut(node)) state.openTo(node);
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
    focusMenu(this.menu, options);
  }

  /** Loads `src` again. Resolves once the items show, or a `menu-error` has been raised. */
  async dataBind(): Promise<void> {
    // Lit would wait for the element to be put in a page.
    this.enableUpdating(true);
    this.#data.itemsChanged();
    if (this.#data.reading.options.src) {
      if (!this.#features.find('fileSource')) await this.updateComplete;
      await this.#features.find('fileSource')?.load(true);
    }
    await this.updateComplete;
  }

  /** @internal */
  formResetCallback(): void {
    this.#freshState().selection.reset();
    const path = this.getAttribute('selected-path');
    if (path) this.selectedPath = path;
    this.#form.update();
    this.requestUpdate();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#isInDisabledFieldset = disabled;
    this.optionsChanged();
  }

  /** @internal */
  formStateRestoreCallback(saved: string): void {
    this.#form.restore(saved);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'id' || name === 'aria-label') this.optionsChanged();
    else super.attributeChangedCallback(name, old, value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#data.itemsChanged();
    this.#view.stylesheets.adopt(pageOptions.cssLayer ?? '', featuresInOrder());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#view.stylesheets.release();
  }

  /** @internal */
  protected choosePresentation(options: PageOptions, fit: Fit): Presentation {
    return this.#features.all.reduce<Presentation>(
      (chosen, feature) => feature.presentation?.(options, fit) ?? chosen,
      chooseBar(options),
    );
  }

  /** The options that a kind of menu does not leave to the page. @internal */
  protected fixedOptions(): Partial<PageOptions> {
    return {};
  }

  /** What an event says of its item. @internal */
  protected itemDetail(detail: MenuItemDetail): MenuItemDetail {
    return detail;
  }

  /** Takes focus out of the menu before an item acts, and tells whether it did. @internal */
  protected returnFocus(): boolean {
    return this.#features.controllers.some((each) => each.returnFocus?.());
  }

  /** Puts focus where Tab is to go on from, if that is not the bar. @internal */
  protected leaveByTab?(): void;

  /** Whether a key of one of its items is meant for a menu that is not always in sight. @internal */
  protected claimsShortcut?(event: KeyboardEvent): boolean;

  protected optionsChanged(): void {
    this.#data.optionsChanged();
  }

  protected override async scheduleUpdate(): Promise<void> {
    const wait = this.#interaction.beforeUpdate();
    if (wait) await wait;
    // One feature may show the need of another, as child elements do of their templates.
    let delay: Promise<unknown> | undefined;
    while ((delay = this.#features.fetchFor(this.#data.reading))) await delay;
    this.performUpdate();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    do {
      await super.getUpdateComplete();
      await this.#features.whenSettled();
      await this.#interaction.placed();
      await this.#view.whenDrawn();
    } while (this.isUpdatePending);
    return true;
  }

  protected override willUpdate(): void {
    const { selection, outline } = this.#freshState();
    this.#view.styles = this.#data.reading.styles;
    const path = this.#uncheckedPath;
    if (path === undefined || !outline.tree.items.length || this.#areItemsComing()) return;
    this.#uncheckedPath = undefined;
    if (!selection.wanted || findNode(outline.tree, path, true)?.status) return;
    this.report(
      'invalid-path',
      `selectedPath cannot be ${describePath(path)}. Use the value path of an enabled, selectable item.`,
    );
  }

  protected override update(changed: PropertyValues): void {
    const markup = this.#features.find('markupSource');
    markup?.handOver();
    // A server's list that cannot be read yet stays in sight, which it does until there is a view.
    const keepsList = !markup && !this.items.length && this.querySelector(':scope>:is(ul,ol)');
    if (!keepsList) this.#view.update();
    super.update(changed);
  }

  protected override updated(): void {
    const raise = errorReporter(this.menu.emit);
    for (const error of capped(this.#errors.splice(0))) raise(...error);
  }

  #areItemsComing(): boolean {
    const page = this.ownerDocument;
    if (page.readyState === 'loading') {
      page.addEventListener('DOMContentLoaded', this.#requestUpdate, { once: true });
      return true;
    }
    return this.#features.isIncomplete || !!this.#features.find('fileSource')?.isLoading;
  }

  /** The state, brought up to date with the items and options, for whatever is about to change it. */
  #freshState(): MenuState {
    this.#data.commit();
    return this.menu.state;
  }
}

/** The ASP.NET Web Forms Menu control. */
export class AspMenu extends MenuElement {}
