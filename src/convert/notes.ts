import { noteAt, type AddNote, type Position, type SourceFile } from './read/source-file.js';
import type { Note } from './types.js';

/** In one file. It bounds the memory that a file full of mistakes can take. */
const MAX_NOTES = 10_000;

/** Takes one file's notes up to the limit, and counts the rest. */
export class NoteCounter {
  #count = 0;
  #firstLeftOut?: Position;

  addingTo(notes: Note[]): AddNote {
    return (position, message, flags) => {
      if (++this.#count <= MAX_NOTES) notes.push({ ...noteAt(position, message), ...flags });
      else this.#firstLeftOut ??= position;
    };
  }

  /** A note on those that were left out, if any were. */
  get overflow(): Note[] {
    if (!this.#firstLeftOut) return [];
    const message = `${this.#count - MAX_NOTES} more notes were left out. Deal with these, and convert the file again.`;
    return [noteAt(this.#firstLeftOut, message)];
  }
}

/** The notes of one file in its order, then those of the files that it led to. */
export function inOrder(notes: Note[], first: SourceFile): Note[] {
  const isElsewhere = ({ file }: Note): number => Number(file !== first.name);
  return notes.sort(
    (a, b) => isElsewhere(a) - isElsewhere(b) || a.line - b.line || a.column - b.column,
  );
}

/** Drops the repeats that come of controls, themes and pages that share a file. */
export function distinct(notes: readonly Note[]): Note[] {
  return [...new Map(notes.map((note) => [formatNote(note), note])).values()];
}

/** `Site.Master:12:5: message`, which editors and terminals turn into a link. */
export function formatNote({ file, line, column, message }: Note, label = ''): string {
  return `${file}:${line}:${column}: ${label}${message}`;
}

/** The first few names, for a note. */
export function listOf(names: Iterable<string>, most = 8): string {
  const all = [...names];
  return (
    all.slice(0, most).join(', ') + (all.length > most ? ` and ${all.length - most} more` : '')
  );
}
