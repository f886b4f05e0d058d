import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The project's top directory. */
export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The files below `directory` that match `pattern`, as sorted `a/b.js` paths from the top. */
export function filesIn(directory, pattern) {
  return readdirSync(join(ROOT, directory), { recursive: true })
    .map((file) => `${directory}/${file.replaceAll(sep, '/')}`)
    .filter((file) => pattern.test(file))
    .sort();
}
