import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { instrumented } from './cache.js';
import { isMeasured } from './store.js';

/** A Node module hook. It is registered before tsx, which therefore compiles what it returns. */
export async function load(url, context, nextLoad) {
  const file = url.startsWith('file:') ? fileURLToPath(url) : '';
  if (!isMeasured(file)) return nextLoad(url, context);
  const source = await instrumented(readFileSync(file, 'utf8'), file);
  return { format: 'module', source, shortCircuit: true };
}
