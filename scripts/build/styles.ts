import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { bundle } from 'lightningcss';

function buildStylesheet(name: string): void {
  const { code, map } = bundle({ filename: `styles/${name}`, minify: true, sourceMap: true });
  writeFileSync(
    `dist/${name}`,
    `${Buffer.from(code).toString()}\n/*# sourceMappingURL=${basename(name)}.map */\n`,
  );
  if (map) writeFileSync(`dist/${name}.map`, map);
}

/** Writes the stylesheets that a page can link, each with its imports inlined. */
export function buildStyles(): void {
  mkdirSync('dist/themes', { recursive: true });
  const themes = readdirSync('styles/themes').filter((file) => file.endsWith('.css'));
  ['base.css', ...themes.map((file) => `themes/${file}`)].forEach(buildStylesheet);
}
