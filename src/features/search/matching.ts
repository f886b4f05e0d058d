import type { Fold } from './folding.js';

/** What an item is found by. The texts are folded. */
export interface Searchable {
  text: string;
  keywords: string;
  /** The texts of the items that lead to it. */
  trail: string;
  isDisabled: boolean;
}

/** A part of a text, which either matched or did not. */
export interface TextRun {
  text: string;
  isMatch: boolean;
}

/** What each place of a word costs. The item with the lowest sum is the best. */
const COSTS = {
  text: { atWordStart: 2, inWord: 100 },
  keywords: { atWordStart: 3, inWord: 101 },
  trail: { atWordStart: 4, inWord: 102 },
  textStart: 1,
  wholeText: 0,
  disabled: 1e6,
};

const ENDS_IN_WORD = /[\p{L}\p{N}\p{M}]$/u;

export function wordsOf(query: string, fold: Fold): string[] {
  return fold(query).split(' ').filter(Boolean);
}

function startsWord(text: string, index: number): boolean {
  return !index || text[index - 1] === ' ' || !ENDS_IN_WORD.test(text.slice(0, index));
}

/** The first place where it starts a word, else its first place, else -1. */
function bestIndexOf(word: string, text: string): number {
  const first = text.indexOf(word);
  for (let index = first; index >= 0; index = text.indexOf(word, index + 1)) {
    if (startsWord(text, index)) return index;
  }
  return first;
}

function costIn(field: 'text' | 'keywords' | 'trail', text: string, word: string): number {
  const index = bestIndexOf(word, text);
  if (index < 0) return Infinity;
  if (!index && field === 'text') return COSTS.textStart;
  return startsWord(text, index) ? COSTS[field].atWordStart : COSTS[field].inWord;
}

/** Infinite for an item that lacks a word, or has them all in its trail alone. */
function costOf({ text, keywords, trail }: Searchable, words: readonly string[]): number {
  let sum = 0;
  let hasOwnMatch = false;
  for (const word of words) {
    const own = Math.min(costIn('text', text, word), costIn('keywords', keywords, word));
    hasOwnMatch ||= own < Infinity;
    sum += own < COSTS.trail.atWordStart ? own : Math.min(own, costIn('trail', trail, word));
    if (sum === Infinity) break;
  }
  return hasOwnMatch ? sum : Infinity;
}

/** The items that have every word, best first. Equally good ones keep their order. */
export function findMatches<Item extends Searchable>(
  items: readonly Item[],
  words: readonly string[],
): Item[] {
  const phrase = words.join(' ');
  // There are few different costs, so this is quicker than sorting the items.
  const byCost = new Map<number, Item[]>();
  for (const item of words.length ? items : []) {
    const matchCost = item.text === phrase ? COSTS.wholeText : costOf(item, words);
    if (matchCost === Infinity) continue;
    const cost = matchCost + (item.isDisabled ? COSTS.disabled : 0);
    const equals = byCost.get(cost);
    if (equals) equals.push(item);
    else byCost.set(cost, [item]);
  }
  const groups = [...byCost].sort(([one], [other]) => one - other).map(([, group]) => group);
  return new Array<Item>().concat(...groups);
}

/** Splits a text where the words match it. An accent stays with its letter. */
export function splitAtMatches(text: string, words: readonly string[], fold: Fold): TextRun[] {
  const characters = text.normalize().match(/\P{M}\p{M}*|\p{M}+/gu) ?? [];
  const parts = characters.map(fold);
  const folded = parts.join('');
  const ranges = words
    .map((word) => ({ start: bestIndexOf(word, folded), length: word.length }))
    .filter(({ start }) => start >= 0);

  const runs: TextRun[] = [];
  let end = 0;
  characters.forEach((character, index) => {
    const from = end;
    end += parts[index]?.length ?? 0;
    const isMatch = ranges.some(({ start, length }) => end > start && from < start + length);
    const last = runs.at(-1);
    if (last?.isMatch === isMatch) last.text += character;
    else runs.push({ text: character, isMatch });
  });
  return runs;
}
