import { memoize } from '../maps.js';
import { declaredEncoding, decodeFile } from '../read/decode.js';
import { InputError, noteAt, type AddNote, type SourceFile } from '../read/source-file.js';
import { readXml, type XmlElement } from '../read/xml.js';
import type { FileContent, Note } from '../types.js';

/** Where a site's files come from. Paths start at its root and use forward slashes. */
export interface Storage {
  /** The names in a folder. Empty for anything else. */
  list(folder: string): readonly string[];
  /** The paths of all the site's own files. */
  listAll(): readonly string[];
  /** Throws `InputError` for a file that is too large. */
  read(path: string): FileContent | undefined;
  /** What messages call the file. */
  nameOf(path: string): string;
}

export function memoryStorage(files: Readonly<Record<string, FileContent>>): Storage {
  const contents = new Map(
    Object.entries(files).map(([path, content]) => [path.replaceAll('\\', '/'), content]),
  );
  return {
    list(folder) {
      const prefix = folder && `${folder}/`;
      const inside = [...contents.keys()].filter((path) => path.startsWith(prefix));
      return [...new Set(inside.map((path) => path.slice(prefix.length).replace(/\/.*/s, '')))];
    },
    listAll: () => [...contents.keys()],
    read: (path) => contents.get(path),
    nameOf: (path) => path,
  };
}

/** The files around a page. Names ignore case, as they did on the Windows server. */
export class Site {
  /** What was wrong with the files that have been read so far. */
  readonly notes: Note[] = [];
  readonly note: AddNote = (position, message) => void this.notes.push(noteAt(position, message));

  /** @param hasRoot False when nothing shows which folder `~/` stands for. */
  constructor(
    readonly storage: Storage,
    readonly hasRoot: boolean,
  ) {}

  readonly #entries = memoize((folder) => {
    const names = this.storage.list(folder).toSorted();
    return new Map(names.map((name) => [name.toLowerCase(), folder ? `${folder}/${name}` : name]));
  });

  /** The path as it is stored, if there is such a file or folder. */
  find(path: string): string | undefined {
    let found: string | undefined = '';
    for (const segment of path.toLowerCase().split('/').filter(Boolean)) {
      found = this.#entries(found).get(segment);
      if (found === undefined) break;
    }
    return found;
  }

  /** The paths of the files in a folder and below it. */
  filesIn(folder: string): string[] {
    const found = this.find(folder);
    if (found === undefined) return [];
    return [...this.#entries(found).values()].flatMap((path) =>
      this.#entries(path).size ? this.filesIn(path) : [path],
    );
  }

  read(path: string): FileContent | undefined {
    const found = this.find(path);
    return found ? this.#unlessBroken(() => this.storage.read(found)) : undefined;
  }

  /** Reads a file with `parse`. A broken one is noted, and counts as missing. */
  parse<T>(path: string, parse: (file: SourceFile) => T, encoding?: string): T | undefined {
    const found = this.find(path);
    const content = this.read(path);
    if (!found || content === undefined) return undefined;
    const names = { name: this.storage.nameOf(found), path: found };
    return this.#unlessBroken(() =>
      parse(decodeFile(names, content, declaredEncoding(content) ?? encoding, this.note)),
    );
  }

  /** Reads a file that may have nothing to do with any menu, so that its faults get no note. */
  scan<T>(path: string, read: (file: SourceFile) => T): T | undefined {
    const found = this.find(path);
    try {
      const content = found ? this.storage.read(found) : undefined;
      if (!found || content === undefined) return undefined;
      const names = { name: this.storage.nameOf(found), path: found };
      return read(decodeFile(names, content, undefined, () => {}));
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  #unlessBroken<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.notes.push({ ...error.note, message: `${error.message} The file was not used.` });
      return undefined;
    }
  }

  readonly xml = memoize((path): XmlElement | undefined => this.parse(path, readXml));
}

/** Computes something about a whole site once, however many of its pages ask for it. */
export function oncePerSite<T>(compute: (site: Site) => T): (site: Site) => T {
  const values = new WeakMap<Site, T>();
  return (site) => {
    const value = values.get(site) ?? compute(site);
    values.set(site, value);
    return value;
  };
}
