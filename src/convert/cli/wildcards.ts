import { existsSync } from 'node:fs';
import { join, parse, sep } from 'node:path';
import { entriesOf, NOT_SOURCE } from './disk.js';

const WILDCARD = /[*?]/;

/** Names ignore case, as they did on the Windows server. */
function matcherOf(segment: string): RegExp {
  const source = segment
    .replace(/[$()+.[\\\]^{|}]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  return new RegExp(`^${source}$`, 'isu');
}

function matchesIn(folder: string, segments: readonly string[]): string[] {
  const [segment, ...rest] = segments;
  if (segment === undefined) return existsSync(folder) ? [folder] : [];
  if (!WILDCARD.test(segment)) return matchesIn(join(folder, segment), rest);

  const entries = entriesOf(folder || '.').filter(({ name }) => !NOT_SOURCE.test(name));
  if (segment === '**') {
    const below = entries.filter((entry) => entry.isDirectory());
    return [
      ...matchesIn(folder || '.', rest),
      ...below.flatMap(({ name }) => matchesIn(join(folder, name), segments)),
    ];
  }
  const matcher = matcherOf(segment);
  return entries
    .filter(({ name }) => matcher.test(name))
    .flatMap(({ name }) => matchesIn(join(folder, name), rest));
}

/** The paths that `*`, `?` and `**` stand for, since the shells of Windows leave them as typed. */
export function expandWildcards(written: string): string[] {
  if (!WILDCARD.test(written) || existsSync(written)) return [written];
  const { root } = parse(written);
  const segments = written.slice(root.length).replaceAll(sep, '/').split('/');
  return matchesIn(root, segments).sort();
}
