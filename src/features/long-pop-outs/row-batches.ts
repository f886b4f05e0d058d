import type { MenuNode } from '../../model/items/node.js';
import { LONG_LIST, type Section } from '../../model/rows/body.js';
import type { DrawContext } from '../../view/context.js';
import { widestRows } from './widest-rows.js';

/** Enough to fill a window. The first batch shares its task with all else that opening takes. */
const FIRST_BATCH = 40;
/** Few enough to keep a slow phone responsive. */
const LATER_BATCHES = 160;

/**
 * Splits a long pop-out's rows into batches, so that it shows as soon as those in sight are drawn. The widest come
 * with the first batch, so its width does not change as the rest follow.
 */
export class RowBatches {
  #dueCount = FIRST_BATCH;
  #nodes: MenuNode[] = [];
  #sections?: Section[];
  #early = new Set<MenuNode>();

  get isComplete(): boolean {
    return this.#dueCount >= this.#nodes.length;
  }

  /** The sections, with the rows that are due so far. */
  due(context: DrawContext, sections: Section[]): Section[] {
    if (sections !== this.#sections) this.#start(context, sections);
    if (this.isComplete) return sections;
    const due = new Set([...this.#nodes.slice(0, this.#dueCount), ...this.#early]);
    return sections.map((section) => ({
      ...section,
      // A section is known by its first row.
      nodes: section.nodes.filter((node, index) => index === 0 || due.has(node)),
    }));
  }

  isAwaited(node: MenuNode): boolean {
    return !this.isComplete && this.#nodes.includes(node, this.#dueCount);
  }

  /** A very long list gets larger batches, as each batch has a cost of its own. */
  advance(): void {
    this.#dueCount += Math.max(LATER_BATCHES, Math.ceil(this.#nodes.length / 50));
  }

  complete(): void {
    this.#dueCount = Infinity;
  }

  #start(context: DrawContext, sections: Section[]): void {
    if (this.#sections && this.isComplete) this.complete();
    this.#sections = sections;
    this.#nodes = sections.flatMap(({ nodes }) => nodes);
    if (this.#nodes.length <= LONG_LIST) this.complete();
    this.#early = new Set(this.isComplete ? [] : widestRows(this.#nodes, context));
  }
}
