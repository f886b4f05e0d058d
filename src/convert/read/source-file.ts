import type { Note, Place } from '../types.js';

/** A decoded file that can say where its offsets are. */
export class SourceFile {
  #lineStarts?: number[];

  /**
   * @param name What messages call the file.
   * @param path Where it lies, from the site's root.
   */
  constructor(
    readonly name: string,
    readonly path: string,
    readonly text: string,
  ) {}

  placeOf(offset: number): Place {
    const starts = (this.#lineStarts ??= [
      0,
      ...Array.from(this.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
    ]);
    let low = 0;
    for (let high = starts.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return { file: this.name, line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }
}

export interface Position {
  file: SourceFile;
  offset: number;
}

/** Records something that needs a person. */
export type AddNote = (
  position: Position,
  message: string,
  flags?: Pick<Note, 'informational'>,
) => void;

export function noteAt({ file, offset }: Position, message: string): Note {
  return { ...file.placeOf(offset), message };
}

/** Input that is refused as a whole. */
export class InputError extends Error {
  readonly note: Note;

  constructor(position: Position, message: string) {
    super(message);
    this.note = noteAt(position, message);
  }
}
