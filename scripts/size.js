// npm run size [-- --modules]   Checks the built package against its gzip limits.
import { parseArgs } from 'node:util';
import { measureBundles } from './size/measure.js';
import { sizesByModule } from './size/modules.js';

const { values: flags } = parseArgs({ options: { modules: { type: 'boolean' } } });
const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

for (const { name, limit, gzip, chunks } of await measureBundles()) {
  const verdict = gzip > limit ? `${kB(gzip - limit)} OVER` : `${kB(limit - gzip)} under`;
  console.log(`${name}: ${kB(gzip)} gzip, ${verdict} the limit of ${kB(limit)}`);
  if (gzip > limit) process.exitCode = 1;

  if (flags.modules) {
    console.log('\n  minified  gzip saved without it');
    for (const { source, minified, saved } of sizesByModule(chunks)) {
      console.log(`${String(minified).padStart(10)}${String(saved).padStart(6)}  ${source}`);
    }
    console.log();
  }
}
