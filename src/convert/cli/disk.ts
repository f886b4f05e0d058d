import {
  closeSync,
  fstatSync,
  openSync,
  readdirSync,
  readSync,
  statSync,
  type Dirent,
} from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { messageOf } from '../../model/errors.js';
import { getOrCreate, memoize } from '../maps.js';
import { checkSize } from '../read/decode.js';
import { InputError } from '../read/source-file.js';
import { memoryStorage, Site, type Storage } from '../site/site.js';

/** Folders of build output and tools, whose pages are copies or are not the site's. */
export const NOT_SOURCE = /^(bin|obj|node_modules|\..*)$/i;

/** What only a site's root holds. A Web.config may stand in any of its folders. */
const ONLY_IN_ROOT = /^(global\.asax|app_(themes|code|globalresources)|.*\.(cs|vb)proj)$/i;

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Tells a file from every other, through links and whatever the case of its name. */
function identityOf(file: string | number): string | undefined {
  try {
    const stats =
      typeof file === 'number'
        ? fstatSync(file, { bigint: true })
        : statSync(file, { bigint: true });
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The files in a folder and below it, by name. Links to folders are not followed. */
export function filesUnder(
  folder: string,
  onError?: (path: string, error: unknown) => void,
): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        if (!entry.isDirectory()) return path;
        return NOT_SOURCE.test(entry.name) ? [] : filesUnder(path, onError);
      });
  } catch (error) {
    onError?.(folder, error);
    return [];
  }
}

const CHUNK_BYTES = 2 ** 16;

/** Refuses a large file unread, and a pipe, which has no size, once it has given too much. */
function readWithinLimit(path: string, name: string): Uint8Array {
  const descriptor = openSync(path, 'r');
  try {
    checkSize(name, fstatSync(descriptor).size);
    const chunks: Uint8Array[] = [];
    for (let size = 0; ;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const length = readSync(descriptor, chunk);
      if (!length) return Buffer.concat(chunks);
      checkSize(name, (size += length));
      chunks.push(chunk.subarray(0, length));
    }
  } finally {
    closeSync(descriptor);
  }
}

/** Reads sites, and remembers each file that it read so that none is overwritten. */
export class Disk {
  readonly #read = new Set<string | undefined>();
  readonly #sites = new Map<string, Site>();
  readonly #namesIn = memoize((folder) => entriesOf(folder).map(({ name }) => name));

  get sites(): Site[] {
    return [...this.#sites.values()];
  }

  /** Counts a path or a descriptor among the inputs. */
  protect(file: string | number): void {
    this.#read.add(identityOf(file));
  }

  read(path: string): Uint8Array {
    this.protect(path);
    return readWithinLimit(path, displayName(path));
  }

  isInput(path: string): boolean {
    const identity = identityOf(path);
    return identity !== undefined && this.#read.has(identity);
  }

  /** The nearest folder that is marked as a root, else the highest that has a Web.config. */
  findRoot(start: string): string | undefined {
    let highest: string | undefined;
    for (let folder = start; ; folder = dirname(folder)) {
      const names = this.#namesIn(folder);
      if (names.some((name) => ONLY_IN_ROOT.test(name))) return folder;
      if (names.some((name) => /^web\.config$/i.test(name))) highest = folder;
      if (names.includes('.git') || folder === dirname(folder)) return highest;
    }
  }

  /** The site in a folder, or for standard input an empty one. */
  site(root: string | undefined, hasRoot: boolean): Site {
    return getOrCreate(
      this.#sites,
      `${String(hasRoot)} ${root ?? ''}`,
      () =>
        new Site(root === undefined ? memoryStorage({}) : this.#storageIn(root, hasRoot), hasRoot),
    );
  }

  #storageIn(root: string, hasRoot: boolean): Storage {
    return {
      list: (folder) => this.#namesIn(join(root, folder)),
      // A lone page may lie in any folder, such as a home folder, which is too much to search.
      listAll: () =>
        hasRoot
          ? filesUnder(root).flatMap((path) => within(root, path) ?? [])
          : this.#namesIn(root),
      read: (path) => this.#readIfPossible(join(root, path)),
      nameOf: (path) => displayName(join(root, path)),
    };
  }

  /** A file that cannot be read counts as missing, which whoever needs it notes. */
  #readIfPossible(path: string): Uint8Array | undefined {
    try {
      return identityOf(path) ? this.read(path) : undefined;
    } catch (error) {
      if (error instanceof InputError) throw error;
      return undefined;
    }
  }
}

/** A system error in a few words, without the path that the message around it already names. */
export function causeOf(error: unknown): string {
  return /^E[A-Z]+: ([^,]+)/.exec(messageOf(error))?.[1] ?? messageOf(error);
}

/** The path from a folder, with forward slashes. Undefined for one that lies outside it. */
export function within(folder: string, path: string): string | undefined {
  const steps = relative(folder, path);
  return steps.split(sep)[0] === '..' || isAbsolute(steps) ? undefined : steps.replaceAll(sep, '/');
}

/** What messages call a file: its path from the working folder, if it lies there. */
export function displayName(path: string): string {
  return within(process.cwd(), path) || path;
}
