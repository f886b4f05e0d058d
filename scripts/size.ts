// npm run size [-- --modules]   Checks the built package against its gzip budgets.
import { parseArgs } from 'node:util';
import { measureBundles } from './size/measure.js';
import { sizesByModule } from './size/modules.js';

const { values: flags } = parseArgs({ options: { modules: { type: 'boolean' } } });
const kB = (bytes: number): string => `${(bytes / 1000).toFixed(2)} kB`;

for (const { name, budget, gzip, chunks } of await measureBundles()) {
  const margin = `${kB(Math.abs(gzip - budget))} ${gzip > budget ? 'OVER' : 'under'}`;
  console.log(`${name}: ${kB(gzip)} gzip, ${margin} the budget of ${kB(budget)}`);
  if (gzip > budget) process.exitCode = 1;

  if (flags.modules) {
    console.log('\n  minified  gzip saved without it');
    for (const { source, minified, saved } of sizesByModule(chunks)) {
      console.log(`${String(minified).padStart(10)}${String(saved).padStart(6)}  ${source}`);
    }
    console.log();
  }
}
