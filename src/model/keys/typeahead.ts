import type { MenuNode } from '../items/node.js';

const PAUSE_MS = 700;

/** A text as typeahead compares it: without case or accents. */
function plain(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Finds the item whose text starts with the letters typed in quick succession. */
export class Typeahead {
  #typed = '';
  #typedAt = 0;

  reset(): void {
    this.#typed = '';
  }

  find(letter: string, time: number, peers: MenuNode[], from: MenuNode): MenuNode | undefined {
    if (time - this.#typedAt > PAUSE_MS) this.reset();
    this.#typedAt = time;
    const last = plain(letter);
    const typed = (this.#typed += last);
    // One letter, however often, steps on. A longer start may still fit the item in focus.
    const cycles = !typed.replaceAll(last, '');
    const start = peers.indexOf(from) + (cycles ? 1 : 0);
    return [...peers.slice(start), ...peers.slice(0, start)].find((node) =>
      plain(node.text.trimStart()).startsWith(cycles ? last : typed),
    );
  }
}
