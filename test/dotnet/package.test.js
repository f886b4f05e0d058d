import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT } from '../support/root.js';
import { BUILT } from './sdk.js';

const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const installed = join(BUILT, 'packages/aspmenu.aspnetcore', version);
const files = readdirSync(installed, { recursive: true }).map((file) => file.replaceAll('\\', '/'));

test("the package has package.json's version, and depends on no other", () => {
  assert.deepEqual(readdirSync(join(BUILT, 'feed')), [`AspMenu.AspNetCore.${version}.nupkg`]);
  assert.doesNotMatch(
    readFileSync(join(installed, 'aspmenu.aspnetcore.nuspec'), 'utf8'),
    /<dependency /,
  );
});

test('it holds the script, the stylesheets, the licenses and the XML docs, and no source', () => {
  const themes = readdirSync(join(ROOT, 'styles/themes')).map((theme) => `themes/${theme}`);
  for (const file of ['asp-menu.min.js', 'asp-menu.min.licenses.md', 'base.css', ...themes]) {
    assert.ok(files.includes(`staticwebassets/${file}`), file);
  }
  assert.ok(files.some((file) => /^lib\/net\d+\.0\/AspMenu\.AspNetCore\.xml$/.test(file)));
  assert.deepEqual(
    files.filter((file) => /\.(ts|cs|map|config)$|^content/.test(file)),
    [],
  );
});
