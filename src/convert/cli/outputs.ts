import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getOrCreate } from '../maps.js';
import { previewPage } from '../preview/page.js';
import type { Target } from '../types.js';
import { pascalCase } from '../write/blazor.js';
import { causeOf, isFolder, type Disk } from './disk.js';
import type { Result } from './inputs.js';
import { UsageError, type Request } from './usage.js';

/** What an old site is made of. No output is one of these, so writing over one is a mistake. */
const SITE_FILE = /\.(aspx|ascx|master|config|skin|resx|sitemap|cs|vb)$/i;

/** The one-file script, which lies beside the built command. */
function readScript(): string {
  const path = join(dirname(fileURLToPath(import.meta.url)), 'asp-menu.min.js');
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    throw new UsageError(
      `--page needs ${path}: ${causeOf(error)}. Install or build asp-menu again.`,
    );
  }
}

/** What a Razor file starts with, so that it needs nothing from the project's imports. */
const HEADERS: Record<Target, string[]> = {
  html: [],
  razor: ['@addTagHelper *, AspMenu.AspNetCore'],
  blazor: ['@using AspMenus'],
};

export function outputText(results: Result[], { format, options, verbose }: Request): string {
  if (format === 'page') return previewPage(results, readScript(), verbose);
  const menus = results.flatMap((result) => result.menus);
  const breadcrumbs = results.flatMap((result) => result.breadcrumbs);
  if (format === 'json') {
    return `${JSON.stringify({ menus, ...(breadcrumbs.length > 0 && { breadcrumbs }) }, null, 2)}\n`;
  }
  const markup = results.flatMap((result) =>
    [...result.menus, ...result.breadcrumbs]
      .sort((a, b) => a.line - b.line)
      .map(({ html }) => html),
  );
  return `${[...HEADERS[options.to], ...markup].join('\n\n')}\n`;
}

/** The file in an output folder for the page at `path`. */
function outputPath(path: string, { format, options }: Request): string {
  if (format === 'json') return 'menus.json';
  if (format === 'page') return 'preview.html';
  if (options.to !== 'blazor') return `${path}.${options.to === 'razor' ? 'cshtml' : 'html'}`;
  // A component is named after its file, and must start with a capital.
  return join(dirname(path), `${pascalCase(basename(path))}.razor`);
}

/** The text of each file that `--out` stands for. */
function planFiles(results: Result[], request: Request, out: string): [string, string][] {
  const isFile = existsSync(out) ? !isFolder(out) : extname(out) !== '' && !/[/\\]$/.test(out);
  // Pages from different folders may share a name, and then they share the file.
  const groups = new Map<string, Result[]>();
  for (const result of results) {
    const path = isFile ? out : join(out, outputPath(result.shortPath, request));
    getOrCreate(groups, path, () => []).push(result);
  }
  return Array.from(groups, ([path, group]) => [path, outputText(group, request)]);
}

/** Writes nothing if any of the files is an input. Returns the paths that it wrote. */
export function writeFiles(results: Result[], request: Request, out: string, disk: Disk): string[] {
  const files = planFiles(results, request, out);
  for (const [path] of files) {
    if (disk.isInput(path) || (SITE_FILE.test(path) && existsSync(path))) {
      throw new UsageError(
        `--out would overwrite ${path}, which is an input or a file of the site. Choose another name.`,
      );
    }
  }
  return files.map(([path, text]) => {
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    } catch (error) {
      throw new UsageError(`${path} cannot be written: ${causeOf(error)}. Choose another --out.`);
    }
    return path;
  });
}
