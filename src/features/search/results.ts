import type { MenuNode } from '../../model/items/node.js';
import type { Outline } from '../../model/state/outline.js';
import { findMatches, splitAtMatches, wordsOf, type TextRun } from './matching.js';
import { indexBelow, nameOf, type IndexEntry, type SearchIndex } from './search-index.js';

/** Enough to fill the usual list. Each further batch is drawn when the user comes near it. */
const BATCH = 20;

/** What one text finds below one item, and which of that Enter would choose. */
export class Results {
  readonly #index: SearchIndex;
  readonly #words: string[];
  readonly #matches: IndexEntry[];
  #marked = 0;
  #shownCount = BATCH;

  constructor(
    outline: Outline,
    readonly owner: MenuNode,
    readonly query: string,
    language: string,
  ) {
    this.#index = indexBelow(outline, owner, language);
    this.#words = wordsOf(query, this.#index.fold);
    this.#matches = findMatches(this.#index.entries, this.#words);
  }

  get count(): number {
    return this.#matches.length;
  }

  get shown(): MenuNode[] {
    return this.#matches.slice(0, this.#shownCount).map(({ node }) => node);
  }

  get marked(): MenuNode | undefined {
    return this.#matches[this.#marked]?.node;
  }

  /** Does nothing for a node that is no result. */
  mark(node: MenuNode | undefined): void {
    const index = this.#matches.findIndex((match) => match.node === node);
    if (index >= 0) this.#markAt(index);
  }

  /** Goes round at the ends, except up into results that have yet to be drawn. */
  step(by: 1 | -1): void {
    const { count } = this;
    const next = this.#marked + by;
    if (count && (next >= 0 || count <= this.#shownCount)) this.#markAt((next + count) % count);
  }

  showMore(): void {
    this.#shownCount += BATCH;
  }

  /** The texts of the items between the searched one and a result. */
  trailOf({ lineage }: MenuNode): string[] {
    return lineage.slice(this.owner.depth + 1, -1).map(nameOf);
  }

  /** A word that shows in `besides` is marked there, and so not here. */
  runsOf(text: string, besides = ''): TextRun[] {
    const { fold } = this.#index;
    const taken = fold(besides);
    const words = this.#words.filter((word) => !taken.includes(word));
    return splitAtMatches(text, words, fold);
  }

  #markAt(index: number): void {
    this.#marked = index;
    while (this.#shownCount <= index + 1) this.showMore();
  }
}
