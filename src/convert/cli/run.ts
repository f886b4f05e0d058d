import { version } from '../../../package.json';
import { distinct, formatNote } from '../notes.js';
import { Disk, isFolder } from './disk.js';
import { convertInputs, withMatches, type Result } from './inputs.js';
import { outputText, writeFiles } from './outputs.js';
import { EXIT, HELP, UsageError, readArguments, type Request } from './usage.js';

/** Messages quote the user's files, whose control characters a terminal would obey. */
function printMessages(lines: readonly string[]): void {
  process.stderr.write(lines.map((line) => `${line.replace(/\p{Cc}/gu, ' ')}\n`).join(''));
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

function hasControls({ menus, breadcrumbs }: Result): boolean {
  return menus.length + breadcrumbs.length > 0;
}

function summary(results: Result[], notes: number, unreadable: number): string {
  const menus = results.flatMap((result) => result.menus).length;
  const breadcrumbs = results.flatMap((result) => result.breadcrumbs).length;
  const controls =
    count(menus, 'menu') + (breadcrumbs ? ` and ${count(breadcrumbs, 'breadcrumb')}` : '');
  const files = `${results.filter(hasControls).length} of ${count(results.length + unreadable, 'file')}`;
  const failed = results.filter(({ errors }) => errors.length).length + unreadable;
  return (
    `Converted ${controls} in ${files}, with ${count(notes, 'note')}.` +
    (failed ? ` ${count(failed, 'file')} could not be converted.` : '')
  );
}

async function convert(typed: Request): Promise<number> {
  const unreadable: string[] = [];
  const onUnreadable = (message: string): void => void unreadable.push(message);
  const request = withMatches(typed, onUnreadable);
  const { paths, format, out, verbose } = request;
  const disk = new Disk();
  const results = await convertInputs(request, disk, onUnreadable);
  const converted = results.filter(hasControls);
  const errors = [
    ...results.flatMap((result) => result.errors.map((error) => formatNote(error, 'error: '))),
    ...unreadable,
  ];

  let written: string[] = [];
  if (out === undefined) {
    if (converted.length || format === 'json') process.stdout.write(outputText(converted, request));
  } else if (converted.length) written = writeFiles(converted, request, out, disk);

  const allNotes = distinct([...results, ...disk.sites].flatMap((source) => source.notes));
  const notes = allNotes.filter(({ informational }) => verbose || !informational);
  printMessages([...notes.map((note) => formatNote(note, 'note: ')), ...errors]);
  printMessages(written.map((path) => `Wrote ${path}`));
  if (!converted.length && !errors.length) {
    const where = paths.map((path) => (path === '-' ? 'standard input' : path)).join(', ');
    printMessages([
      `No menu was found in ${where}. The converter looks for <asp:Menu>, <asp:SiteMapPath> and SharePoint's <AspMenu> in .aspx, .ascx and .master files.`,
    ]);
  }
  if (paths.length > 1 || paths.some(isFolder))
    printMessages([summary(results, notes.length, unreadable.length)]);
  const leftOut = allNotes.length - notes.length;
  if (leftOut)
    printMessages([
      `Left out ${count(leftOut, 'note')} that ${leftOut === 1 ? 'needs' : 'need'} no action: see --verbose.`,
    ]);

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
    printMessages([`asp-menu: ${error.message}`]);
    return EXIT.usage;
  }
}
