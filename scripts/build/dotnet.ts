import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'vite';
import { writeCSharp, type Manifest } from './dotnet-members.js';

const PROJECT = 'src/dotnet';
const WEB_ROOT = join(PROJECT, 'wwwroot');

/** `dist/browser` stays out, as .NET 9's templates list every script of a package in each page's import map. */
const WEB_FILES = /^(asp-menu\.min\.(js|licenses\.md)|base\.css|themes\/.*\.css)$/;
const SOURCE_MAP_COMMENT = /^\/[/*]# sourceMappingURL=.*\n?/m;

function copyWebFiles(): void {
  rmSync(WEB_ROOT, { recursive: true, force: true });
  for (const file of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
    if (!WEB_FILES.test(file.replaceAll('\\', '/'))) continue;
    const text = readFileSync(join('dist', file), 'utf8');
    mkdirSync(dirname(join(WEB_ROOT, file)), { recursive: true });
    // The maps would be most of the package.
    writeFileSync(join(WEB_ROOT, file), text.replace(SOURCE_MAP_COMMENT, ''));
  }
}

/** Writes what the ASP.NET Core package takes from `dist/`. It needs no .NET. */
export async function buildDotnet(): Promise<void> {
  const manifest = JSON.parse(readFileSync('dist/custom-elements.json', 'utf8')) as Manifest;
  writeFileSync(join(PROJECT, 'Manifest.g.cs'), writeCSharp(manifest));
  copyWebFiles();
  await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    build: {
      outDir: WEB_ROOT,
      emptyOutDir: false,
      lib: {
        entry: join(PROJECT, 'blazor-events.ts'),
        formats: ['es'],
        fileName: () => 'AspMenu.AspNetCore.lib.module.js',
      },
    },
  });
}
