import { dirname, resolve } from 'node:path';
import { convertPage, type PageConversion } from '../convert-page.js';
import { formatNote } from '../notes.js';
import { checkSize } from '../read/decode.js';
import { InputError } from '../read/source-file.js';
import { PAGE_FILE } from '../site/paths.js';
import { causeOf, displayName, filesUnder, isFolder, within, type Disk } from './disk.js';
import { UsageError, type Request } from './usage.js';
import { expandWildcards } from './wildcards.js';

export interface Result extends PageConversion {
  name: string;
  /** Where the page goes in an output folder. */
  shortPath: string;
}

const STANDARD_INPUT = 'stdin';

async function readStandardInput(): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    checkSize(STANDARD_INPUT, (size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The request with its wildcards expanded. `onUnreadable` hears of those that match nothing. */
export function withMatches(request: Request, onUnreadable: (message: string) => void): Request {
  const paths = request.paths.flatMap((written) => {
    const matches = expandWildcards(written);
    if (!matches.length)
      onUnreadable(`${written}: error: No file matches it. Check the folder and the pattern.`);
    return matches;
  });
  return { ...request, paths };
}

/** Converts each page that the request names. `onUnreadable` hears of those that cannot be read. */
export async function convertInputs(
  { paths, options, root: namedRoot }: Request,
  disk: Disk,
  onUnreadable: (message: string) => void,
): Promise<Result[]> {
  const chosenRoot = namedRoot === undefined ? undefined : resolve(namedRoot);
  if (chosenRoot && !isFolder(chosenRoot)) {
    throw new UsageError(
      `--root ${namedRoot} is not a folder. Name the one that holds Web.config.`,
    );
  }
  const results = new Map<string, Result>();
  const report = (path: string, error: unknown): void =>
    onUnreadable(
      error instanceof InputError
        ? formatNote(error.note, 'error: ')
        : `${displayName(path)}: error: It cannot be read: ${causeOf(error)}.`,
    );

  async function convertStandardInput(): Promise<void> {
    if (process.stdin.isTTY)
      throw new UsageError('Name a file or a folder, or pipe markup in. See asp-menu --help.');
    disk.protect(0);
    const name = STANDARD_INPUT;
    const site = disk.site(chosenRoot, chosenRoot !== undefined);
    const content = await readStandardInput().catch((error: unknown) => report(name, error));
    if (!content) return;
    const input = { name, path: name, content, site };
    results.set('-', { name, shortPath: name, ...convertPage(input, options) });
  }

  function convertFile(file: string, folder?: string): void {
    let content: Uint8Array;
    try {
      content = disk.read(file);
    } catch (error) {
      report(file, error);
      return;
    }
    const knownRoot = chosenRoot ?? disk.findRoot(dirname(file)) ?? folder;
    const root = knownRoot ?? dirname(file);
    const name = displayName(file);
    const path = within(root, file);
    if (!path)
      throw new UsageError(`${name} is outside --root ${namedRoot}. Name the root of its site.`);
    const input = { name, path, content, site: disk.site(root, knownRoot !== undefined) };
    const shortPath =
      within(paths.length > 1 ? process.cwd() : (folder ?? dirname(file)), file) ?? path;
    results.set(file, { name, shortPath, ...convertPage(input, options) });
  }

  for (const written of new Set(paths)) {
    const path = resolve(written);
    if (written === '-') await convertStandardInput();
    else if (isFolder(path)) {
      for (const file of filesUnder(path, report))
        if (PAGE_FILE.test(file)) convertFile(file, path);
    } else convertFile(path);
  }
  return [...results.values()];
}
