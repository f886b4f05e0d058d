import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { bundleAsync } from 'lightningcss';

/**
 * Next.js and Vite rewrite light-dark() into variables that most pages never define, which voids every
 * color. They leave it alone under a condition that tests for it.
 */
const CONDITION = 'supports(color: light-dark(white, black))';
const ENTRY = 'styles/entry.css';

async function buildStylesheet(name: string): Promise<void> {
  const read = (file: string): string =>
    file === ENTRY ? `@import './${name}' ${CONDITION};` : readFileSync(file, 'utf8');
  const options = { filename: ENTRY, minify: true, sourceMap: true, resolver: { read } };
  const { code, map } = await bundleAsync(options);
  writeFileSync(
    `dist/${name}`,
    `${Buffer.from(code).toString()}\n/*# sourceMappingURL=${basename(name)}.map */\n`,
  );
  if (map) writeFileSync(`dist/${name}.map`, map);
}

/** Writes the stylesheets that a page can link, each with its imports inlined. */
export async function buildStyles(): Promise<void> {
  mkdirSync('dist/themes', { recursive: true });
  const themes = readdirSync('styles/themes').filter((file) => file.endsWith('.css'));
  await Promise.all(['base.css', ...themes.map((file) => `themes/${file}`)].map(buildStylesheet));
}
