import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './root.js';

/** The fenced code of a Markdown file, each block with its place and the heading above it. */
export function codeBlocksOf(file) {
  const text = readFileSync(join(ROOT, file), 'utf8');
  return [...text.matchAll(/^ *```(\w+)\r?\n([^]*?)^ *```/gm)].map((match) => {
    const above = text.slice(0, match.index).split(/\r?\n/);
    return {
      place: `${file}:${above.length}`,
      heading: above.findLast((line) => line.startsWith('#'))?.replace(/^#+ /, ''),
      language: match[1],
      code: match[2],
    };
  });
}
