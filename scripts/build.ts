// npm run build [-- STEP...]   Writes dist/. Naming steps rebuilds only those.
import { chmodSync, existsSync, rmSync } from 'node:fs';
import { build } from 'vite';
import { BUNDLES } from '../vite.config.js';
import { buildDotnet } from './build/dotnet.js';
import { buildStyles } from './build/styles.js';
import { buildTypes } from './build/types.js';

type Step = () => unknown;

const bundle =
  (mode: string): Step =>
  () =>
    build({ mode, logLevel: 'warn' });

const STEPS: Record<string, Step> = {
  ...Object.fromEntries(Object.keys(BUNDLES).map((mode) => [mode, bundle(mode)])),
  styles: buildStyles,
  types: buildTypes,
  // Importing it starts the compiler, which the other steps should not wait for.
  manifest: async () => (await import('./build/manifest.js')).buildManifest(),
  dotnet: buildDotnet,
};

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !Object.hasOwn(STEPS, name));
if (unknown) {
  console.error(`There is no step "${unknown}". Use ${Object.keys(STEPS).join(', ')}.`);
  process.exit(2);
}

if (wanted.length === 0) rmSync('dist', { recursive: true, force: true });
for (const name of wanted.length > 0 ? wanted : Object.keys(STEPS)) {
  try {
    await STEPS[name]?.();
  } catch (error) {
    console.error(
      `The step "${name}" failed: ${error instanceof Error ? error.message : String(error)}`,
    );
    process.exitCode = 1;
  }
}
if (existsSync('dist/cli.js')) chmodSync('dist/cli.js', 0o755);
