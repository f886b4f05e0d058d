import { setAttributes } from '../dom/attributes.js';
import { create, setChildren, setText } from '../dom/build.js';
import { controlAt } from '../dom/controls.js';
import { OnDemand } from '../dom/on-demand.js';
import { closest, holds, isRtl } from '../dom/tree.js';
import type { Report } from '../model/errors.js';
import type { PageOptions } from '../model/options/menu-options.js';
import type { MenuNode } from '../model/items/node.js';
import type { Attributes } from '../model/rows/aria.js';
import { describeBar, describeButton, type Bar } from '../model/rows/bar.js';
import { RowDescriber } from '../model/rows/describe-row.js';
import type { BarMeasures } from '../features/overflow/fitting.js';
import type { MenuState } from '../model/state/menu-state.js';
import type { Outline } from '../model/state/outline.js';
import type { StyleSet } from '../model/styles/styles.js';
import { BarView } from './bar/bar-view.js';
import type { BranchView, Opening } from './branches/branch-view.js';
import type { DrawerView } from '../features/drawer/drawer-view.js';
import { MenuButtonView } from './bar/menu-button.js';
import { OpenBranches } from './branches/open-branches.js';
import { RowViews } from './rows/row-views.js';
import type { DrawContext } from './context.js';
import { chooseSkin, loadSkin } from './skins.js';
import { SkipLink } from './bar/skip-link.js';
import { Stylesheets } from './styles/stylesheets.js';
import { ViewAttachment } from './attachment.js';
import { litArrival } from '../features/templates/user-content.js';

const drawers = new OnDemand('draws the drawer', () => import('../features/drawer/drawer-view.js'));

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

/**
 * Keeps the DOM in step with the state. A new outline draws every row that shows. Any other change
 * draws only the few that it concerns, so a key costs the same in a pop-out of any length.
 */
export class MenuView {
  readonly element = create('nav', { class: 'asp-menu-view' });
  readonly roots = [this.element];
  readonly branches: readonly BranchView[];
  readonly stylesheets: Stylesheets;
  menuButton?: HTMLElement;
  styles: StyleSet = new Map();
  readonly #ownId = `asp-menu-${++menuCount}`;
  readonly #attachment: ViewAttachment;
  readonly #rows = new RowViews();
  readonly #open: OpenBranches;
  readonly #skipLink = new SkipLink();
  readonly #status = create('span', { role: 'status' });
  #bar?: BarView;
  #button?: MenuButtonView;
  #drawer?: DrawerView;
  #drawn?: { outline: Outline; context: DrawContext };
  #marked: (MenuNode | undefined)[] = [];

  constructor(
    private readonly host: HTMLElement,
    private readonly state: MenuState,
  ) {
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

  hitAt(target: EventTarget | null): 'control' | 'opener' | undefined {
    const row = this.#rows.at(target);
    if (!row) return undefined;
    if (closest(target, '.popout-image,[data-part=toggle]')) return 'opener';
    return holds(row.controls[0], target) ? 'control' : undefined;
  }

  get expandedBar(): HTMLElement | undefined {
    const bar = this.menuButton && this.#bar?.frame.bar;
    return bar?.isConnected && !holds(this.#drawer?.element, bar) ? bar : undefined;
  }

  innerControlAt(target: EventTarget | null): HTMLElement | undefined {
    const content = this.#rows.at(target)?.content;
    return content && controlAt(target, content.element);
  }

  soleControlOf(node: MenuNode): HTMLElement | undefined {
    return this.#rows.get(node)?.soleControl;
  }

  columnOf(node: MenuNode): Element | undefined {
    return closest(this.controlsOf(node)[0] ?? null, '[data-part=column]');
  }

  closesAt(target: EventTarget | null): boolean {
    return !!this.#drawer?.closesAt(target);
  }

  closeModal(): void {
    this.#drawer?.close();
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

  /** CSS can select by `dir`, so it needs a mark where the `direction` property differs from that. */
  isRtl(): boolean {
    const { element, host } = this;
    const bar = this.#bar?.frame.bar;
    const sample = bar?.isConnected ? bar : element;
    const rtl = this.#bar?.layout.isRtl?.(sample) ?? isRtl(sample);
    element.toggleAttribute('data-reversed', rtl !== host.matches(':dir(rtl)'));
    return rtl;
  }

  /** Fetches the code that drawing takes, where that has yet to come. */
  loadFor(options: PageOptions, report: Report): Promise<void> | undefined {
    const button = describeButton(this.state.outline);
    const awaitsDrawer = button?.opensDrawer && button.isExpanded && !drawers.module;
    return loadSkin(options, report) ?? (awaitsDrawer ? drawers.load(report) : undefined);
  }

  /** Resolves once the open branches have all their rows, and no content waits for its code. */
  async whenDrawn(): Promise<void> {
    await litArrival;
    for (const branch of this.branches) await branch.whenDrawn;
  }

  announce(text: string): void {
    setText(this.#status, text);
  }

  measure(trial: Outline): BarMeasures | undefined {
    this.#attachment.attach();
    // A trial that is shorter than an open accordion would make the page lose its scroll position.
    this.element.style.minHeight = `${this.element.offsetHeight}px`;
    this.#drawer?.holdScrollPosition();
    this.#drawBar(trial);
    return this.#bar?.measure();
  }

  update(): void {
    if (this.#attachment.attach()) this.#drawn = undefined;
    const { outline, focused, open } = this.state;
    const current = this.#drawn?.outline === outline ? this.#drawn.context : undefined;
    const context = current ?? this.#drawBar(outline);
    this.#open.draw(context);
    for (const branch of this.branches) branch.hurry([focused, ...open]);
    this.#drawMarkedRows(context);
    this.#showDrawer();
    this.#open.show();
    this.#rows.restAbsent();
    this.#attachment.forgetChanges();
    if (current) return;
    if (this.element.style.minHeight) this.element.removeAttribute('style');
    if (this.host.isConnected) this.isRtl();
  }

  #drawBar(outline: Outline): DrawContext {
    const { host, element, stylesheets } = this;
    const { options } = outline;
    const context: DrawContext = {
      ...chooseSkin(options, this.styles),
      options,
      stylesheets,
      fontFamily: () => getComputedStyle(element).fontFamily,
      rows: new RowDescriber(this.state, outline),
      id: host.id.replace(/\s/g, '_') || this.#ownId,
    };
    const bar = describeBar(outline, options.label || (host.ariaLabel ?? ''));
    // Not the outline that is drawn: the button, and focus on it, outlast a trial.
    const button = describeButton(this.state.outline);
    this.#rows.follow(outline.tree, context.layout);
    if (this.#bar?.layout !== context.layout) this.#bar = new BarView(context.layout);
    stylesheets.startOver(JSON.stringify([...this.styles, options.width, options.height]));
    stylesheets.adopt(options.cssLayer, context.css);
    setAttributes(element, viewAttributes(context, bar));

    this.menuButton = button && (this.#button ??= new MenuButtonView()).draw(context, button);
    const sections = bar.body && this.#rows.drawSections(context, bar.body.sections);
    const root = sections && this.#bar.draw(context, bar, sections);
    const drawer = button?.opensDrawer ? this.#drawerIfLoaded() : undefined;
    const isInDrawer = !!drawer && outline === this.state.outline;
    // A modal drawer silences all that lies outside it.
    const content = [root, !!options.loadChildren && this.#status];
    drawer?.draw(context, bar.name, isInDrawer ? content : []);
    const parts = [this.menuButton, drawer?.element, ...(isInDrawer ? [] : content)];
    setChildren(element, bar.isEmpty ? [] : this.#skipLink.around(context, parts));
    this.#drawn = { outline, context };
    return context;
  }

  /** Without its code, a drawer's rows open in the page, as those of a collapsed menu do. */
  #drawerIfLoaded(): DrawerView | undefined {
    if (!drawers.module) void drawers.load();
    return (this.#drawer ??= drawers.module && new drawers.module.DrawerView());
  }

  #showDrawer(): void {
    const { outline, selection } = this.state;
    const button = describeButton(outline);
    const isOpen = button?.opensDrawer && button.isExpanded && this.#drawer?.element.isConnected;
    if (isOpen) this.#drawer?.open(this.controlsOf(selection.node)[0]);
    else this.#drawer?.close();
  }

  /** Draws the rows whose state may have changed: those that stand out now, and those that did. */
  #drawMarkedRows(context: DrawContext): void {
    const { open, focused, hovered, tabStop, selection, outline } = this.state;
    const marked = [...open, focused, hovered, tabStop, ...selection.checks.keys()];
    if (selection.node) marked.push(...selection.node.lineage, outline.tree.more);
    const before = this.#marked.map((node) => outline.tree.follow(node));
    for (const node of new Set([...marked, ...before])) {
      if (node && this.controlsOf(node).length) this.#rows.draw(context, node);
    }
    this.#marked = marked;
  }
}
