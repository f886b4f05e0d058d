import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { BROWSERS } from '../vite.config.js';
import { contentSecurityPolicy, includes } from './html-plugins.js';

const root = fileURLToPath(new URL('.', import.meta.url));
const pages = readdirSync(root).filter((file) => file.endsWith('.html'));

export default defineConfig({
  root,
  // The pages all sit in one folder and link relatively, so the site works under any path.
  base: './',
  appType: 'mpa',
  plugins: [includes(root), contentSecurityPolicy()],
  build: {
    outDir: '../dist-demo',
    emptyOutDir: true,
    assetsInlineLimit: 0,
    // For older targets, light-dark() is rewritten in a way that ignores `color-scheme`.
    cssTarget: BROWSERS,
    rolldownOptions: { input: pages.map((page) => join(root, page)) },
  },
});
