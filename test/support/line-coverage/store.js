import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { ROOT } from '../root.js';

export const COVERAGE_DIRECTORY = join(ROOT, 'coverage');
const COUNTS = join(COVERAGE_DIRECTORY, 'counts');

export function isMeasured(file) {
  return file.startsWith(join(ROOT, 'src') + sep) && /(?<!\.d)\.ts$/.test(file);
}

export function clearCoverage() {
  rmSync(COVERAGE_DIRECTORY, { recursive: true, force: true });
}

/** Keeps the counts of one page or process, given as JSON, if it has any. */
export function saveCoverage(counts) {
  if (!counts) return;
  mkdirSync(COUNTS, { recursive: true });
  writeFileSync(join(COUNTS, `${randomUUID()}.json`), counts);
}

export function savedCoverage() {
  if (!existsSync(COUNTS)) return [];
  return readdirSync(COUNTS).map((name) => JSON.parse(readFileSync(join(COUNTS, name), 'utf8')));
}
