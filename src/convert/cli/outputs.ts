import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { getOrCreate } from '../maps.js';
import type { Target } from '../types.js';
import { pascalCase } from '../write/blazor.js';
import { causeOf, isFolder, type Disk } from './disk.js';
import type { Result } from './inputs.js';
import { previewPage, readComponent } from './preview.js';
import { UsageError, type Request } from './usage.js';

/** What an old site is made of. No output is one of these, so writing over one is a slip. */
const SITE_FILE = /\.(aspx|ascx|master|config|skin|resx|sitemap|cs|vb)$/i;

/** What a Razor file starts with, so that it needs nothing from the project's imports. */
const HEADERS: Record<Target, string[]> = {
  html: [],
  razor: ['@addTagHelper *, AspMenu.AspNetCore'],
  blazor: ['@using AspMenus'],
};

export function outputText(results: Result[], { format, options }: Request): string {
  if (format === 'page') return previewPage(results, readComponent());
  const menus = results.flatMap((result) => result.menus);
  if (format === 'json') return `${JSON.stringify({ menus }, null, 2)}\n`;
  return `${[...HEADERS[options.to], ...menus.map(({ html }) => html)].join('\n\n')}\n`;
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
