import { parseArgs } from 'node:util';
import { messageOf, quote } from '../../model/errors.js';
import { checkOptions, type CheckedOptions } from '../options.js';

export const EXIT = { converted: 0, noMenu: 1, brokenInput: 2, usage: 3 } as const;

export const HELP = `Usage: asp-menu convert [options] [file or folder ...]

Converts the Menu and SiteMapPath controls in .aspx, .ascx and .master files
to <asp-menu> and <asp-breadcrumb> markup.
A folder is searched for such files, and a name may hold the wildcards *, ? and **.
With no file, or with -, it reads standard input.
Whatever cannot be carried over is a note on standard error.

Options:
  --to SYNTAX        Write html (the default), or razor or blazor for ASP.NET Core
  --json             Print options, items, markup and notes as JSON
  --page             Print one self-contained page that previews the menus
  -o, --out PATH     Write to a file, or to a folder (a path with no extension)
  --compat VERSION   Render like this ASP.NET version: 3.5 is Table mode, 4 is List
  --theme NAME       Take skins from this folder of App_Themes, whatever the pages say
  --culture NAME     Take texts from this culture's .resx files, such as fr-CA
  --encoding NAME    Read files that have no byte order mark as, say, windows-1251
  --root FOLDER      The site's root, when the converter does not find it itself
  --verbose          Also print the notes that need no action
  -h, --help         Print this help
  -v, --version      Print the version

Exit codes:
  ${EXIT.converted}  The controls were converted, with or without notes
  ${EXIT.noMenu}  No menu or breadcrumb was found
  ${EXIT.brokenInput}  A file is broken or cannot be read; the others were converted
  ${EXIT.usage}  The command line is wrong, or the output cannot be written

Examples:
  asp-menu convert Site.Master
  asp-menu convert Site.Master --page --out preview.html
  asp-menu convert ./OldSite --to razor --out menus
`;

/** A fault in how the command was called, as opposed to one in a file. */
export class UsageError extends Error {}

export type Format = 'markup' | 'json' | 'page';

export interface Request {
  paths: string[];
  format: Format;
  out?: string;
  root?: string;
  verbose: boolean;
  options: CheckedOptions;
}

const FLAGS = {
  to: { type: 'string' },
  json: { type: 'boolean' },
  page: { type: 'boolean' },
  out: { type: 'string', short: 'o' },
  compat: { type: 'string' },
  theme: { type: 'string' },
  culture: { type: 'string' },
  encoding: { type: 'string' },
  root: { type: 'string' },
  verbose: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function orUsageError<T>(read: () => T, reword: (message: string) => string): T {
  try {
    return read();
  } catch (error) {
    throw new UsageError(reword(messageOf(error)));
  }
}

export function readArguments(args: string[]): Request | 'help' | 'version' {
  const { values, positionals } = orUsageError(
    () => parseArgs({ args, options: FLAGS, allowPositionals: true }),
    (message) => `${message.split(/\.\s/, 1)[0]}. See asp-menu --help.`,
  );
  const [command, ...paths] = positionals;
  if (values.version) return 'version';
  if (values.help || command === 'help' || !args.length) return 'help';
  if (command !== 'convert') {
    const problem = command ? `There is no command ${quote(command)}` : 'The command is missing';
    throw new UsageError(`${problem}. Use asp-menu convert FILE.`);
  }
  if (values.json && values.page) throw new UsageError('Use either --json or --page, not both.');
  if (values.page && values.to && values.to !== 'html') {
    throw new UsageError('--page previews HTML only. Leave out --to.');
  }
  if (values.out === '') throw new UsageError('--out is empty. Name a file or a folder.');

  return {
    paths: paths.length ? paths : ['-'],
    format: values.json ? 'json' : values.page ? 'page' : 'markup',
    out: values.out === '-' ? undefined : values.out,
    root: values.root,
    verbose: values.verbose ?? false,
    options: orUsageError(
      () => checkOptions(values),
      (message) => `--${message}`,
    ),
  };
}
