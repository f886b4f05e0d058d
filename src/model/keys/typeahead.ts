import type { MenuNode } from '../items/node.js';

const PAUSE_MS = 700;

/** Emoji, bullets and the like, which nobody types. */
const ORNAMENTS = /^[^\p{L}\p{N}]+|^.\uFE0F?\u20E3\s*/u;

/** English adds no rules of its own. The system's locale may be POSIX, which tells cases apart. */
const NEUTRAL = 'en';

/** Ignores case and accents, except where the language takes the result for another letter. */
export function collatorFor(language: string): Intl.Collator {
  const options = { sensitivity: 'base' } as const;
  try {
    return new Intl.Collator([language.replaceAll('_', '-'), NEUTRAL], options);
  } catch {
    // The page's `lang` is empty, or no language tag.
    return new Intl.Collator(NEUTRAL, options);
  }
}

/** Finds the item whose text starts with the letters typed in quick succession. */
export class Typeahead {
  #typed: string[] = [];
  #typedAt = 0;

  /** `language` gives that of the items, as a tag such as `sv`. */
  constructor(private readonly language: () => string) {}

  reset(): void {
    this.#typed = [];
  }

  find(letter: string, time: number, peers: MenuNode[], from: MenuNode): MenuNode | undefined {
    if (time - this.#typedAt > PAUSE_MS) this.reset();
    this.#typedAt = time;
    this.#typed.push(letter);

    const collator = collatorFor(this.language());
    const isSame = (one: string, other: string): boolean => !collator.compare(one, other);
    // One letter, however often, steps on. A longer start may still fit the item in focus.
    const cycles = this.#typed.every((typed) => isSame(typed, letter));
    const wanted = cycles ? [letter] : this.#typed;
    const startsSo = (text: string): boolean => {
      let matched = 0;
      for (const character of text) {
        // Vowel points and the like count for nothing.
        if (isSame(character, '')) continue;
        if (!isSame(character, wanted[matched] ?? '')) return false;
        if (++matched === wanted.length) return true;
      }
      return false;
    };

    const start = peers.indexOf(from) + (cycles ? 1 : 0);
    return [...peers.slice(start), ...peers.slice(0, start)].find((node) => {
      const text = node.text.trimStart().normalize();
      return startsSo(text) || startsSo(text.replace(ORNAMENTS, ''));
    });
  }
}
