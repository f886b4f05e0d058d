import { exec } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './root.js';

/** Runs a command line and gives its output. A shell is the one way to start npm on Windows. */
export function run(command, cwd = ROOT) {
  return new Promise((resolve, reject) => {
    exec(command, { cwd, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      if (error) reject(new Error(`"${command}" failed in ${cwd}:\n${stdout}${stderr}`));
      else resolve(stdout);
    });
  });
}

/** Installs a folder's own dependencies, unless they are newer than its lockfile. */
export async function ensureInstalled(folder) {
  const changed = (file) => statSync(join(folder, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (changed('node_modules/.package-lock.json') < changed('package-lock.json')) {
    await run('npm ci --ignore-scripts --prefer-offline --no-audit --no-fund', folder);
  }
}

/** A new folder outside the checkout, which is removed when the process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'asp-menu-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Packs the library as it was last built, and gives the tarball's path. */
export async function packLibrary() {
  const folder = scratchFolder();
  await run(`npm pack --ignore-scripts --pack-destination "${folder}"`);
  return join(folder, readdirSync(folder)[0]);
}

/** Adds a package to a project, as a user would. */
export function install(source, folder) {
  return run(`npm install --prefer-offline --no-audit --no-fund "${source}"`, folder);
}
