import { version } from '../../../package.json';
import { distinct, formatNote } from '../notes.js';
import { Disk, isFolder } from './disk.js';
import { convertInputs, withMatches, type Result } from './inputs.js';
import { outputText, writeFiles } from './outputs.js';
import { EXIT, HELP, UsageError, readArguments, type Request } from './usage.js';
import { displayName } from './file-names.js';

/** Messages quote the user's files, whose control characters a terminal would obey. */
function tell(lines: readonly string[]): void {
  process.stderr.write(lines.map((line) => `${line.replace(/\p{Cc}/gu, ' ')}\n`).join(''));
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

function summary(results: Result[], notes: number, unreadable: number): string {
  const converted = results.filter(({ menus }) => menus.length);
  const menus = converted.flatMap((result) => result.menus).length;
  const failed = results.filter(({ errors }) => errors.length).length + unreadable;
  return (
    `Converted ${count(menus, 'menu')} in ${converted.length} of ${count(results.length + unreadable, 'file')}, with ${count(notes, 'note')}.` +
    (failed ? ` ${count(failed, 'file')} could not be converted.` : '')
  );
}

async function convert(typed: Request): Promise<number> {
  const unreadable: string[] = [];
  const onUnreadable = (message: string): void => void unreadable.push(message);
  const request = withMatches(typed, onUnreadable);
  const { paths, format, out } = request;
  const disk = new Disk(displayName);
  const results = await convertInputs(request, disk, onUnreadable);
  const converted = results.filter(({ menus }) => menus.length);
  const errors = [
    ...results.flatMap((result) => result.errors.map((error) => formatNote(error, 'error: '))),
    ...unreadable,
  ];

  let written: string[] = [];
  if (out === undefined) {
    if (converted.length || format === 'json') process.stdout.write(outputText(converted, request));
  } else if (converted.length) written = writeFiles(converted, request, out, disk);

  const notes = distinct([...results, ...disk.sites].flatMap((source) => source.notes));
  tell([...notes.map((note) => formatNote(note, 'note: ')), ...errors]);
  tell(written.map((path) => `Wrote ${path}`));
  if (!converted.length && !errors.length) {
    const where = paths.map((path) => (path === '-' ? 'standard input' : path)).join(', ');
    tell([
      `No menu was found in ${where}. The converter looks for <asp:Menu> and SharePoint's <AspMenu> in .aspx, .ascx and .master files.`,
    ]);
  }
  if (paths.length > 1 || paths.some(isFolder))
    tell([summary(results, notes.length, unreadable.length)]);

  if (errors.length) return EXIT.brokenInput;
  return converted.length ? EXIT.converted : EXIT.noMenu;
}

/** Runs the command, and gives its exit code. */
export async function run(args: string[]): Promise<number> {
  try {
    const request = readArguments(args);
    if (typeof request === 'object') return await convert(request);
    process.stdout.write(request === 'help' ? HELP : `${version}\n`);
    return 0;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    tell([`asp-menu: ${error.message}`]);
    return EXIT.misuse;
  }
}
