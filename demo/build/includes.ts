import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { withPackageFiles } from '../site/package-files.js';
import { escape } from './markup.js';

const DIRECTIVE = /<!--#(include|source) file="([^"]+)" -->/g;

/** A file's text. An example's stylesheet and script, which share its name, go around its markup. */
function assemble(file: string): string {
  const read = (path: string): string => readFileSync(path, 'utf8').trim();
  const companion = (extension: string, start: string, end: string): string | false => {
    const path = file.replace(/\.html$/, extension);
    return path !== file && existsSync(path) && `${start}\n${read(path)}\n${end}`;
  };
  const script = companion('.js', '<script type="module">', '</script>');
  return [read(file), script, companion('.css', '<style>', '</style>')]
    .filter(Boolean)
    .join('\n\n');
}

/**
 * `<!--#include file="…" -->` inserts a file, and `<!--#source file="…" -->` shows it as text.
 * An example uses both, so the code on a page is always the code that runs there.
 */
export function includes(root: string): Plugin {
  const expand = (html: string): string =>
    html.replace(DIRECTIVE, (_, directive: string, file: string) => {
      const text = assemble(join(root, file));
      if (directive === 'include') return expand(text);
      return `<pre dir="ltr">${escape(withPackageFiles(text))}</pre>`;
    });
  return { name: 'demo-includes', transformIndexHtml: { order: 'pre', handler: expand } };
}
