import type { MenuNode } from '../../model/items/node.js';
import { LONG_LIST, type Section } from '../../model/rows/body.js';
import type { DrawContext } from '../../view/context.js';

/** Enough to fill a window. The first batch shares its task with all else that opening takes. */
const FIRST_BATCH = 40;
/** Few enough to keep a slow phone responsive. */
const LATER_BATCHES = 160;
/** Of each kind of row. The estimate of their widths leaves out kerning and the page's own CSS. */
const WIDEST_TAKEN = 5;

/** Adds up the widths of a text's characters, which is far quicker than laying the text out. */
function widthEstimator(fontFamily: string): (text: string) => number {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d');
  if (canvas) canvas.font = `16px ${fontFamily}`;
  const widths: number[] = [];
  return (text) => {
    let sum = 0;
    for (let index = 0; index < text.length; index++) {
      sum += widths[text.charCodeAt(index)] ??= canvas?.measureText(text.charAt(index)).width ?? 1;
    }
    return sum;
  };
}

/** Rows of one kind differ in width by their texts alone. */
function kindOf({ fields, hasChildren }: MenuNode): string {
  const { type, imageUrl, iconClass, cssClass, badge, shortcut, description } = fields;
  const extras = [type, imageUrl, iconClass, cssClass, badge, shortcut, description];
  return hasChildren || extras.some(Boolean) ? [hasChildren, ...extras].join() : '';
}

/** The rows that may decide how wide the list is. */
function widestOf(nodes: MenuNode[], { rows, fontFamily }: DrawContext): MenuNode[] {
  const widthOf = widthEstimator(fontFamily());
  const kinds = new Map<unknown, { node: MenuNode; width: number }[]>();
  for (const node of nodes) {
    // Only drawing tells what a template gives.
    const kind = rows.templateOf(node) ? node : kindOf(node);
    const members = kinds.get(kind) ?? [];
    kinds.set(kind, members);
    const width = widthOf(node.text);
    if (width <= (members[WIDEST_TAKEN - 1]?.width ?? -1)) continue;
    members.push({ node, width });
    members.sort((a, b) => b.width - a.width).splice(WIDEST_TAKEN);
  }
  return [...kinds.values()].flat().map(({ node }) => node);
}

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
    this.#early = new Set(this.isComplete ? [] : widestOf(this.#nodes, context));
  }
}
