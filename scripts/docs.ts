// npm run docs, npm run docs:check   Writes what the manual takes from the source, or checks it.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { apiPage } from './docs/api-page.js';
import { refillErrors } from './docs/error-codes.js';
import { refillRecipes } from './docs/recipes.js';

const PAGES: Record<string, (current: string) => string> = {
  'docs/api.md': apiPage,
  'docs/errors.md': refillErrors,
  'docs/frameworks.md': refillRecipes,
};

const { values: flags } = parseArgs({ options: { check: { type: 'boolean' } } });

for (const [filepath, generate] of Object.entries(PAGES)) {
  const current = existsSync(filepath)
    ? readFileSync(filepath, 'utf8').replaceAll('\r\n', '\n')
    : '';
  const page = await format(generate(current), { ...(await resolveConfig(filepath)), filepath });
  if (!flags.check) writeFileSync(filepath, page);
  else if (page !== current) {
    console.error(`${filepath} no longer matches the source. Run "npm run docs".`);
    process.exitCode = 1;
  }
}
