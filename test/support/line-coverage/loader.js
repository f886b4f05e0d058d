import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { COVERAGE_DIRECTORY, isMeasured } from './store.js';

const CACHE = join(COVERAGE_DIRECTORY, 'instrumented');

/** The tests start dozens of processes, and instrumenting would be most of each one's time. */
async function instrumented(file) {
  const source = readFileSync(file, 'utf8');
  const cached = join(CACHE, createHash('sha1').update(file).update(source).digest('hex'));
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

/** A Node module hook. It is registered before tsx, which therefore compiles what it returns. */
export async function load(url, context, nextLoad) {
  const file = url.startsWith('file:') ? fileURLToPath(url) : '';
  if (!isMeasured(file)) return nextLoad(url, context);
  return { format: 'module', source: await instrumented(file), shortCircuit: true };
}
