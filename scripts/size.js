// npm run size [-- --modules]   Checks the built package against its gzip budgets.
import { parseArgs } from 'node:util';
import { measureBundles } from './size/measure.js';
import { sizesByModule } from './size/modules.js';

const { values: flags } = parseArgs({ options: { modules: { type: 'boolean' } } });
const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

for (const { name, limit, budget, gzip, chunks } of await measureBundles()) {
  const against = (bound) => `${kB(Math.abs(gzip - bound))} ${gzip > bound ? 'OVER' : 'under'}`;
  console.log(
    `${name}: ${kB(gzip)} gzip, ${against(budget)} the budget of ${kB(budget)}, ${against(limit)} the goal of ${kB(limit)}`,
  );
  if (gzip > budget) process.exitCode = 1;

  if (flags.modules) {
    console.log('\n  minified  gzip saved without it');
    for (const { source, minified, saved } of sizesByModule(chunks)) {
      console.log(`${String(minified).padStart(10)}${String(saved).padStart(6)}  ${source}`);
    }
    console.log();
  }
}
