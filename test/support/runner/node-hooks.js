// Loaded before each node:test file. The hooks slow every import, so only a file that needs them has them.
import { readFileSync } from 'node:fs';
import { register } from 'node:module';

const [, testFile = ''] = process.argv;
const isEndToEnd = /[\\/](e2e|site)[\\/].*\.test\.js$/.test(testFile);
const readsTypeScript =
  !isEndToEnd || /'(\.\.\/)+(src|scripts|demo)\//.test(readFileSync(testFile, 'utf8'));

if (readsTypeScript) {
  if (process.env.TEST_COVERAGE) {
    register('../line-coverage/loader.js', import.meta.url);
    await import('../line-coverage/save-on-exit.js');
  }
  await import('tsx');
}
