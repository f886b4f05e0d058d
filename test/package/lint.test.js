import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { ensureInstalled, packLibrary, run } from '../support/npm.js';
import { ROOT } from '../support/root.js';

const tools = join(ROOT, 'test/package');
await ensureInstalled(tools);
const tarball = await packLibrary();

const passes = (command) => assert.doesNotReject(run(`npm exec --no -- ${command}`, tools));

test('publint finds nothing wrong', () => passes(`publint run "${tarball}" --strict`));

test('the types of every module entry resolve', () => {
  const notModules =
    'base.css dist/asp-menu.min.js dist/asp-menu.upgrade.min.js dist/asp-menu.phone.min.js';
  return passes(`attw "${tarball}" --profile esm-only --exclude-entrypoints ${notModules}`);
});
