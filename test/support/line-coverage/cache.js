import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../root.js';

const CACHE = join(ROOT, 'node_modules/.cache/line-coverage');
const INSTRUMENTER = readFileSync(new URL('instrument.js', import.meta.url));

/** The source with counters in it. It is kept, since dozens of processes ask for the same files. */
export async function instrumented(source, file) {
  const hash = createHash('sha1').update(INSTRUMENTER).update(file).update(source);
  const cached = join(CACHE, hash.digest('hex'));
  if (!existsSync(cached)) {
    const { instrument } = await import('./instrument.js');
    // Another process must never read half a file.
    const draft = join(CACHE, randomUUID());
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(draft, instrument(source, file).code);
    renameSync(draft, cached);
  }
  return readFileSync(cached, 'utf8');
}
