import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { instrument, isMeasured } from './instrument.js';

/** A Node module hook. It is registered before tsx, which therefore compiles what it returns. */
export async function load(url, context, nextLoad) {
  const file = url.startsWith('file:') ? fileURLToPath(url) : '';
  if (!isMeasured(file)) return nextLoad(url, context);
  const { code } = instrument(await readFile(file, 'utf8'), file);
  return { format: 'module', source: code, shortCircuit: true };
}
