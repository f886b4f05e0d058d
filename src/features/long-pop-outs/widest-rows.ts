import type { MenuNode } from '../../model/items/node.js';
import { annotationsOf } from '../../model/rows/annotations.js';
import type { DrawContext } from '../../view/context.js';

/** Several are taken, as the estimate leaves out kerning and the page's own CSS. */
const WIDEST_TAKEN = 5;
/** Up to this many rows that only drawing can measure are all taken. */
const FEW_ROWS = 40;
/** The themes set annotations in smaller type. */
const ANNOTATION_SCALE = 0.8;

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

/** Keeps the widest rows of each kind. Rows of one kind have the same parts, and differ by their texts. */
class Ranking {
  readonly #kinds = new Map<string, { node: MenuNode; width: number }[]>();

  get nodes(): MenuNode[] {
    return [...this.#kinds.values()].flat().map(({ node }) => node);
  }

  add(kind: string, node: MenuNode, width: number): void {
    const widest = this.#kinds.get(kind) ?? [];
    this.#kinds.set(kind, widest);
    if (width <= (widest[WIDEST_TAKEN - 1]?.width ?? -1)) return;
    widest.push({ node, width });
    widest.sort((a, b) => b.width - a.width).splice(WIDEST_TAKEN);
  }
}

/** The rows that may decide how wide a list is. */
export function widestRows(nodes: MenuNode[], context: DrawContext): MenuNode[] {
  const widthOf = widthEstimator(context.fontFamily());
  const ranking = new Ranking();
  const unmeasured: MenuNode[] = [];
  for (const node of nodes) {
    const { type, imageUrl, iconClass, cssClass, description } = node.fields;
    if (context.rows.templateOf(node) ?? imageUrl ?? cssClass) unmeasured.push(node);

    let kind = `${type ?? ''} ${String(node.hasChildren)} ${String(!(imageUrl ?? iconClass))}`;
    let annotationsWidth = 0;
    for (const { part, text } of annotationsOf(node, context.options)) {
      kind += part;
      annotationsWidth += widthOf(text) * ANNOTATION_SCALE;
    }
    ranking.add(kind, node, widthOf(node.text) + annotationsWidth);
    // A description stands under the text, so either may be the wider.
    if (description) ranking.add(`${kind} below`, node, widthOf(description) + annotationsWidth);
  }
  return [...ranking.nodes, ...(unmeasured.length <= FEW_ROWS ? unmeasured : [])];
}
