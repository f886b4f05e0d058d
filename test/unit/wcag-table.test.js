import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT } from '../support/root.js';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');

test("each criterion in the manual's WCAG table names a test that exists", () => {
  const rows = read('docs/accessibility.md').match(/^\| \d\.\d\.\d.*/gm);
  const unproven = rows.filter((row) => {
    const [, file, title] = /`(\S+)`: “(.+)”/.exec(row);
    return !read(`test/browser/${file}.test.js`).includes(title);
  });
  assert.deepEqual(unproven, []);
});
