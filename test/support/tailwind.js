import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { compile } from 'tailwindcss';
import { ROOT } from './root.js';

const STYLESHEETS = {
  tailwindcss: 'tailwindcss/index.css',
  'tw-animate-css': 'tw-animate-css/dist/tw-animate.css',
};

/** Builds a Tailwind stylesheet, with the utilities that the markup's `class` attributes name. */
export async function buildTailwind(css, markup) {
  async function loadStylesheet(id, base) {
    const path = join(ROOT, 'node_modules', STYLESHEETS[id]);
    return { path, base, content: await readFile(path, 'utf8') };
  }
  const classes = [...markup.matchAll(/class="([^"]*)"/g)].flatMap(([, all]) => all.split(/\s+/));
  return (await compile(css, { loadStylesheet })).build(classes);
}
