import type { Hit, View } from '../behavior/view.js';
import { setAttributes } from '../dom/attributes.js';
import { create, setChildren, type Children } from '../dom/build.js';
import { controlAt } from '../dom/controls.js';
import { closest, holds, isRtl } from '../dom/tree.js';
import type { Features } from '../features/feature.js';
import type { MenuNode } from '../model/items/node.js';
import type { Attributes } from '../model/rows/aria.js';
import { describeBar, describeButton, type Bar } from '../model/rows/bar.js';
import { RowDescriber } from '../model/rows/describe-row.js';
import type { MenuState } from '../model/state/menu-state.js';
import type { Outline } from '../model/state/outline.js';
import { StaleRows } from '../model/state/stale-rows.js';
import type { StyleSet } from '../model/styles/styles.js';
import { ViewAttachment } from './attachment.js';
import { BarView, type BarWrapper } from './bar/bar-view.js';
import { MenuButtonView } from './bar/menu-button.js';
import { SkipLink } from './bar/skip-link.js';
import type { BranchView, Opening } from './branches/branch-view.js';
import { OpenBranches } from './branches/open-branches.js';
import type { DrawContext, ViewHost } from './context.js';
import { RowViews } from './rows/row-views.js';
import { chooseAppearance } from './styles/appearance.js';
import { Stylesheets } from './styles/stylesheets.js';

let menuCount = 0;

function viewAttributes({ options, layout, theme }: DrawContext, bar: Bar): Attributes {
  return {
    role: !bar.isLandmark && 'none',
    'aria-label': bar.isLandmark && bar.name,
    'data-asp-theme': theme,
    'data-mode': layout.mode,
    'data-orientation': bar.orientation,
    'data-overflow': options.overflow,
    'data-inline': bar.hasInlineBranches && '',
    'data-wrap': options.itemWrap && '',
  };
}

/** Keeps the DOM in step with the state. A new outline draws every row that shows, and any other change only the stale ones. */
export class MenuView implements View {
  readonly element = create('nav', { class: 'asp-menu-view' });
  readonly roots = [this.element];
  readonly branches: readonly BranchView[];
  readonly stylesheets: Stylesheets;
  readonly capturesClicks = false;
  readonly hidesToggles = false;
  menuButton: HTMLElement | undefined;
  styles: StyleSet = new Map();
  readonly #ownId = `asp-menu-${++menuCount}`;
  readonly #attachment: ViewAttachment;
  readonly #rows = new RowViews();
  readonly #open: OpenBranches;
  readonly #skipLink = new SkipLink();
  readonly #staleRows = new StaleRows();
  readonly #host: ViewHost;
  readonly #unfinished = new Set<Promise<unknown>>();
  #bar?: BarView;
  #button?: MenuButtonView;
  #context?: DrawContext;

  constructor(
    host: HTMLElement,
    private readonly state: MenuState,
    private readonly features: Features,
    redraw: () => void,
  ) {
    const waitFor = (work: Promise<unknown>): void => {
      this.#unfinished.add(work);
      void work.finally(() => this.#unfinished.delete(work));
    };
    this.#host = { element: host, redraw, waitFor };
    this.stylesheets = new Stylesheets(host);
    this.#attachment = new ViewAttachment(host, this.element);
    this.#open = new OpenBranches(state, this.#rows, (branch) =>
      this.#skipLink.keepWithin(branch, this.element),
    );
    this.branches = this.#open.list;
  }

  controlsOf(node: MenuNode | undefined): HTMLElement[] {
    const row = this.#rows.get(node);
    return row && this.element.contains(row.frame.cell) ? row.controls : [];
  }

  nodeAt(target: EventTarget | null): MenuNode | undefined {
    return this.#rows.at(target)?.node;
  }

  hitAt(target: EventTarget | null): Hit | undefined {
    const row = this.#rows.at(target);
    if (!row) return undefined;
    if (closest(target, '.popout-image,[data-part=toggle]')) return 'opener';
    return holds(row.controls[0], target) ? 'control' : undefined;
  }

  get expandedBar(): HTMLElement | undefined {
    const bar = this.menuButton && this.#bar?.frame.bar;
    return bar?.isConnected && this.#context?.outline.presentation.holder === 'page'
      ? bar
      : undefined;
  }

  innerControlAt(target: EventTarget | null): HTMLElement | undefined {
    const content = this.#rows.at(target)?.template;
    return content && controlAt(target, content.element);
  }

  soleControlOf(node: MenuNode): HTMLElement | undefined {
    return this.#rows.get(node)?.soleControl;
  }

  closeModal(): void {
    for (const wrapper of this.#barWrappers) wrapper.closeModal?.();
  }

  /** Says what the top level of a menu with no bar is to open at. */
  openAt(opening: Opening): void {
    this.#open.opening = opening;
  }

  isOnMenu(target: EventTarget | null): boolean {
    return (
      holds(this.#bar?.frame.bar, target) ||
      this.branches.some(({ element }) => holds(element, target))
    );
  }

  isRtl(): boolean {
    const bar = this.#bar?.frame.bar;
    const sample = bar?.isConnected ? bar : this.element;
    return this.#bar?.layout.isRtl?.(sample) ?? isRtl(sample);
  }

  /** Resolves once the parts that are drawn late have come. */
  async whenDrawn(): Promise<void> {
    while (this.#unfinished.size) await Promise.all(this.#unfinished);
  }

  /** Lays out the bar of another outline to be measured. The next update undoes that. */
  drawTrial(trial: Outline): BarView | undefined {
    this.#attachment.attach();
    // A trial that is shorter than an open accordion would make the page lose its scroll position.
    this.element.style.minHeight = `${this.element.offsetHeight}px`;
    this.#drawBar(trial);
    return this.#bar;
  }

  update(): void {
    if (this.#attachment.attach()) this.#context = undefined;
    const { outline, focused, open } = this.state;
    const current = this.#context?.outline === outline ? this.#context : undefined;
    const context = current ?? this.#drawBar(outline);
    const isOpening = open.length > this.branches.length;
    this.#open.draw(context);
    for (const branch of this.branches) branch.drawNow(focused ? [focused, ...open] : open);
    for (const node of this.#staleRows.take(this.state)) {
      if (this.controlsOf(node).length) this.#rows.draw(context, node);
    }
    for (const wrapper of this.#barWrappers) wrapper.show?.();
    this.#open.show();
    this.#rows.disconnectRemovedTemplates();
    this.#attachment.forgetChanges();
    if (!current && this.element.style.minHeight) this.element.removeAttribute('style');
    if (!current || isOpening) this.#markDirection();
  }

  get #barWrappers(): BarWrapper[] {
    return this.features.controllers.flatMap(({ barWrapper }) => barWrapper ?? []);
  }

  #newContext(outline: Outline): DrawContext {
    const { options } = outline;
    const features = this.features.all;
    return {
      ...chooseAppearance(features, options, this.styles),
      host: this.#host,
      features,
      outline,
      options,
      stylesheets: this.stylesheets,
      fontFamily: () => getComputedStyle(this.element).fontFamily,
      rows: new RowDescriber(this.state, outline),
      id: this.#host.element.id.replace(/\s/g, '_') || this.#ownId,
    };
  }

  #drawBar(outline: Outline): DrawContext {
    const { element, stylesheets } = this;
    const { options } = outline;
    const context = this.#newContext(outline);
    const bar = describeBar(outline, options.label || (this.#host.element.ariaLabel ?? ''));
    this.#rows.follow(outline.tree, context.layout);
    if (this.#bar?.layout !== context.layout) this.#bar = new BarView(context.layout);
    const barView = this.#bar;
    stylesheets.startOver(JSON.stringify([...this.styles, options.width, options.height]));
    stylesheets.adopt(options.cssLayer, context.features);

    const drawRows = (): Children => {
      setAttributes(element, viewAttributes(context, bar));
      return [
        bar.body && barView.draw(context, bar, this.#rows.drawSections(context, bar.body.sections)),
      ];
    };
    const drawWrapped = this.#barWrappers.reduce<() => Children>(
      (drawInside, wrapper) => () => wrapper.wrap(context, bar, drawInside),
      drawRows,
    );
    const content = drawWrapped();
    // The button follows the real outline and not a trial, so that it keeps focus during one.
    const button = describeButton(this.state.outline);
    this.menuButton = button && (this.#button ??= new MenuButtonView()).draw(context, button);
    setChildren(
      element,
      bar.isEmpty ? [] : this.#skipLink.around(context, [this.menuButton, ...content]),
    );
    return (this.#context = context);
  }

  /** CSS can select by `dir`, so it needs a mark where the `direction` property differs from that. */
  #markDirection(): void {
    const { element: host } = this.#host;
    if (!host.isConnected) return;
    this.element.toggleAttribute('data-reversed', this.isRtl() !== host.matches(':dir(rtl)'));
  }
}
