import { isAbsolute, relative, sep } from 'node:path';

/** The path from a folder, with forward slashes. Undefined for one that lies outside it. */
export function within(folder: string, path: string): string | undefined {
  const steps = relative(folder, path);
  return steps.split(sep)[0] === '..' || isAbsolute(steps) ? undefined : steps.replaceAll(sep, '/');
}

/** What messages call a file: its path from the working folder, if it lies there. */
export function displayName(path: string): string {
  return within(process.cwd(), path) || path;
}
