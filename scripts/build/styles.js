import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { bundle } from 'lightningcss';

function buildStylesheet(name) {
  const { code, map } = bundle({ filename: `styles/${name}`, minify: true, sourceMap: true });
  writeFileSync(`dist/${name}`, `${code}\n/*# sourceMappingURL=${basename(name)}.map */\n`);
  writeFileSync(`dist/${name}.map`, map);
}

/** Writes the stylesheets that a page can link, each with its imports inlined. */
export function buildStyles() {
  mkdirSync('dist/themes', { recursive: true });
  const themes = readdirSync('styles/themes').filter((file) => file.endsWith('.css'));
  ['base.css', ...themes.map((file) => `themes/${file}`)].forEach(buildStylesheet);
}
