import { dirname, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { convertPage, type PageConversion } from '../convert-page.js';
import { causeOf, isFolder, pagesIn, type Disk } from './disk.js';
import { displayName, within } from './file-names.js';
import { Misuse, type Request } from './usage.js';

export interface Result extends PageConversion {
  name: string;
  /** Where the page goes in an output folder. */
  shortPath: string;
}

const STANDARD_INPUT = 'stdin';

/** Converts each page that the request names. `onUnreadable` hears of those that cannot be read. */
export async function convertInputs(
  { paths, preferences, root: namedRoot }: Request,
  disk: Disk,
  onUnreadable: (message: string) => void,
): Promise<Result[]> {
  const chosenRoot = namedRoot === undefined ? undefined : resolve(namedRoot);
  if (chosenRoot && !isFolder(chosenRoot)) {
    throw new Misuse(`--root ${namedRoot} is not a folder. Name the one that holds Web.config.`);
  }
  const results = new Map<string, Result>();
  const report = (path: string, error: unknown): void =>
    onUnreadable(`${displayName(path)}: error: It cannot be read: ${causeOf(error)}.`);

  async function convertStandardInput(): Promise<Result> {
    if (process.stdin.isTTY)
      throw new Misuse('Name a file or a folder, or pipe markup in. See asp-menu --help.');
    disk.protect(0);
    const name = STANDARD_INPUT;
    const site = disk.site(chosenRoot, chosenRoot !== undefined);
    const input = { name, path: name, content: await buffer(process.stdin), site };
    return { name, shortPath: name, ...convertPage(input, preferences) };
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
      throw new Misuse(`${name} is outside --root ${namedRoot}. Name the root of its site.`);
    const input = { name, path, content, site: disk.site(root, knownRoot !== undefined) };
    const shortPath =
      within(paths.length > 1 ? process.cwd() : (folder ?? dirname(file)), file) ?? path;
    results.set(file, { name, shortPath, ...convertPage(input, preferences) });
  }

  for (const written of new Set(paths)) {
    const path = resolve(written);
    if (written === '-') results.set(written, await convertStandardInput());
    else if (isFolder(path)) for (const file of pagesIn(path, report)) convertFile(file, path);
    else convertFile(path);
  }
  return [...results.values()];
}
