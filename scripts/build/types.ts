import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';

export function buildTypes(): void {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--project', 'tsconfig.build.json'], { stdio: 'inherit' });

  // The compiler does not copy declaration files that are sources themselves.
  for (const file of readdirSync('src/frameworks').filter((name) => name.endsWith('.d.ts'))) {
    cpSync(`src/frameworks/${file}`, `dist/types/frameworks/${file}`);
  }
}
