import { setAttributes } from '../../dom/attributes.js';
import { create, setChildren } from '../../dom/build.js';
import { scrollIntoView } from '../../dom/simulated-dom.js';
import { holds } from '../../dom/tree.js';
import type { MenuNode } from '../../model/items/node.js';
import { EMPTY_TREE } from '../../model/items/tree.js';
import type { MenuState } from '../../model/state/menu-state.js';
import type { DrawContext } from '../../view/context.js';
import type { BranchFrame, Layout } from '../../view/layout/layout.js';
import type { RowView } from '../../view/rows/row-view.js';
import { RowViews } from '../../view/rows/row-views.js';
import type { TextRun } from './matching.js';
import { ResultDescriber } from './result-rows.js';
import type { Results } from './results.js';

/** The browser mirrors it in right-to-left text. */
const TRAIL_SEPARATOR = ' › ';

function markedText(runs: TextRun[]): HTMLElement {
  const element = create('bdi');
  for (const { text, isMatch } of runs) {
    element.append(isMatch ? create('mark', {}, new Text(text)) : text);
  }
  return element;
}

function labelOf(results: Results, node: MenuNode, text: string): HTMLElement {
  const label = create('span', { 'data-part': 'result' }, markedText(results.runsOf(text)));
  const steps = results.trailOf(node).map((step) => markedText(results.runsOf(step, text)));
  if (!steps.length) return label;
  // The option has it as its description.
  const trail = create('span', { 'data-part': 'result-trail', 'aria-hidden': 'true' });
  trail.append(...steps.flatMap((step) => [TRAIL_SEPARATOR, step]).slice(1));
  label.append(trail);
  return label;
}

/** Draws results with the markup and the styles of the menu's own rows. */
export class ResultList {
  readonly element: HTMLElement;
  /** Has the next drawing scroll to the marked result. */
  revealsMarked = false;
  readonly #frame: BranchFrame;
  readonly #rows = new RowViews();
  #drawn?: { context: DrawContext; results: Results; nodes: MenuNode[]; marked?: MenuNode };

  constructor(private readonly layout: Layout) {
    this.#frame = layout.newBranch();
    this.element = this.#frame.element;
  }

  /** True when less than its own height is left to scroll. */
  get isNearEnd(): boolean {
    const { scrollHeight, scrollTop, clientHeight } = this.element;
    return scrollHeight - scrollTop < clientHeight * 2;
  }

  /** True while it shows, and has no scrollbar by which the mouse could ask for more. */
  get hasRoom(): boolean {
    const { scrollHeight, clientHeight } = this.element;
    return clientHeight > 0 && scrollHeight <= clientHeight;
  }

  controlOf(node: MenuNode | undefined): HTMLElement | undefined {
    return this.#rows.get(node)?.controls[0];
  }

  nodeAt(target: EventTarget | null): MenuNode | undefined {
    return this.#drawn?.nodes.find((node) => holds(this.#rows.get(node)?.frame.cell, target));
  }

  draw(context: DrawContext, state: MenuState, results: Results, id: string): void {
    const { shown: nodes, marked } = results;
    const before = this.#drawn;
    const isSameList = before?.context === context && before.results === results;
    const rows = new ResultDescriber(state, results, id);
    const resultContext = { ...context, rows };
    this.#drawn = { context, results, nodes, marked };
    this.#rows.follow(context.outline.tree, this.layout);

    const frames = nodes.map((node, index) => {
      const isUnchanged =
        isSameList && index < before.nodes.length && ![marked, before.marked].includes(node);
      const known = isUnchanged && !node.check && this.#rows.get(node);
      return (known || this.#drawResult(resultContext, results, node)).frame;
    });
    setAttributes(this.element, {
      id,
      role: 'listbox',
      'aria-label': context.options.searchText,
      tabindex: -1,
      'data-part': 'search-results',
      'data-checks': nodes.some((node) => node.check) && '',
    });
    setChildren(this.element, this.#frame.draw([{ rows: frames }]));
    this.#rows.disconnectRemovedTemplates();
    if (before && before.results.query !== results.query) this.element.scrollTop = 0;
    const control = this.revealsMarked && this.controlOf(marked);
    if (control) scrollIntoView(control, { block: 'nearest' });
    this.revealsMarked = false;
  }

  /** Lets go of the rows, and of the icons that the page has drawn in them. */
  clear(): void {
    if (!this.#drawn) return;
    this.#drawn = undefined;
    this.#rows.follow(EMPTY_TREE, this.layout);
    setChildren(this.element, []);
  }

  #drawResult(context: DrawContext, results: Results, node: MenuNode): RowView {
    const view = this.#rows.draw(context, node);
    const [control] = view.controls;
    const text = control?.querySelector('[data-part=text]') ?? control;
    if (text) setChildren(text, [labelOf(results, node, text.textContent)]);
    return view;
  }
}
