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
import type { BarMeasures } from '../model/state/fitting.js';
import type { MenuState } from '../model/state/menu-state.js';
import type { Outline } from '../model/state/outline.js';
import type { StyleSet } from '../model/styles/styles.js';
import { BarView } from './bar-view.js';
import type { BranchView, Opening } from './branch-view.js';
import type { DrawerView } from './drawer.js';
import { MenuButtonView } from './menu-button.js';
import { OpenBranches } from './open-branches.js';
import { RowViews } from './row-views.js';
import type { Scene } from './scene.js';
import { chooseSkin, loadSkin } from './skins.js';
import { SkipLink } from './skip-link.js';
import { Stylesheets } from './stylesheets.js';
import { Tenancy } from './tenancy.js';
import { litArrival } from './user-content.js';

const drawers = new OnDemand('draws the drawer', () => import('./drawer.js'));

let menuCount = 0;

function viewAttributes({ options, layout, theme }: Scene, bar: Bar): Attributes {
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
  readonly #tenancy: Tenancy;
  readonly #rows = new RowViews();
  readonly #open: OpenBranches;
  readonly #skipLink = new SkipLink();
  readonly #status = create('span', { role: 'status' });
  #bar?: BarView;
  #button?: MenuButtonView;
  #drawer?: DrawerView;
  #drawn?: { outline: Outline; scene: Scene };
  #marked: (MenuNode | undefined)[] = [];

  constructor(
    private readonly host: HTMLElement,
    private readonly state: MenuState,
  ) {
    this.stylesheets = new Stylesheets(host);
    this.#tenancy = new Tenancy(host, this.element);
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

  get unfolded(): HTMLElement | undefined {
    const bar = this.menuButton && this.#bar?.frame.bar;
    return bar?.isConnected && !holds(this.#drawer?.element, bar) ? bar : undefined;
  }

  innerControlAt(target: EventTarget | null): HTMLElement | undefined {
    const content = this.#rows.at(target)?.content;
    return content && controlAt(target, content.element);
  }

  standInOf(node: MenuNode): HTMLElement | undefined {
    return this.#rows.get(node)?.standIn;
  }

  columnOf(node: MenuNode): Element | undefined {
    return closest(this.controlsOf(node)[0] ?? null, '[data-part=column]');
  }

  closesAt(target: EventTarget | null): boolean {
    return !!this.#drawer?.closesAt(target);
  }

  uncover(): void {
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
    this.#tenancy.moveIn();
    // A trial that is shorter than an open accordion would make the page lose its scroll position.
    this.element.style.minHeight = `${this.element.offsetHeight}px`;
    this.#drawer?.holdScrollPosition();
    this.#drawBar(trial);
    return this.#bar?.measure();
  }

  update(): void {
    if (this.#tenancy.moveIn()) this.#drawn = undefined;
    const { outline, focused, open } = this.state;
    const current = this.#drawn?.outline === outline ? this.#drawn.scene : undefined;
    const scene = current ?? this.#drawBar(outline);
    this.#open.draw(scene);
    for (const branch of this.branches) branch.hurry([focused, ...open]);
    this.#drawMarkedRows(scene);
    this.#showDrawer();
    this.#open.show();
    this.#rows.restAbsent();
    this.#tenancy.forgetChanges();
    if (current) return;
    if (this.element.style.minHeight) this.element.removeAttribute('style');
    if (this.host.isConnected) this.isRtl();
  }

  #drawBar(outline: Outline): Scene {
    const { host, element, stylesheets } = this;
    const { options } = outline;
    const scene: Scene = {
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
    this.#rows.follow(outline.tree, scene.layout);
    if (this.#bar?.layout !== scene.layout) this.#bar = new BarView(scene.layout);
    stylesheets.startOver(JSON.stringify([...this.styles, options.width, options.height]));
    stylesheets.adopt(options.cssLayer, scene.css);
    setAttributes(element, viewAttributes(scene, bar));

    this.menuButton = button && (this.#button ??= new MenuButtonView()).draw(scene, button);
    const sections = bar.body && this.#rows.drawSections(scene, bar.body.sections);
    const root = sections && this.#bar.draw(scene, bar, sections);
    const drawer = button?.opensDrawer ? this.#drawerIfLoaded() : undefined;
    const isInDrawer = !!drawer && outline === this.state.outline;
    // A modal drawer silences all that lies outside it.
    const content = [root, !!options.loadChildren && this.#status];
    drawer?.draw(scene, bar.name, isInDrawer ? content : []);
    const parts = [this.menuButton, drawer?.element, ...(isInDrawer ? [] : content)];
    setChildren(element, bar.isEmpty ? [] : this.#skipLink.around(scene, parts));
    this.#drawn = { outline, scene };
    return scene;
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
  #drawMarkedRows(scene: Scene): void {
    const { open, focused, hovered, tabStop, selection, outline } = this.state;
    const marked = [...open, focused, hovered, tabStop, ...selection.checks.keys()];
    if (selection.node) marked.push(...selection.node.lineage, outline.tree.more);
    const before = this.#marked.map((node) => outline.tree.follow(node));
    for (const node of new Set([...marked, ...before])) {
      if (node && this.controlsOf(node).length) this.#rows.draw(scene, node);
    }
    this.#marked = marked;
  }
}
