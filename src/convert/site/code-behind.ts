import { getOrCreate } from '../maps.js';
import type { TextRange } from '../read/control.js';
import type { Page } from '../read/page.js';
import type { Position } from '../read/source-file.js';
import { folderOf, sitePath } from './paths.js';
import type { Site } from './site.js';

/** The first use of each member of one object. */
type Members = Map<string, Position & { member: string }>;

/** What the code of a page does with each name in it. */
export type CodeUses = Map<string, Members>;

/** Finds each `name.Member` in the page's inline code and code-behind. Keys are in lower case. */
export function findCodeUses(page: Page, site: Site, encoding?: string): CodeUses {
  const { path } = page.file;
  const declared = page.directive.get('codefile') ?? page.directive.get('codebehind');
  const candidates = declared
    ? [sitePath(folderOf(path), declared) ?? '']
    : [`${path}.cs`, `${path}.vb`];
  // Only ASCII names are looked for, so a guess at the encoding is not worth a note.
  const codeBehind = candidates.flatMap(
    (candidate): TextRange | [] =>
      site.parse(
        candidate,
        (file) => ({ file, offset: 0, text: file.text }),
        encoding ?? 'latin1',
      ) ?? [],
  );

  const uses: CodeUses = new Map();
  for (const { file, offset, text } of [...page.code, ...codeBehind]) {
    for (const found of text.matchAll(/^[ \t]*(?:\/\/|').*|\b(\w+)\.(?=(\w+))/gm)) {
      const [, name, member] = found;
      if (!name || !member) continue;
      const members = getOrCreate(uses, name.toLowerCase(), (): Members => new Map());
      if (!members.has(member.toLowerCase())) {
        members.set(member.toLowerCase(), { file, offset: offset + found.index, member });
      }
    }
  }
  return uses;
}
