import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { ensure } from '../maps.js';
import { causeOf, isFolder, type Disk } from './disk.js';
import type { Result } from './inputs.js';
import { previewPage, readComponent } from './preview.js';
import { Misuse, type Format } from './usage.js';

/** What an old site is made of. No output is one of these, so writing over one is a slip. */
const SITE_FILE = /\.(aspx|ascx|master|config|skin|resx|sitemap|cs|vb)$/i;

const WRITERS: Record<Format, (results: Result[]) => string> = {
  html: (results) =>
    results.flatMap(({ menus }) => menus.map(({ html }) => `${html}\n`)).join('\n'),
  json: (results) =>
    `${JSON.stringify({ menus: results.flatMap(({ menus }) => menus) }, null, 2)}\n`,
  page: (results) => previewPage(results, readComponent()),
};

export function textOf(results: Result[], format: Format): string {
  return WRITERS[format](results);
}

/** The text of each file that `--out` stands for. */
function planFiles(results: Result[], format: Format, out: string): [string, string][] {
  const isFile = existsSync(out) ? !isFolder(out) : extname(out) !== '' && !/[/\\]$/.test(out);
  if (isFile) return [[out, textOf(results, format)]];
  if (format !== 'html') {
    return [
      [join(out, format === 'json' ? 'menus.json' : 'preview.html'), textOf(results, format)],
    ];
  }
  // Pages from different folders may share a name, and then they share the file.
  const groups = new Map<string, Result[]>();
  for (const result of results) ensure(groups, result.shortPath, () => []).push(result);
  return Array.from(groups, ([path, group]) => [join(out, `${path}.html`), textOf(group, format)]);
}

/** Writes nothing if any of the files is an input. Returns the paths that it wrote. */
export function writeFiles(results: Result[], format: Format, out: string, disk: Disk): string[] {
  const files = planFiles(results, format, out);
  for (const [path] of files) {
    if (disk.isInput(path) || (SITE_FILE.test(path) && existsSync(path))) {
      throw new Misuse(
        `--out would overwrite ${path}, which is an input or a file of the site. Choose another name.`,
      );
    }
  }
  return files.map(([path, text]) => {
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    } catch (error) {
      throw new Misuse(`${path} cannot be written: ${causeOf(error)}. Choose another --out.`);
    }
    return path;
  });
}
