import { collatorFor } from '../../model/keys/typeahead.js';

/** Gives the one spelling of a text that all share which differ from it only in case or accents. */
export type Fold = (text: string) => string;

const SEVERAL_LETTERS = /^\P{M}{2,}$/u;

/** A collator only compares, which is too slow for every item, so it is asked once for each character. */
export function folderFor(language: string): Fold {
  const { compare } = collatorFor(language);
  const folded = new Map<string, string>();
  /** One character for each letter that has come up, in the collator's order. */
  const letters: string[] = [];

  function letterOf(character: string): string {
    let [low, high] = [0, letters.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const letter = letters[middle] ?? '';
      const order = compare(character, letter);
      if (!order) return letter;
      if (order < 0) high = middle;
      else low = middle + 1;
    }
    letters.splice(low, 0, character);
    return character;
  }

  function foldCharacter(character: string): string {
    if (/\s/.test(character)) return ' ';
    // Vowel points and the like count for nothing.
    if (!compare(character, '')) return '';
    // "ß" is "ss", and a Korean syllable matches while it is still being composed.
    const spelledOut = character.toUpperCase().normalize('NFKD');
    const isLigature = SEVERAL_LETTERS.test(spelledOut) && !compare(character, spelledOut);
    return isLigature ? Array.from(spelledOut, letterOf).join('') : letterOf(character);
  }

  return (text) => {
    const parts: string[] = [];
    for (const character of text.normalize()) {
      let part = folded.get(character);
      if (part === undefined) folded.set(character, (part = foldCharacter(character)));
      parts.push(part);
    }
    return parts.join('');
  };
}
